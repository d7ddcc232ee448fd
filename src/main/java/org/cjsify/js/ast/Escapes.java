package org.cjsify.js.ast;

/** Turns the text of a string or template, as it is written, into its value. */
public final class Escapes {
  private Escapes() {}

  /** The value of {@code raw}, which has no quotes round it and only well-formed escapes. */
  public static String cook(String raw) {
    int slash = raw.indexOf('\\');
    if (slash < 0) {
      return raw;
    }
    StringBuilder out = new StringBuilder(raw.length());
    int done = 0;
    while (slash >= 0) {
      out.append(raw, done, slash);
      done = escape(raw, slash + 1, out);
      slash = raw.indexOf('\\', done);
    }
    return out.append(raw, done, raw.length()).toString();
  }

  /** Appends the escape whose letter is at {@code at}, and returns where it ends. */
  private static int escape(String raw, int at, StringBuilder out) {
    char letter = raw.charAt(at);
    switch (letter) {
      case 'b' -> out.append('\b');
      case 'f' -> out.append('\f');
      case 'n' -> out.append('\n');
      case 'r' -> out.append('\r');
      case 't' -> out.append('\t');
      case 'v' -> out.append((char) 0x0B);
      case '\n', 0x2028, 0x2029 -> {}
      case 'x' -> {
        return hex(raw, at + 1, at + 3, out);
      }
      case 'u' -> {
        return raw.charAt(at + 1) == '{'
            ? hex(raw, at + 2, raw.indexOf('}', at), out) + 1
            : hex(raw, at + 1, at + 5, out);
      }
      case '0', '1', '2', '3', '4', '5', '6', '7' -> {
        return octal(raw, at, out);
      }
      default -> out.append(letter);
    }
    return at + 1;
  }

  private static int hex(String raw, int from, int to, StringBuilder out) {
    out.appendCodePoint(Integer.parseInt(raw, from, to, 16));
    return to;
  }

  private static int octal(String raw, int from, StringBuilder out) {
    int limit = Math.min(raw.length(), from + (raw.charAt(from) <= '3' ? 3 : 2));
    int to = from;
    while (to < limit && raw.charAt(to) >= '0' && raw.charAt(to) <= '7') {
      to++;
    }
    out.append((char) Integer.parseInt(raw, from, to, 8));
    return to;
  }
}
