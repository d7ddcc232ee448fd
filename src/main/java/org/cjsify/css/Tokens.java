package org.cjsify.css;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file's tokens, known by their indexes, and the edits made to them. Every bracket that opens is
 * closed, and the last token is {@link Token#END}.
 */
final class Tokens {
  /** The file's text, followed by whatever closes what it left open. */
  byte[] text;

  /** The tokens that are comments. */
  final List<Integer> comments = new ArrayList<>(0);

  private Token[] kinds;
  private int[] starts;

  /** For a token that opens a bracket, the one that closes it; else 0. */
  private int[] closers;

  private @Nullable String @Nullable [] edits;
  private int count;

  Tokens(byte[] text) {
    this.text = text;
    kinds = new Token[text.length / 3 + 16];
    starts = new int[kinds.length];
    closers = new int[kinds.length];
  }

  int add(Token kind, int start) {
    if (count == kinds.length) {
      kinds = Arrays.copyOf(kinds, count + (count >> 1));
      starts = Arrays.copyOf(starts, kinds.length);
      closers = Arrays.copyOf(closers, kinds.length);
    }
    kinds[count] = kind;
    starts[count] = start;
    return count++;
  }

  void pair(int opener, int closer) {
    closers[opener] = closer;
  }

  /** The index of {@link Token#END}. */
  int last() {
    return count - 1;
  }

  Token kind(int token) {
    return kinds[token];
  }

  int start(int token) {
    return starts[token];
  }

  int end(int token) {
    return starts[Math.min(token + 1, count - 1)];
  }

  int closer(int opener) {
    return closers[opener];
  }

  /** The token after this one, or after its whole block if it opens one. */
  int after(int token) {
    return Math.max(token, closers[token]) + 1;
  }

  boolean isBlank(int token) {
    return kinds[token] == Token.SPACE || kinds[token] == Token.COMMENT;
  }

  /** The first token from here on that is no space or comment. */
  int skipBlanks(int from) {
    int token = from;
    while (isBlank(token)) {
      token++;
    }
    return token;
  }

  /** The next value after the one that starts at {@code token}. */
  int next(int token) {
    return kinds[token] == Token.END ? token : skipBlanks(after(token));
  }

  /** The end of a range, without the blanks that it ends in. */
  int trim(int from, int to) {
    int end = to;
    while (end > from && isBlank(end - 1)) {
      end--;
    }
    return end;
  }

  boolean isDelim(int token, char c) {
    return kinds[token] == Token.DELIM && text[starts[token]] == c;
  }

  /** Whether the token is of this kind, and has this lower-case name in any case. */
  boolean is(int token, Token kind, String name) {
    return kinds[token] == kind
        && end(token) - starts[token] >= name.length()
        && keyword(token).equals(name);
  }

  /** The token as it is written. */
  String raw(int token) {
    return new String(text, starts[token], end(token) - starts[token], UTF_8);
  }

  /** What a name, string or URL stands for, without its punctuation and escapes. */
  String value(int token) {
    int start = starts[token];
    int end = end(token);
    return switch (kinds[token]) {
      case FUNCTION -> Escapes.decode(text, start, end - 1);
      case AT_KEYWORD, HASH -> Escapes.decode(text, start + 1, end);
      case STRING -> Escapes.decode(text, start + 1, end - 1);
      case URL -> address(start, end - 1);
      default -> Escapes.decode(text, start, end);
    };
  }

  private String address(int start, int close) {
    int from = start;
    while (text[from] != '(') {
      from++;
    }
    from++;
    while (Escapes.isSpace(text[from])) {
      from++;
    }
    int to = from;
    while (to < close && !Escapes.isSpace(text[to])) {
      to = text[to] == '\\' ? Escapes.end(text, to, close) : to + 1;
    }
    return Escapes.decode(text, from, to);
  }

  String keyword(int token) {
    int start = starts[token];
    int end = end(token) - (kinds[token] == Token.FUNCTION ? 1 : 0);
    return Escapes.isPlainKeyword(text, start, end)
        ? new String(text, start, end - start, ISO_8859_1)
        : Escapes.lowerCase(value(token));
  }

  /** Whether a comment must stay in minified output. */
  boolean isLicence(int token) {
    if (kinds[token] != Token.COMMENT || edit(token) != null) {
      return false;
    }
    String comment = raw(token);
    return comment.startsWith("/*!")
        || comment.contains("@license")
        || comment.contains("@preserve");
  }

  /** What is printed in the token's place, or null if it is printed as it is. */
  @Nullable String edit(int token) {
    return edits == null ? null : edits[token];
  }

  void replace(int token, String replacement) {
    if (edits == null) {
      edits = new String[count];
    }
    edits[token] = replacement;
  }

  void remove(int from, int to) {
    for (int token = from; token < to; token++) {
      replace(token, "");
    }
  }

  boolean isRemoved(int token) {
    String edit = edit(token);
    return edit != null && edit.isEmpty();
  }

  /** Whether two tokens print alike, but for the kind of their white space. */
  boolean same(int one, int other) {
    String edit = edit(one);
    if (kinds[one] != kinds[other] || (edit == null) != (edit(other) == null)) {
      return false;
    }
    return edit != null
        ? edit.equals(edit(other))
        : kinds[one] == Token.SPACE
            || Arrays.equals(text, starts[one], end(one), text, starts[other], end(other));
  }
}
