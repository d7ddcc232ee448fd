package org.cjsify.lang.bizubee;

import org.cjsify.source.Source;
import org.cjsify.source.SourceException;

/** Reads the inside of raw and rich strings. */
final class StringScanner {
  private final Source source;
  private final byte[] text;
  private int at;

  StringScanner(Source source) {
    this.source = source;
    this.text = source.bytes();
  }

  /** The offset just after what was last read, its closing delimiter included. */
  int end() {
    return at;
  }

  /** The value of the raw string that opens at {@code quote}. */
  String raw(int quote) {
    at = quote + 1;
    while (at < text.length && text[at] != '\'') {
      at += text[at] == '\\' ? 2 : 1;
    }
    if (at >= text.length) {
      throw neverClosed(quote);
    }
    return source.text(quote + 1, at++);
  }

  /** A rich string's text from {@code start} to its end or its next substitution. */
  String rich(int quote, int start) {
    at = start;
    String value = plainRun(quote);
    if (text[at] == '\\') {
      StringBuilder escaped = new StringBuilder(value);
      while (text[at] == '\\') {
        escape(escaped, quote);
        escaped.append(plainRun(quote));
      }
      value = escaped.toString();
    }
    at += text[at] == '"' ? 1 : 2;
    return value;
  }

  private String plainRun(int quote) {
    int start = at;
    for (; at < text.length; at++) {
      byte b = text[at];
      if (b == '"' || b == '\\' || (b == '$' && isAt(at + 1, '{'))) {
        return source.text(start, at);
      }
    }
    throw neverClosed(quote);
  }

  private void escape(StringBuilder value, int quote) {
    int backslash = at++;
    if (at == text.length) {
      throw neverClosed(quote);
    }
    if (text[at] < 0) {
      // Beyond ASCII a character stands for itself, and the next run decodes it.
      return;
    }
    byte letter = text[at++];
    value.appendCodePoint(
        switch (letter) {
          case 'n' -> '\n';
          case 'r' -> '\r';
          case 't' -> '\t';
          case 'b' -> '\b';
          case 'f' -> '\f';
          case 'v' -> 0x0b;
          case '0' -> 0;
          case 'x' -> hexDigits(2, backslash);
          case 'u' -> isAt(at, '{') ? bracedCodePoint(backslash) : hexDigits(4, backslash);
          default -> letter;
        });
  }

  private int hexDigits(int count, int backslash) {
    int value = 0;
    for (int i = 0; i < count; i++) {
      value = value * 16 + hexDigit(backslash);
    }
    return value;
  }

  private int bracedCodePoint(int backslash) {
    at++;
    int value = 0;
    do {
      value = value * 16 + hexDigit(backslash);
      if (value > Character.MAX_CODE_POINT) {
        throw source.error(backslash, at, "this escape is beyond the last Unicode character");
      }
    } while (!isAt(at, '}'));
    at++;
    return value;
  }

  private int hexDigit(int backslash) {
    if (!Numbers.isDigit(text, at, 16)) {
      throw source.error(backslash, at, "this escape needs more hexadecimal digits");
    }
    return Character.digit(text[at++], 16);
  }

  private boolean isAt(int offset, char wanted) {
    return offset < text.length && text[offset] == wanted;
  }

  SourceException neverClosed(int quote) {
    return source.error(quote, quote + 1, "this string is never closed");
  }
}
