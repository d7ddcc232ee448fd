package org.cjsify.graph;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * Where one walk starts from, beside the includes.
 *
 * @param publicFiles those of a site, by their paths in it
 */
record Starts(List<EntryPoint> entries, List<Path> additional, Set<String> publicFiles) {}
