package org.cjsify.cli;

import java.io.FileDescriptor;
import java.nio.file.Path;

/** The process's entry point. The property {@code cjsify.command} says which command it is. */
public final class Main {
  private Main() {}

  public static void main(String[] words) {
    // Not System.out, which hides a full disk and a closed pipe.
    Host host =
        new Host(
            System.getProperty("cjsify.command", "cjsify"),
            Path.of(""),
            System.getenv(),
            StandardStreams.input(),
            StandardStreams.output(FileDescriptor.out),
            StandardStreams.output(FileDescriptor.err),
            Terminal.isStandardError());
    // A handler from the class path that prints must not corrupt the bundle.
    System.setOut(System.err);
    System.exit(new Command(host).run(words));
  }
}
