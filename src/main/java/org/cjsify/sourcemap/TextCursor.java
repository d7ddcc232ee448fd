package org.cjsify.sourcemap;

/** A line and a UTF-16 column, which move through UTF-8 text as a map counts them. */
public final class TextCursor {
  public int line;
  public int column;

  /** Moves over whole characters. */
  public void pass(byte[] text, int start, int end) {
    for (int at = start; at < end; at++) {
      int unusual = nextUnusual(text, at, end);
      column += unusual - at;
      at = unusual;
      if (at < end) {
        passUnusual(text, at);
      }
    }
  }

  /** Moves over text that has this many line ends, and whose last line is this wide. */
  public void pass(int lineBreaks, int width) {
    line += lineBreaks;
    column = lineBreaks == 0 ? column + width : width;
  }

  /** The offset of the next byte that is not simply one column, or {@code end}. */
  static int nextUnusual(byte[] text, int start, int end) {
    int at = start;
    while (at < end && (text[at] > '\n' || (text[at] >= 0 && text[at] != '\n'))) {
      at++;
    }
    return at;
  }

  void passUnusual(byte[] text, int at) {
    int b = text[at] & 0xFF;
    // U+2028 and U+2029 end a line too.
    if (b == '\n'
        || ((b | 1) == 0xA9 && text[at - 1] == (byte) 0x80 && text[at - 2] == (byte) 0xE2)) {
      line++;
      column = 0;
    } else if (b >= 0xC0) {
      column += b >= 0xF0 ? 2 : 1;
    }
  }
}
