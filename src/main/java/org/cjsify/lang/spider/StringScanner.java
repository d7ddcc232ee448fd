package org.cjsify.lang.spider;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.cjsify.js.parse.Chars;

/** Reads one string literal, a piece at a time between its interpolations. */
final class StringScanner {
  private static final int TAB_WIDTH = 4;

  private final byte[] text;
  private final int opening;
  private int quoteColumn;

  /** Just after the last piece read, and after the quote or {@code \(} that ended it. */
  int position;

  /** Whether the last piece ended the string. */
  boolean closed;

  StringScanner(byte[] text, int opening) {
    this.text = text;
    this.opening = opening;
  }

  /** Reads from {@code from} to the closing quote or the next interpolation. */
  String piece(int from) {
    byte quote = text[opening];
    position = from;
    String run = plainRun(quote);
    closed = text[position] == quote;
    if (closed) {
      position++;
      return run;
    }
    StringBuilder value = new StringBuilder(run);
    while (text[position] != quote) {
      if (text[position++] == '\n') {
        lineBreak(value.append(' '));
      } else if (position == text.length) {
        throw unterminated();
      } else if (text[position] == '(') {
        position++;
        return value.toString();
      } else {
        escape(value);
      }
      value.append(plainRun(quote));
    }
    position++;
    closed = true;
    return value.toString();
  }

  private String plainRun(byte quote) {
    int start = position;
    for (int at = start; at < text.length; at++) {
      byte c = text[at];
      if (c == quote || c == '\\' || c == '\n') {
        position = at;
        return new String(text, start, at - start, UTF_8);
      }
    }
    throw unterminated();
  }

  Mistake unterminated() {
    return new Mistake(opening, opening + 1, "unterminated string");
  }

  private void escape(StringBuilder value) {
    int backslash = position - 1;
    int c = Chars.codePoint(text, position);
    position += Characters.width(text[position]);
    switch (c) {
      case 'b' -> value.append('\b');
      case 'f' -> value.append('\f');
      case 'n' -> value.append('\n');
      case 'r' -> value.append('\r');
      case 't' -> value.append('\t');
      case 'v' -> value.append((char) 0x0B);
      case '0' -> value.append('\0');
      case 'x' -> value.append(hexEscape(backslash, 2));
      case 'u' -> value.append(hexEscape(backslash, 4));
      case '\n' -> lineBreak(value);
      default -> {
        if (Characters.isDigit(c)) {
          throw new Mistake(backslash, position, "'\\" + (char) c + "' is not a valid escape");
        }
        value.appendCodePoint(c);
      }
    }
  }

  private char hexEscape(int backslash, int digits) {
    int unit = Characters.hex(text, position, digits);
    if (unit < 0) {
      throw new Mistake(backslash, position, "this escape needs " + digits + " hexadecimal digits");
    }
    position += digits;
    return (char) unit;
  }

  /** Skips blank lines and indentation, keeping what is indented past the opening quote. */
  private void lineBreak(StringBuilder value) {
    int indent = 0;
    while (position < text.length) {
      int c = Chars.codePoint(text, position);
      if (c != '\n' && !Characters.isSpace(c)) {
        break;
      }
      indent = c == '\n' ? 0 : indent + columns(text[position]);
      position += Characters.width(text[position]);
    }
    value.append(" ".repeat(Math.max(0, indent - quoteColumn())));
  }

  private int quoteColumn() {
    if (quoteColumn == 0) {
      for (int at = opening; at >= 0 && text[at] != '\n'; at--) {
        quoteColumn += columns(text[at]);
      }
    }
    return quoteColumn;
  }

  /** The columns that a byte adds, counted in UTF-16 units as everywhere else. */
  private static int columns(byte b) {
    if (b == '\t') {
      return TAB_WIDTH;
    }
    return (b & 0xC0) == 0x80 ? 0 : Characters.width(b) == 4 ? 2 : 1;
  }
}
