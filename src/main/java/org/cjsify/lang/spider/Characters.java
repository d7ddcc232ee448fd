package org.cjsify.lang.spider;

/** What the lexer asks of bytes and characters, where JavaScript's own classes do not serve. */
final class Characters {
  private Characters() {}

  /** The number of bytes in the character that starts with {@code lead}. */
  static int width(byte lead) {
    return lead >= 0 ? 1 : Integer.numberOfLeadingZeros(~lead << 24);
  }

  /** The value of {@code count} hexadecimal digits, or -1 if there are fewer. */
  static int hex(byte[] text, int at, int count) {
    int value = 0;
    for (int i = at; i < at + count; i++) {
      int digit = i < text.length && text[i] > 0 ? Character.digit(text[i], 16) : -1;
      if (digit < 0) {
        return -1;
      }
      value = value * 16 + digit;
    }
    return value;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isAsciiNamePart(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || isDigit(c) || c == '_' || c == '$';
  }

  /** Whether it is white space within a line. */
  static boolean isSpace(int c) {
    if (c < 0x80) {
      return c == ' ' || c == '\t' || c == 0x0B || c == '\f';
    }
    return c == 0xFEFF || Character.isSpaceChar(c);
  }
}
