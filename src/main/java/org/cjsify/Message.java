package org.cjsify;

import org.cjsify.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/** An error or a warning, placed in the original language of the file at fault. */
public final class Message {
  private final Diagnostic diagnostic;

  Message(Diagnostic diagnostic) {
    this.diagnostic = diagnostic;
  }

  /** Whether it failed the build. */
  public boolean isError() {
    return diagnostic.isError();
  }

  /** The file at fault, relative to the working folder, or null if there is none. */
  public @Nullable String file() {
    return diagnostic.file();
  }

  /** From 1, or 0 if the message is about no one line. */
  public int line() {
    return diagnostic.line();
  }

  /** From 1, or 0 if the message is about no one line. */
  public int column() {
    return diagnostic.column();
  }

  /** What is wrong, without the place. */
  public String text() {
    return diagnostic.message();
  }

  /** The source line with carets below it, or the empty text. */
  public String excerpt() {
    return diagnostic.excerpt();
  }

  /** {@code FILE:LINE:COLUMN: error: text} and the excerpt, with ANSI colours if asked. */
  public String format(boolean colour) {
    return diagnostic.format(colour);
  }

  @Override
  public String toString() {
    return format(false);
  }
}
