package org.cjsify.lang.bizubee;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigInteger;

/** The extent and value of number tokens. */
final class Numbers {
  /** Up to this many decimal digits, a whole number is exact in a double. */
  private static final int EXACT_DIGITS = 15;

  /** More digits than this, in any radix, overflow a double. */
  private static final int FINITE_DIGITS = 1024;

  private Numbers() {}

  /** Where the number that starts at {@code start} ends. */
  static int end(byte[] text, int start) {
    int radix = radix(text, start);
    if (radix != 10) {
      return digitsEnd(text, start + 2, radix);
    }
    int end = digitsEnd(text, start, 10);
    if (end < text.length && text[end] == '.' && isDigit(text, end + 1, 10)) {
      end = digitsEnd(text, end + 1, 10);
    }
    if (end + 1 < text.length && (text[end] | 0x20) == 'e') {
      int digits = text[end + 1] == '+' || text[end + 1] == '-' ? end + 2 : end + 1;
      if (isDigit(text, digits, 10)) {
        end = digitsEnd(text, digits, 10);
      }
    }
    return end;
  }

  static double value(byte[] text, int start, int end) {
    int radix = radix(text, start);
    if (radix != 10) {
      return wholeValue(text, start + 2, end, radix);
    }
    if (end - start > EXACT_DIGITS || digitsEnd(text, start, 10) < end) {
      return Double.parseDouble(new String(text, start, end - start, ISO_8859_1));
    }
    long value = 0;
    for (int i = start; i < end; i++) {
      value = value * 10 + (text[i] - '0');
    }
    return (double) value;
  }

  private static double wholeValue(byte[] text, int start, int end, int radix) {
    int first = start;
    while (first < end - 1 && text[first] == '0') {
      first++;
    }
    if (end - first > FINITE_DIGITS) {
      return Double.POSITIVE_INFINITY;
    }
    return new BigInteger(new String(text, first, end - first, ISO_8859_1), radix).doubleValue();
  }

  private static int radix(byte[] text, int start) {
    if (text[start] != '0' || start + 1 == text.length) {
      return 10;
    }
    int radix =
        switch (text[start + 1]) {
          case 'x', 'X' -> 16;
          case 'o', 'O' -> 8;
          case 'b', 'B' -> 2;
          default -> 10;
        };
    return isDigit(text, start + 2, radix) ? radix : 10;
  }

  private static int digitsEnd(byte[] text, int start, int radix) {
    int end = start;
    while (isDigit(text, end, radix)) {
      end++;
    }
    return end;
  }

  static boolean isDigit(byte[] text, int at, int radix) {
    return at < text.length && text[at] > 0 && Character.digit(text[at], radix) >= 0;
  }
}
