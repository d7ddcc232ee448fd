package org.cjsify.handler;

import org.cjsify.source.Diagnostic;
import org.cjsify.source.Place;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;

/** The file that a {@link Handler} is given. */
public final class Input {
  private final Source source;

  /** Internal: the bundler makes inputs. To test a handler, use {@link #of}. */
  public Input(Source source) {
    this.source = source;
  }

  public static Input of(String name, String text) {
    return new Input(Source.of(name, text));
  }

  /** The file's path from the root, with forward slashes. */
  public String name() {
    return source.name();
  }

  /** The decoded text, in which every line ends with a line feed alone. */
  public String text() {
    return source.text();
  }

  /** An error to throw for {@code length} characters at a line and column, both from 1. */
  public RuntimeException error(int line, int column, int length, String message) {
    Place place = new Place(Math.max(line, 1) - 1, Math.max(column, 1) - 1, length);
    return new SourceException(Diagnostic.error(source, place, message));
  }

  /** Internal: the text as bytes, for the built-in compilers. */
  public Source source() {
    return source;
  }
}
