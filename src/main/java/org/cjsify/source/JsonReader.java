package org.cjsify.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/**
 * Steps through JSON, and throws a located {@link SourceException} at the first mistake. Nearly
 * every build reads some JSON, and a library takes longer to load and warm up than this to run.
 *
 * <pre>for (boolean more = reader.open(); more; more = reader.next('}')) { reader.key(); ... }
 * </pre>
 */
public final class JsonReader {
  private static final byte[] PROTO = "\"__proto__\"".getBytes(UTF_8);

  private final Source source;
  private final byte[] text;
  private final boolean lenient;
  private int at;
  private int depth;
  private int deepest;
  private boolean skippedProto;

  /** Whether the last string that was stepped over has an escape. */
  private boolean escaped;

  /** A lenient reader takes comments and trailing commas, as TypeScript's configurations have. */
  public JsonReader(Source source, boolean lenient) {
    this.source = source;
    this.text = source.bytes();
    this.lenient = lenient;
  }

  /** The offset of the first byte that has not been read. */
  public int offset() {
    return at;
  }

  /** The most objects and lists that have been open at once. */
  public int deepest() {
    return deepest;
  }

  /** Whether what {@link #skip} passed over had the key {@code __proto__}. */
  public boolean skippedProto() {
    return skippedProto;
  }

  /** Steps over space, and returns the next byte, or -1 at the end. */
  public int peek() {
    while (at < text.length) {
      int next = text[at] & 0xFF;
      if (next == '/') {
        skipComment();
      } else if (next == ' ' || next == '\n' || next == '\t' || (lenient && isPageBreak(next))) {
        at++;
      } else {
        return next;
      }
    }
    return -1;
  }

  private static boolean isPageBreak(int next) {
    return next == '\f' || next == 0x0B;
  }

  /** Enters the object or list that comes next, and tells whether it has anything in it. */
  public boolean open() {
    int closer = peek() == '{' ? '}' : ']';
    if (++depth > Limits.MAX_NESTING) {
      throw source.error(at, at + 1, Limits.TOO_DEEP);
    }
    deepest = Math.max(deepest, depth);
    at++;
    return !close(closer);
  }

  /** After a member or an item, tells whether another follows, or else leaves by {@code closer}. */
  public boolean next(char closer) {
    if (close(closer)) {
      return false;
    }
    if (peek() != ',') {
      throw error(at, "expected ',' or '" + closer + "'");
    }
    int comma = at++;
    if (!close(closer)) {
      return true;
    }
    if (!lenient) {
      throw error(comma, "a trailing comma is not allowed");
    }
    return false;
  }

  private boolean close(int closer) {
    if (peek() != closer) {
      return false;
    }
    at++;
    depth--;
    return true;
  }

  /** Reads a key and its colon. */
  public String key() {
    expectKey();
    String key = string();
    colon();
    return key;
  }

  private void expectKey() {
    if (peek() != '"') {
      throw error(at, "expected a key in double quotes");
    }
  }

  private void colon() {
    if (peek() != ':') {
      throw error(at, "expected ':'");
    }
    at++;
  }

  /** Reads a {@code String}, a {@code Double}, a {@code Boolean} or {@link Json#NULL}. */
  public Object scalar() {
    int first = peek();
    if (first == '"') {
      return string();
    }
    int start = at;
    skipWord(first);
    if (first == 't' || first == 'f') {
      return first == 't';
    }
    return first == 'n' ? Json.NULL : number(start);
  }

  private Double number(int start) {
    // Most are one digit, and Java's reader of numbers is slow to start.
    return at - start == 1
        ? Double.valueOf(text[start] - '0')
        : Double.valueOf(source.text(start, at));
  }

  /** Checks the value that comes next, and builds nothing. */
  public void skip() {
    int first = peek();
    if (first == '{') {
      for (boolean more = open(); more; more = next('}')) {
        skipKey();
        skip();
      }
    } else if (first == '[') {
      for (boolean more = open(); more; more = next(']')) {
        skip();
      }
    } else if (first == '"') {
      skipString();
    } else {
      skipWord(first);
    }
  }

  private void skipKey() {
    expectKey();
    int start = at;
    skipString();
    skippedProto |=
        escaped
            ? unescape(start + 1, at - 1).equals("__proto__")
            : Arrays.equals(text, start, at, PROTO, 0, PROTO.length);
    colon();
  }

  /** Checks that nothing but space is left. */
  public void end() {
    if (peek() >= 0) {
      throw error(at, "more text after the value");
    }
  }

  private void skipComment() {
    int start = at;
    if (!lenient) {
      throw error(start, "a comment is not allowed");
    }
    if (take("//")) {
      while (at < text.length && text[at] != '\n') {
        at++;
      }
    } else if (take("/*")) {
      while (!take("*/")) {
        if (at++ >= text.length) {
          throw error(start, "this comment is never closed");
        }
      }
    } else {
      throw error(start, "unexpected '/'");
    }
  }

