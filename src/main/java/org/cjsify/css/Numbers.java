package org.cjsify.css;

import org.jspecify.annotations.Nullable;

/** Shortens numbers as text, so that none is ever rounded. */
final class Numbers {
  private Numbers() {}

  static boolean isNumeric(Token kind) {
    return kind == Token.NUMBER || kind == Token.PERCENTAGE || kind == Token.DIMENSION;
  }

  /**
   * The shorter spelling, or null if there is none.
   *
   * @param bareZero whether a length of zero may lose its unit
   */
  static @Nullable String shorten(String token, boolean bareZero) {
    int sign = token.charAt(0) == '-' || token.charAt(0) == '+' ? 1 : 0;
    int point = digitsEnd(token, sign);
    int end = token.startsWith(".", point) ? digitsEnd(token, point + 1) : point;
    String unit = token.substring(end);
    if (!isPlainUnit(unit)) {
      return null;
    }
    // 0.50  →  .5        010.0px  →  10px
    int first = sign;
    while (first < point && token.charAt(first) == '0') {
      first++;
    }
    int last = end;
    while (last > point && (token.charAt(last - 1) == '0' || last == point + 1)) {
      last--;
    }
    if (last == point && end > point && unit.isEmpty()) {
      // 1.0 is no integer, so z-index: 1.0 is invalid where z-index: 1 is not.
      return null;
    }
    String digits = first == last ? "0" : token.substring(first, last);
    if (first == last
        && bareZero
        && (unit.equals("px") || unit.equals("em") || unit.equals("rem"))) {
      return "0";
    }
    String shorter = token.substring(0, sign) + digits + unit;
    return shorter.length() < token.length() ? shorter : null;
  }

  /** Not an exponent, nor a hack such as {@code 0px\9}. */
  private static boolean isPlainUnit(String unit) {
    for (int i = 0; i < unit.length(); i++) {
      if (!Escapes.isNameStart(unit.charAt(i)) && unit.charAt(i) != '%') {
        return false;
      }
    }
    return true;
  }

  private static int digitsEnd(String text, int from) {
    int at = from;
    while (at < text.length() && Escapes.isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
