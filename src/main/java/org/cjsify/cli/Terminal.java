package org.cjsify.cli;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Path;
import org.cjsify.fs.Disk;

/** Finds out whether standard error is a terminal, which Java itself cannot tell. */
final class Terminal {
  private static final int FIRST_JAVA_WITH_IS_TERMINAL = 22;

  private Terminal() {}

  static boolean isStandardError() {
    String told = System.getProperty("cjsify.terminal");
    if (told != null) {
      return Boolean.parseBoolean(told);
    }
    try {
      String device = Disk.readLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return isConsole();
    }
  }

  /** Whether standard input and output are a terminal: the nearest sign on other systems. */
  @SuppressWarnings("SystemConsoleNull") // It is null before Java 22, and may be again from 25.
  private static boolean isConsole() {
    Console console = System.console();
    if (console == null || Runtime.version().feature() < FIRST_JAVA_WITH_IS_TERMINAL) {
      return console != null;
    }
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
