package org.cjsify.js.print;

import org.cjsify.js.ast.Literal;
import org.cjsify.source.ByteBuilder;

/**
 * Writes strings so that they mean the same in strict code, in ES5 and inside a script tag. What
 * the source escaped stays escaped, so an ASCII program works on a page of any encoding.
 */
public final class StringLiterals {
  private static final String HEX = "0123456789abcdef";

  private StringLiterals() {}

  static void write(Literal.Str literal, ByteBuilder out) {
    if (!literal.copyIfPlain(out)) {
      String value = literal.value();
      write(value, !isAscii(value) && literal.isUnescaped(), out);
    }
  }

  /** If {@code unescaped}, visible characters outside ASCII are written as they are. */
  public static void write(String value, boolean unescaped, ByteBuilder out) {
    char quote = cheaperQuote(value);
    out.add(quote);
    int next = 0;
    while (next < value.length()) {
      char c = value.charAt(next);
      int end = unescaped ? endOfVisible(value, next) : next;
      if (end > next) {
        out.add(value.substring(next, end));
        next = end - 1;
      } else if (c >= 0x7f) {
        writeEscape(c, out);
      } else if (c < ' ') {
        writeControl(value, next, out);
      } else if (c == quote || c == '\\' || ((c == '/' || c == '!') && endsScript(value, next))) {
        out.add('\\').add(c);
      } else {
        out.add(c);
      }
      next++;
    }
    out.add(quote);
  }

  private static boolean isAscii(String value) {
    for (int i = 0; i < value.length(); i++) {
      if (value.charAt(i) > 0x7f) {
        return false;
      }
    }
    return true;
  }

  /** Where the run of characters outside ASCII that need no escape ends. */
  private static int endOfVisible(String value, int from) {
    int at = from;
    while (at < value.length()) {
      int c = value.codePointAt(at);
      boolean loneSurrogate = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
      if (c <= 0xa0 || c == 0x2028 || c == 0x2029 || c == 0xfeff || loneSurrogate) {
        break;
      }
      at += Character.charCount(c);
    }
    return at;
  }

  /** Escapes closing script tags in a comment, or in the text of a template without a tag. */
  static String withoutClosingTags(String text) {
    StringBuilder safe = null;
    int copied = 0;
    for (int at = text.indexOf("</"); at >= 0; at = text.indexOf("</", at + 2)) {
      if (endsScript(text, at + 1)) {
        safe = safe == null ? new StringBuilder() : safe;
        safe.append(text, copied, at + 1).append('\\');
        copied = at + 1;
      }
    }
    return safe == null ? text : safe.append(text, copied, text.length()).toString();
  }

  /** The quote for a directive, whose text must stay as it was written. */
  static char directiveQuote(String raw) {
    int next = 0;
    while (next < raw.length()) {
      if (raw.charAt(next) == '"') {
        return '\'';
      }
      next += raw.charAt(next) == '\\' ? 2 : 1;
    }
    return '"';
  }

  private static char cheaperQuote(String value) {
    int balance = 0;
    for (int at = value.indexOf('"'); at >= 0 && at < value.length(); at++) {
      balance += value.charAt(at) == '"' ? 1 : value.charAt(at) == '\'' ? -1 : 0;
    }
    return balance > 0 ? '\'' : '"';
  }

  /** Whether an HTML parser would see the script's end, or a comment that hides it, here. */
  private static boolean endsScript(String text, int at) {
    return at > 0
        && text.charAt(at - 1) == '<'
        && (text.regionMatches(true, at, "/script", 0, 7) || text.startsWith("!--", at));
  }

  private static void writeControl(String value, int at, ByteBuilder out) {
    char c = value.charAt(at);
    if (c >= '\b' && c <= '\r') {
      out.add('\\').add("btnvfr".charAt(c - '\b'));
    } else if (c == 0 && (at + 1 == value.length() || !Spelling.isDigit(value.charAt(at + 1)))) {
      out.add('\\').add('0');
    } else {
      writeEscape(c, out);
    }
  }

  /** Writes a name in ASCII. Its escapes have no short form, and are not split into surrogates. */
  public static void writeName(String name, ByteBuilder out) {
    int next = 0;
    while (next < name.length()) {
      int c = name.codePointAt(next);
      next += Character.charCount(c);
      String digits = Integer.toHexString(c);
      if (c < 0x80) {
        out.add((char) c);
      } else if (Character.isBmpCodePoint(c)) {
        out.add('\\').add('u').add("0".repeat(4 - digits.length())).add(digits);
      } else {
        out.add('\\').add('u').add('{').add(digits).add('}');
      }
    }
  }

  private static void writeEscape(char c, ByteBuilder out) {
    out.add('\\').add(c > 0xff ? 'u' : 'x');
    for (int shift = c > 0xff ? 12 : 4; shift >= 0; shift -= 4) {
      out.add(HEX.charAt((c >> shift) & 15));
    }
  }
}
