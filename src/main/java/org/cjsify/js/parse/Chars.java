package org.cjsify.js.parse;

import java.util.Arrays;

/** JavaScript's classes of character, over UTF-8. */
public final class Chars {
  /** Indexed by an unsigned byte: the ASCII characters that continue a name. */
  static final boolean[] ASCII_NAME_PART = asciiNameParts();

  private static final int VERTICAL_TILDE = 0x2E2F;
  private static final int LAST_LETTER_PLANE_END = 0x3FFFD;

  private Chars() {}

  public static boolean isNameStart(int c) {
    if (c < 0x80) {
      return c > '9' ? ASCII_NAME_PART[c] : c == '$';
    }
    return (Character.isUnicodeIdentifierStart(c) && c != VERTICAL_TILDE) || isNewLetter(c);
  }

  public static boolean isNamePart(int c) {
    if (c < 0x80) {
      return c >= 0 && ASCII_NAME_PART[c];
    }
    if (c == 0x200C || c == 0x200D || c == 0x30FB || c == 0xFF65 || isNewLetter(c)) {
      return true;
    }
    return Character.isUnicodeIdentifierPart(c)
        && !Character.isIdentifierIgnorable(c)
        && c != VERTICAL_TILDE;
  }

  public static boolean isName(String text) {
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int c = text.codePointAt(at);
      if (!(at == 0 ? isNameStart(c) : isNamePart(c))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Browsers know a later Unicode than Java does, so what Java lacks may well be a letter. */
  private static boolean isNewLetter(int c) {
    boolean nonCharacter = (c & 0xFFFE) == 0xFFFE || (c >= 0xFDD0 && c <= 0xFDEF);
    return c <= LAST_LETTER_PLANE_END && !nonCharacter && !Character.isDefined(c);
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** The value of a hexadecimal digit, or 16 for anything else. */
  static int digitValue(int c) {
    if (isDigit(c)) {
      return c - '0';
    }
    int lower = c | 0x20;
    return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : 16;
  }

  /** Whether it is white space, given that it is no ASCII control character. */
  public static boolean isWideSpace(int c) {
    return c == 0xFEFF || Character.getType(c) == Character.SPACE_SEPARATOR;
  }

  /** Whether a line feed, U+2028 or U+2029 starts at {@code at}. */
  public static boolean isLineEnd(byte[] text, int at) {
    byte b = text[at];
    return b == '\n'
        || (b == (byte) 0xE2 && text[at + 1] == (byte) 0x80 && (text[at + 2] & 0xFE) == 0xA8);
  }

  /** How many bytes the character that starts with {@code lead} has. */
  static int width(byte lead) {
    return lead >= 0 ? 1 : lead < (byte) 0xE0 ? 2 : lead < (byte) 0xF0 ? 3 : 4;
  }

  /** The character at {@code at}, or -1 at the end. */
  public static int codePoint(byte[] text, int at) {
    if (at >= text.length) {
      return -1;
    }
    int width = width(text[at]);
    int c = width == 1 ? text[at] : text[at] & (0x7F >> width);
    for (int i = 1; i < width; i++) {
      c = (c << 6) | (text[at + i] & 0x3F);
    }
    return c;
  }

  /** Whether the ASCII {@code word} stands at {@code at}. */
  public static boolean startsWith(byte[] text, int at, String word) {
    if (at + word.length() > text.length) {
      return false;
    }
    for (int i = 0; i < word.length(); i++) {
      if (text[at + i] != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private static boolean[] asciiNameParts() {
    boolean[] parts = new boolean[256];
    Arrays.fill(parts, 'a', 'z' + 1, true);
    Arrays.fill(parts, 'A', 'Z' + 1, true);
    Arrays.fill(parts, '0', '9' + 1, true);
    parts['_'] = true;
    parts['$'] = true;
    return parts;
  }
}
