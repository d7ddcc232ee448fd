package org.cjsify.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An error or warning for the user.
 *
 * @param severity whether it fails the build
 * @param file the file at fault, or null if there is none
 * @param line from 1, or 0 if the message is about the whole file
 * @param column from 1, or 0 if the message is about the whole file
 * @param message what is wrong
 * @param excerpt the source line and, below it, carets; empty if there is no line
 */
public record Diagnostic(
    Severity severity,
    @Nullable String file,
    int line,
    int column,
    String message,
    String excerpt) {

  /** Whether a diagnostic fails the build. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public static Diagnostic error(@Nullable String file, String message) {
    return new Diagnostic(Severity.ERROR, file, 0, 0, message, "");
  }

  public static Diagnostic error(Source source, Place place, String message) {
    return at(Severity.ERROR, source, place, message);
  }

  public static Diagnostic warning(@Nullable String file, String message) {
    return new Diagnostic(Severity.WARNING, file, 0, 0, message, "");
  }

  public static Diagnostic warning(Source source, Place place, String message) {
    return at(Severity.WARNING, source, place, message);
  }

  private static Diagnostic at(Severity severity, Source source, Place place, String message) {
    String excerpt = Excerpt.of(source, place);
    return new Diagnostic(
        severity, source.name(), place.line() + 1, place.column() + 1, message, excerpt);
  }

  public static boolean anyError(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError()) {
        return true;
      }
    }
    return false;
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The same diagnostic under another spelling of the file's name. */
  public Diagnostic withFile(String name) {
    return new Diagnostic(severity, name, line, column, message, excerpt);
  }

  /** {@code FILE:LINE:COL: error: message}, then the excerpt; with ANSI colours if asked. */
  public String format(boolean colour) {
    String where = line > 0 ? file + ":" + line + ":" + column + ": " : file + ": ";
    String label = isError() ? "error:" : "warning:";
    if (colour) {
      label = (isError() ? "\033[1;31m" : "\033[1;33m") + label + "\033[0m";
    }
    String head = (file == null ? "" : Excerpt.printable(where)) + label + " " + message;
    return excerpt.isEmpty() ? head : head + "\n" + excerpt;
  }

  @Override
  public String toString() {
    return format(false);
  }
}
