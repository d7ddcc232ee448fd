package org.cjsify.js.parse;

/** Turns JSX text, as it is written, into its value. */
final class JsxText {
  private static final int LONGEST_ENTITY = 16;

  private JsxText() {}

  /** Trims the white space on both sides of each line break, and joins lines with one space. */
  static String cook(String raw) {
    StringBuilder out = new StringBuilder();
    int from = 0;
    while (from <= raw.length()) {
      int lineEnd = from;
      while (lineEnd < raw.length() && !isLineBreak(raw.charAt(lineEnd))) {
        lineEnd++;
      }
      int first = from;
      int last = lineEnd;
      while (from > 0 && first < last && isSpace(raw.charAt(first))) {
        first++;
      }
      while (lineEnd < raw.length() && first < last && isSpace(raw.charAt(last - 1))) {
        last--;
      }
      if (first < last) {
        out.append(out.isEmpty() ? "" : " ").append(raw, first, last);
      }
      from = lineEnd + 1;
    }
    return decode(out.toString());
  }

  private static boolean isLineBreak(char c) {
    return c == '\n' || c == 0x2028 || c == 0x2029;
  }

  private static boolean isSpace(char c) {
    if (c < 0x80) {
      return c == ' ' || c == '\t' || c == 0x0B || c == '\f';
    }
    return c == 0x85 || c == 0x200B || Chars.isWideSpace(c);
  }

  /** Replaces each entity that HTML 4 knows, and leaves any other {@code &} as it is. */
  static String decode(String raw) {
    int ampersand = raw.indexOf('&');
    if (ampersand < 0) {
      return raw;
    }
    StringBuilder out = new StringBuilder(raw.length());
    int done = 0;
    for (; ampersand >= 0; ampersand = raw.indexOf('&', ampersand + 1)) {
      int limit = Math.min(raw.length(), ampersand + LONGEST_ENTITY);
      int length = raw.substring(ampersand, limit).indexOf(';');
      int value = length < 0 ? -1 : valueOf(raw.substring(ampersand + 1, ampersand + length));
      if (value >= 0) {
        out.append(raw, done, ampersand).appendCodePoint(value);
        done = ampersand + length + 1;
      }
    }
    return out.append(raw, done, raw.length()).toString();
  }

  /** The character that {@code amp}, {@code #38} or {@code #x26} stands for, or -1. */
  private static int valueOf(String entity) {
    if (!entity.startsWith("#")) {
      return Entities.valueOf(entity);
    }
    int radix = entity.startsWith("#x") ? 16 : 10;
    int first = radix == 16 ? 2 : 1;
    int value = 0;
    for (int i = first; i < entity.length(); i++) {
      int digit = Chars.digitValue(entity.charAt(i));
      value = value * radix + digit;
      if (digit >= radix || value > Character.MAX_CODE_POINT) {
        return -1;
      }
    }
    return entity.length() > first ? value : -1;
  }
}
