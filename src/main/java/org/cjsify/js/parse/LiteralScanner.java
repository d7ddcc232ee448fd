package org.cjsify.js.parse;

import org.cjsify.source.Source;

/**
 * Finds the end of a string, template piece, number, regular expression or unusual name, and checks
 * its form. Each method takes the token's start and returns its end.
 */
final class LiteralScanner {
  private static final int MAX_EXACT_DIGITS = 15;
  private static final String REGEX_FLAGS = "dgimsuvy";

  /** Where the last string or number with a form that strict code forbids has it. */
  int legacyOctalAt = -1;

  /** Where the last template piece has an escape that only a tag may receive, or -1. */
  int badEscapeAt = -1;

  /** The value of the last number. */
  double number;

  /** The last name that {@link #name} read, without its escapes. */
  String name = "";

  private final Source source;
  private final byte[] text;

  LiteralScanner(Source source) {
    this.source = source;
    this.text = source.bytes();
  }

  private int at(int offset) {
    return offset < text.length ? text[offset] : -1;
  }

  int string(int start) {
    byte[] bytes = text;
    byte quote = bytes[start];
    int at = start + 1;
    while (at < bytes.length) {
      byte b = bytes[at];
      if (b == quote) {
        return at + 1;
      } else if (b == '\\') {
        checkStringEscape(at);
        at++;
      } else if (b == '\n') {
        break;
      }
      at++;
    }
    throw source.error(start, start + 1, "unterminated string");
  }

  private void checkStringEscape(int slash) {
    if (isOctalEscape(slash)) {
      legacyOctalAt = slash;
    } else if (isMalformedEscape(slash)) {
      throw source.error(slash, slash + 2, "invalid escape sequence");
    }
  }

  private boolean isOctalEscape(int slash) {
    int letter = at(slash + 1);
    return letter == '0' ? Chars.isDigit(at(slash + 2)) : Chars.isDigit(letter);
  }

  private boolean isMalformedEscape(int slash) {
    int letter = at(slash + 1);
    return (letter == 'x' && hex(slash + 2, slash + 4) < 0)
        || (letter == 'u' && unicodeEscape(slash) < 0);
  }

  /** The character that the Unicode escape at {@code slash} stands for, or -1. */
  private int unicodeEscape(int slash) {
    if (at(slash + 2) != '{') {
      return hex(slash + 2, slash + 6);
    }
    int close = hexEnd(slash + 3);
    return close > slash + 3 && at(close) == '}' ? hex(slash + 3, close) : -1;
  }

  private int hexEnd(int from) {
    int at = from;
    while (Chars.digitValue(at(at)) < 16) {
      at++;
    }
    return at;
  }

  private int hex(int from, int to) {
    int value = 0;
    for (int at = from; at < to; at++) {
      int digit = Chars.digitValue(at(at));
      value = value * 16 + digit;
      if (digit == 16 || value > Character.MAX_CODE_POINT) {
        return -1;
      }
    }
    return value;
  }

  /** A piece from its backquote or closing brace through its backquote or opening brace, or -1. */
  int templatePiece(int start) {
    byte[] bytes = text;
    badEscapeAt = -1;
    for (int at = start + 1; at < bytes.length; at++) {
      byte b = bytes[at];
      if (b == '`') {
        return at + 1;
      } else if (b == '$' && at(at + 1) == '{') {
        return at + 2;
      } else if (b == '\\') {
        if (badEscapeAt < 0 && (isOctalEscape(at) || isMalformedEscape(at))) {
          badEscapeAt = at;
        }
        at++;
      }
    }
    return -1;
  }

  int regex(int start) {
    boolean inClass = false;
    boolean escaped = false;
    for (int at = start + 1; at < text.length && !Chars.isLineEnd(text, at); at++) {
      byte b = text[at];
      if (escaped || b == '\\') {
        escaped = !escaped;
      } else if (b == '[' || b == ']') {
        inClass = b == '[';
      } else if (b == '/' && !inClass) {
        return regexFlags(at + 1);
      }
    }
    throw source.error(start, start + 1, "unterminated regular expression");
  }

  private int regexFlags(int from) {
    int seen = 0;
    int at = from;
    for (; at(at) == '\\' || Chars.isNamePart(Chars.codePoint(text, at)); at++) {
      // The flags u and v exclude each other, so they share a bit.
      int flag = REGEX_FLAGS.indexOf(text[at] == 'v' ? 'u' : text[at]);
      if (flag < 0 || (seen & (1 << flag)) != 0) {
        throw source.error(at, at + Chars.width(text[at]), "invalid regular expression flag");
      }
      seen |= 1 << flag;
    }
    return at;
  }