  private boolean take(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (at + i >= text.length || text[at + i] != word.charAt(i)) {
        return false;
      }
    }
    at += word.length();
    return true;
  }

  private void skipWord(int first) {
    if (first == '-' || (first >= '0' && first <= '9')) {
      skipNumber();
    } else if (!take(first == 't' ? "true" : first == 'f' ? "false" : "null")) {
      throw error(at, "expected a value");
    }
  }

  private void skipNumber() {
    take('-');
    if (!take('0')) {
      skipDigits();
    } else if (atDigit()) {
      throw error(at - 1, "a number cannot start with 0");
    }
    if (take('.')) {
      skipDigits();
    }
    if (take('e') || take('E')) {
      at += at < text.length && (text[at] == '+' || text[at] == '-') ? 1 : 0;
      skipDigits();
    }
  }

  private boolean take(char sign) {
    boolean found = at < text.length && text[at] == sign;
    at += found ? 1 : 0;
    return found;
  }

  private boolean atDigit() {
    return at < text.length && text[at] >= '0' && text[at] <= '9';
  }

  private void skipDigits() {
    if (!atDigit()) {
      throw error(at, "expected a digit");
    }
    while (atDigit()) {
      at++;
    }
  }

  private String string() {
    int start = at + 1;
    skipString();
    return escaped ? unescape(start, at - 1) : source.text(start, at - 1);
  }

  /** Reads the string that comes next as UTF-8, which spares a long one two conversions. */
  byte[] stringBytes() {
    int start = at + 1;
    skipString();
    int end = at - 1;
    if (!escaped) {
      return Arrays.copyOfRange(text, start, end);
    }
    ByteBuilder out = new ByteBuilder(end - start);
    for (int from = start; from < end; ) {
      from = addUpToEscape(from, end, out);
    }
    return out.toArray();
  }

  /** Adds text and the escape that ends it, and gives the offset after that. */
  private int addUpToEscape(int from, int end, ByteBuilder out) {
    byte[] bytes = text;
    int stop = from;
    while (stop < end && bytes[stop] != '\\') {
      stop++;
    }
    out.add(bytes, from, stop);
    if (stop == end) {
      return end;
    }
    if (bytes[stop + 1] != 'u') {
      out.add(escapeAt(stop));
      return stop + 2;
    }
    // The halves of a surrogate pair must be encoded together.
    StringBuilder units = new StringBuilder();
    for (; bytes[stop] == '\\' && bytes[stop + 1] == 'u'; stop += 6) {
      units.append(codeUnitAt(stop));
    }
    out.add(units.toString());
    return stop;
  }

  private void skipString() {
    byte[] bytes = text;
    escaped = false;
    for (int i = at + 1; i < bytes.length; i++) {
      byte next = bytes[i];
      if (next == '"') {
        at = i + 1;
        return;
      } else if (next == '\\' && i + 1 < bytes.length) {
        escapeAt(i++);
        escaped = true;
      } else if (next == '\n') {
        break;
      } else if (next >= 0 && next < ' ' && !lenient) {
        throw error(i, "a control character in a string must be escaped");
      }
    }
    throw error(at, "this string is never closed");
  }

  /** What the escape that starts here stands for. */
  private char escapeAt(int backslash) {
    byte letter = text[backslash + 1];
    return switch (letter) {
      case '"', '\\', '/' -> (char) letter;
      case 'b' -> '\b';
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'u' -> codeUnitAt(backslash);
      default -> throw error(backslash, "invalid escape sequence");
    };
  }

  private char codeUnitAt(int backslash) {
    int unit = 0;
    for (int i = backslash + 2; i < backslash + 6; i++) {
      int digit = i < text.length && text[i] > 0 ? Character.digit(text[i], 16) : -1;
      if (digit < 0) {
        throw error(backslash, "invalid escape sequence");
      }
      unit = unit * 16 + digit;
    }
    return (char) unit;
  }

  /** An escape may be half of a surrogate pair, which bytes cannot hold, so those go by chars. */
  private String unescape(int start, int end) {
    byte[] run = new byte[end - start];
    int length = 0;
    StringBuilder before = new StringBuilder();
    for (int i = start; i < end; i++) {
      if (text[i] != '\\') {
        run[length++] = text[i];
      } else if (text[i + 1] != 'u') {
        run[length++] = (byte) escapeAt(i++);
      } else {
        before.append(new String(run, 0, length, UTF_8)).append(codeUnitAt(i));
        length = 0;
        i += 5;
      }
    }
    String last = new String(run, 0, length, UTF_8);
    return before.isEmpty() ? last : before.append(last).toString();
  }

  private SourceException error(int offset, String message) {
    if (offset >= text.length && source.text().isBlank()) {
      return source.error(0, 0, "invalid JSON: the file is empty");
    }
    String reason = offset < text.length ? message : "the text ends too early";
    return source.explained(source.error(offset, offset + 1, "invalid JSON: " + reason));
  }
}
