package org.cjsify.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;

/**
 * A file's text as well-formed UTF-8, with no byte-order mark and only {@code \n} for CR, LF and
 * CRLF. Offsets everywhere count these bytes. An instance belongs to one thread.
 */
public final class Source {
  private static final int SNIFFED_BYTES = 1024;

  private final String name;
  private final byte[] bytes;
  private final boolean legacyEncoding;
  private @Nullable Lines lines;

  Source(String name, byte[] bytes, boolean legacyEncoding, @Nullable Lines lines) {
    this.name = name;
    this.bytes = bytes;
    this.legacyEncoding = legacyEncoding;
    this.lines = lines;
  }

  /** Decodes a file as it was saved. The array may be kept, and is never changed. */
  public static Source decode(String name, byte[] saved) {
    return Decoder.decode(name, saved);
  }

  public static Source of(String name, String text) {
    return decode(name, text.getBytes(UTF_8));
  }

  /** The name that diagnostics give. */
  public String name() {
    return name;
  }

  /** The text itself, not a copy. */
  public byte[] bytes() {
    return bytes;
  }

  public String text() {
    return text(0, bytes.length);
  }

  public String text(int start, int end) {
    return new String(bytes, start, end - start, UTF_8);
  }

  /** Whether the text holds this ASCII word. It copies nothing, so it suits a large file. */
  public boolean contains(String word) {
    int first = word.charAt(0);
    for (int at = 0; at <= bytes.length - word.length(); at++) {
      if (bytes[at] == first && startsWith(word, at)) {
        return true;
      }
    }
    return false;
  }

  private boolean startsWith(String word, int at) {
    int same = 0;
    while (same < word.length() && bytes[at + same] == word.charAt(same)) {
      same++;
    }
    return same == word.length();
  }

  public Lines lines() {
    if (lines == null) {
      lines = new Lines(bytes);
    }
    return lines;
  }

  /** The warning owed when the file was not UTF-8 or UTF-16. */
  public @Nullable Diagnostic encodingWarning() {
    return legacyEncoding
        ? Diagnostic.warning(name, "not valid UTF-8, so read as Windows-1252; save it as UTF-8")
        : null;
  }

  /**
   * The error itself, unless it is a syntax error in what is not text, and so would only puzzle.
   */
  public SourceException explained(SourceException error) {
    String cause = "this is a binary file, or UTF-16 with no byte-order mark; it cannot be bundled";
    return error.diagnostic().line() > 0 && looksBinary()
        ? new SourceException(Diagnostic.error(name, cause))
        : error;
  }

  /** One zero byte may be a stray in real text. */
  private boolean looksBinary() {
    int zeros = 0;
    for (int i = 0; i < Math.min(bytes.length, SNIFFED_BYTES); i++) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros > 1;
  }

  public Place place(int start, int end) {
    Lines index = lines();
    int from = Math.max(0, Math.min(start, bytes.length));
    int to = Math.max(from, Math.min(end, bytes.length));
    int line = index.lineOf(from);
    int column = index.columnOf(line, from);
    return new Place(line, column, index.columnOf(line, to) - column);
  }

  /** An error to throw for the bytes from {@code start} up to {@code end}. */
  public SourceException error(int start, int end, String message) {
    return new SourceException(Diagnostic.error(this, place(start, end), message));
  }
}