  /** A number, or a BigInt if it ends in {@code n}. */
  int number(int start) {
    long value = 0;
    int at = start;
    int next = text[at];
    while (next >= '0' && next <= '9') {
      value = value * 10 + next - '0';
      next = at(++at);
    }
    boolean plain = next >= 0 && next != '.' && next != '\\' && !Chars.ASCII_NAME_PART[next];
    if (plain && at - start <= MAX_EXACT_DIGITS && (text[start] != '0' || at == start + 1)) {
      number = (double) value;
      return at;
    }
    int end = text[start] == '0' ? afterZero(start) : decimal(start, digits(start, 10));
    if (at(end) == '\\' || Chars.isNamePart(Chars.codePoint(text, end))) {
      throw source.error(start, end + Chars.width(text[end]), "invalid number");
    }
    return end;
  }

  private int afterZero(int start) {
    return switch (at(start + 1)) {
      case 'x', 'X' -> prefixed(start, 16);
      case 'o', 'O' -> prefixed(start, 8);
      case 'b', 'B' -> prefixed(start, 2);
      default -> Chars.isDigit(at(start + 1)) ? legacyOctal(start) : decimal(start, start + 1);
    };
  }

  private int prefixed(int start, int radix) {
    int end = digits(start + 2, radix);
    if (end == start + 2) {
      throw source.error(start, end, "invalid number");
    }
    number = integer(start + 2, end, radix);
    return at(end) == 'n' ? end + 1 : end;
  }

  private int legacyOctal(int start) {
    legacyOctalAt = start;
    boolean octal = true;
    int end = start;
    for (; Chars.isDigit(at(end)); end++) {
      octal &= text[end] < '8';
    }
    if (!octal) {
      return at(end) == 'n' ? end : decimal(start, end);
    }
    number = integer(start, end, 8);
    return end;
  }

  /** The value of digits in a radix that is a power of two, rounded once. */
  private double integer(int from, int to, int radix) {
    int bits = Integer.numberOfTrailingZeros(radix);
    long leading = 0;
    int dropped = 0;
    for (int at = from; at < to; at++) {
      int digit = Chars.digitValue(text[at]);
      if (digit == 16) {
        continue;
      }
      if (leading < 1L << 58) {
        leading = (leading << bits) | digit;
      } else {
        // Digits beyond a double's precision matter only in breaking a tie.
        leading |= digit == 0 ? 0 : 1;
        dropped += bits;
      }
    }
    return Math.scalb((double) leading, dropped);
  }

  private int decimal(int start, int integerEnd) {
    int end = integerEnd;
    if (at(end) == 'n') {
      return end + 1;
    }
    if (at(end) == '.') {
      end = digits(end + 1, 10);
    }
    if (at(end) == 'e' || at(end) == 'E') {
      int exponent = at(end + 1) == '+' || at(end + 1) == '-' ? end + 2 : end + 1;
      end = digits(exponent, 10);
      if (end == exponent) {
        throw source.error(start, end, "invalid number");
      }
    }
    number = decimalValue(start, end);
    return end;
  }

  /** A few digits and a power of ten are both exact, so their quotient is rounded once. */
  private double decimalValue(int start, int end) {
    long digits = 0;
    long scale = 0;
    int at = start;
    for (; at < end && end - start <= MAX_EXACT_DIGITS; at++) {
      if (text[at] == '.') {
        scale = 1;
      } else if (Chars.isDigit(text[at])) {
        digits = digits * 10 + text[at] - '0';
        scale *= 10;
      } else {
        break;
      }
    }
    return at == end
        ? (double) digits / (double) Math.max(scale, 1)
        : Double.parseDouble(source.text(start, end).replace("_", ""));
  }

  /** Skips digits, with single separators between them. */
  private int digits(int from, int radix) {
    int at = from;
    while (Chars.digitValue(at(at)) < radix
        || (at(at) == '_' && at > from && Chars.digitValue(at(at + 1)) < radix)) {
      at++;
    }
    return at;
  }

  /** A name that may have escapes and any script's letters. */
  int name(int start) {
    StringBuilder out = new StringBuilder();
    int at = start;
    while (true) {
      boolean escape = at(at) == '\\';
      int c = !escape ? Chars.codePoint(text, at) : at(at + 1) == 'u' ? unicodeEscape(at) : -1;
      if (!(at == start ? Chars.isNameStart(c) : Chars.isNamePart(c))) {
        if (escape) {
          throw source.error(at, at + 2, "invalid escape in a name");
        }
        name = out.toString();
        return at;
      }
      out.appendCodePoint(c);
      if (escape) {
        at = at(at + 2) == '{' ? hexEnd(at + 3) + 1 : at + 6;
      } else {
        at += Chars.width(text[at]);
      }
    }
  }
}
