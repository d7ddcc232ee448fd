package org.cjsify.js.print;

/** Which strings can be written without quotes. */
public final class Spelling {
  private static final int MAX_INDEX_DIGITS = 15;

  private Spelling() {}

  /** Whether {@code text} is an ASCII name that may follow a dot. Reserved words may. */
  public static boolean isPlainName(String text) {
    if (text.isEmpty() || isDigit(text.charAt(0))) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if (!isAsciiNamePart(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Whether {@code text} is what some whole number turns into as a key. */
  public static boolean isIndex(String text) {
    int length = text.length();
    return length > 0
        && length <= MAX_INDEX_DIGITS
        && (length == 1 || text.charAt(0) != '0')
        && isAllDigits(text);
  }

  static boolean isAllDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isDigit(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isAsciiNamePart(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || isDigit(c) || c == '_' || c == '$';
  }
}
