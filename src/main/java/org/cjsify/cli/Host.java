package org.cjsify.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;

/**
 * What a command gets from the process that runs it.
 *
 * @param command {@code cjsify} or {@code powerbuild}
 * @param folder the current folder
 * @param environment the variables
 * @param in standard input
 * @param out standard output
 * @param err standard error
 * @param terminal whether {@code err} is a terminal
 */
public record Host(
    String command,
    Path folder,
    Map<String, String> environment,
    InputStream in,
    OutputStream out,
    OutputStream err,
    boolean terminal) {}
