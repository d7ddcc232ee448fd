package org.cjsify.css;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.cjsify.source.ByteBuilder;

/** The characters of names and strings, and their backslash escapes. */
public final class Escapes {
  private static final int REPLACEMENT = 0xFFFD;
  private static final int MAX_HEX_DIGITS = 6;

  /** What {@link #isName} says of each byte, for the loop that reads most of a stylesheet. */
  private static final boolean[] IN_NAME = new boolean[256];

  static {
    for (int c = 0; c < IN_NAME.length; c++) {
      IN_NAME[c] = isName(c);
    }
  }

  private Escapes() {}

  static boolean isSpace(int c) {
    return c == ' ' || c == '\t' || isNewline(c);
  }

  static boolean isNewline(int c) {
    return c == '\n' || c == '\f';
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isHex(int c) {
    return isDigit(c) || ((c | 0x20) >= 'a' && (c | 0x20) <= 'f');
  }

  /** A zero byte counts, since CSS reads it as U+FFFD. */
  static boolean isNameStart(int c) {
    return ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || c == '_' || c >= 0x80 || c == 0;
  }

  static boolean isName(int c) {
    return isNameStart(c) || isDigit(c) || c == '-';
  }

  /** Where the characters of a name end that need no escape. */
  static int plainNameEnd(byte[] text, int from) {
    boolean[] inName = IN_NAME;
    int at = from;
    while (at < text.length && inName[text[at] & 0xFF]) {
      at++;
    }
    return at;
  }

  /** Whether the text can stand as an identifier with no escape. */
  static boolean isPlainIdent(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80 || !isName(text.charAt(i))) {
        return false;
      }
    }
    return first < text.length() && isNameStart(text.charAt(first));
  }

  /** The end of the escape whose backslash is at {@code at}. */
  static int end(byte[] text, int at, int limit) {
    int next = at + 1;
    while (next < limit && next <= at + MAX_HEX_DIGITS && isHex(text[next])) {
      next++;
    }
    return next < limit && (next == at + 1 || isSpace(text[next])) ? next + 1 : next;
  }

  /** The text that a name, or the inside of a string, stands for. */
  static String decode(byte[] text, int start, int end) {
    int at = start;
    while (at < end && text[at] != '\\' && text[at] != 0) {
      at++;
    }
    if (at == end) {
      return new String(text, start, end - start, UTF_8);
    }
    ByteBuilder out = new ByteBuilder(end - start).add(text, start, at);
    while (at < end) {
      int next = text[at] == '\\' ? end(text, at, end) : at + 1;
      int last = text[next - 1];
      if (next > at + 1 && isHex(text[at + 1])) {
        out.add(Character.toString(codePoint(text, at + 1, next)));
      } else if (last == 0) {
        out.add(Character.toString(REPLACEMENT));
      } else if (!isNewline(last)) {
        out.add(last);
      }
      at = next;
    }
    return out.toString();
  }

  private static int codePoint(byte[] text, int start, int end) {
    int value = 0;
    for (int i = start; i < end && isHex(text[i]); i++) {
      value = value * 16 + Character.digit(text[i], 16);
    }
    boolean surrogate = value >= Character.MIN_SURROGATE && value <= Character.MAX_SURROGATE;
    return value == 0 || surrogate || value > Character.MAX_CODE_POINT ? REPLACEMENT : value;
  }

  /** The text as a CSS string in ASCII, which cannot end a {@code <style>} element either. */
  public static String quote(String text) {
    StringBuilder out = new StringBuilder(text.length() + 2).append('"');
    int at = 0;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      if (c == '"' || c == '\\') {
        out.append('\\').append((char) c);
      } else if (c < ' ' || c >= 0x7F || c == '<') {
        out.append('\\').append(Integer.toHexString(c)).append(' ');
      } else {
        out.append((char) c);
      }
    }
    return out.append('"').toString();
  }

  /** Whether a name is spelt as its keyword, in ASCII with no escape or capital, as most are. */
  static boolean isPlainKeyword(byte[] text, int start, int end) {
    for (int at = start; at < end; at++) {
      int c = text[at];
      if (c < 'a' && c != '-') {
        return false;
      }
    }
    return true;
  }

  /** Keywords ignore case in ASCII alone: the Kelvin sign is no {@code k}. */
  static String lowerCase(String text) {
    char[] lower = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 'A' && c <= 'Z') {
        lower = lower == null ? text.toCharArray() : lower;
        lower[i] = (char) (c | 0x20);
      }
    }
    return lower == null ? text : new String(lower);
  }
}
