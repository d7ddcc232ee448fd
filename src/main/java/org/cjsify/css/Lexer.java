package org.cjsify.css;

import static org.cjsify.css.Escapes.isDigit;
import static org.cjsify.css.Escapes.isName;
import static org.cjsify.css.Escapes.isNameStart;
import static org.cjsify.css.Escapes.isNewline;
import static org.cjsify.css.Escapes.isSpace;

import java.util.Arrays;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Limits;

/**
 * Splits a file into tokens, and pairs its brackets. A browser closes at the end of a file whatever
 * is still open. Here that is done by adding to the text, so that more can follow it in a bundle.
 */
final class Lexer {
  private static final int EOF = -1;

  private final Tokens tokens;
  private final Problems problems;
  private byte[] text;
  private int at;
  private int[] open = new int[16];
  private int depth;

  private Lexer(byte[] text, Problems problems) {
    this.text = text;
    this.problems = problems;
    tokens = new Tokens(text);
  }

  static Tokens read(byte[] text, Problems problems) {
    Lexer lexer = new Lexer(text, problems);
    lexer.readAll();
    lexer.closeBrackets();
    lexer.tokens.add(Token.END, lexer.at);
    return lexer.tokens;
  }

  private void readAll() {
    while (at < text.length) {
      readToken();
    }
  }

  /**
   * A method of its own, so that it is compiled long before the loop over a large file would be.
   */
  private void readToken() {
    int start = at;
    Token kind = token();
    int token = tokens.add(kind, start);
    switch (kind) {
      case FUNCTION, OPEN_PAREN, OPEN_BRACKET, OPEN_BRACE -> open(token);
      case CLOSE_PAREN, CLOSE_BRACKET, CLOSE_BRACE -> close(token);
      case COMMENT -> tokens.comments.add(token);
      default -> {}
    }
  }

  private void open(int token) {
    if (depth == Limits.MAX_NESTING) {
      throw problems.error(tokens.start(token), at, Limits.TOO_DEEP);
    }
    if (depth == open.length) {
      open = Arrays.copyOf(open, depth * 2);
    }
    open[depth++] = token;
  }

  private void close(int token) {
    if (depth > 0 && closerOf(open[depth - 1]) == text[at - 1]) {
      tokens.pair(open[--depth], token);
    } else {
      problems.warn(at - 1, at, "this '" + (char) text[at - 1] + "' closes nothing");
    }
  }

  private char closerOf(int opener) {
    Token kind = tokens.kind(opener);
    return kind == Token.OPEN_BRACE ? '}' : kind == Token.OPEN_BRACKET ? ']' : ')';
  }

  private void closeBrackets() {
    if (depth == 0) {
      return;
    }
    int start = tokens.start(open[depth - 1]);
    problems.warn(start, start + 1, "the file ends with no '" + closerOf(open[depth - 1]) + "'");
    StringBuilder closers = new StringBuilder();
    for (int i = depth - 1; i >= 0; i--) {
      closers.append(closerOf(open[i]));
    }
    append(closers.toString());
    readAll();
  }

  private void append(String ending) {
    text = new ByteBuilder(text.length + 8).add(text, 0, text.length).add(ending).toArray();
    tokens.text = text;
  }

  private int peek(int ahead) {
    return at + ahead < text.length ? text[at + ahead] & 0xFF : EOF;
  }

  private Token token() {
    int c = peek(0);
    return switch (c) {
      case ' ', '\t', '\n', '\f' -> space();
      case '"', '\'' -> string(c);
      case '(' -> take(1, Token.OPEN_PAREN);
      case ')' -> take(1, Token.CLOSE_PAREN);
      case '[' -> take(1, Token.OPEN_BRACKET);
      case ']' -> take(1, Token.CLOSE_BRACKET);
      case '{' -> take(1, Token.OPEN_BRACE);
      case '}' -> take(1, Token.CLOSE_BRACE);
      case ':' -> take(1, Token.COLON);
      case ';' -> take(1, Token.SEMICOLON);
      case ',' -> take(1, Token.COMMA);
      case '/' -> peek(1) == '*' ? comment() : take(1, Token.DELIM);
      case '#' -> isName(peek(1)) || isEscape(1) ? marked(Token.HASH) : take(1, Token.DELIM);
      case '@' -> startsName(1) ? marked(Token.AT_KEYWORD) : take(1, Token.DELIM);
      case '<' -> has("<!--") ? take(4, Token.HTML_COMMENT_MARK) : take(1, Token.DELIM);
      default -> word(c);
    };
  }

  private Token word(int c) {
    if (c == '-' && has("-->")) {
      return take(3, Token.HTML_COMMENT_MARK);
    }
    if (startsName(0)) {
      return identLike();
    }
    int sign = c == '+' || c == '-' ? 1 : 0;
    boolean number = isDigit(peek(sign)) || (peek(sign) == '.' && isDigit(peek(sign + 1)));
    return number ? numeric() : take(1, Token.DELIM);
  }

  private Token take(int length, Token kind) {
    at += length;
    return kind;
  }

  private boolean has(String expected) {
    for (int i = 0; i < expected.length(); i++) {
      if (peek(i) != expected.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private Token space() {
    while (at < text.length && isSpace(text[at])) {
      at++;
    }
    return Token.SPACE;
  }

  private Token comment() {
    int start = at;
    for (at += 2; at + 1 < text.length; at++) {
      if (text[at] == '*' && text[at + 1] == '/') {
        return take(2, Token.COMMENT);
      }
    }
    return unclosed(start, "comment", "*/", Token.COMMENT);
  }

  private Token unclosed(int start, String what, String ending, Token kind) {
    problems.warn(start, start + 1, "this " + what + " is never closed");
    append(ending);
    at = text.length;
    return kind;
  }

  private Token string(int quote) {
    int start = at++;
    for (int c = peek(0); c != EOF; c = peek(0)) {
      if (c == quote) {
        return take(1, Token.STRING);
      }
      if (isNewline(c)) {
        problems.warn(start, at, "this string is not closed on its line");
        return Token.BAD_STRING;
      }
      if (c == '\\' && peek(1) == EOF) {
        // A last backslash stands for nothing, and so does one before a line break.
        append("\n");
      }
      at = c == '\\' ? Escapes.end(text, at, text.length) : at + 1;
    }
    return unclosed(start, "string", Character.toString(quote), Token.STRING);
  }

  private boolean isEscape(int ahead) {
    return peek(ahead) == '\\' && !isNewline(peek(ahead + 1));
  }

  private boolean startsName(int ahead) {
    int first = peek(ahead) == '-' ? ahead + 1 : ahead;
    return isNameStart(peek(first)) || isEscape(first) || (first > ahead && peek(first) == '-');
  }

  private Token marked(Token kind) {
    at++;
    name();
    return kind;
  }

  private void name() {
    while (true) {
      at = Escapes.plainNameEnd(text, at);
      if (!isEscape(0)) {
        return;
      }
      escape();
    }
  }

  private void escape() {
    if (peek(1) == EOF) {
      problems.warn(at, at + 1, "the file ends in a backslash");
      append("fffd ");
    }
    at = Escapes.end(text, at, text.length);
  }

  private Token numeric() {
    at += peek(0) == '+' || peek(0) == '-' ? 1 : 0;
    digits();
    if (peek(0) == '.' && isDigit(peek(1))) {
      at++;
      digits();
    }
    int sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
    if ((peek(0) | 0x20) == 'e' && isDigit(peek(1 + sign))) {
      at += 1 + sign;
      digits();
    }
    if (startsName(0)) {
      name();
      return Token.DIMENSION;
    }
    return peek(0) == '%' ? take(1, Token.PERCENTAGE) : Token.NUMBER;
  }

  private void digits() {
    while (isDigit(peek(0))) {
      at++;
    }
  }

  private Token identLike() {
    int start = at;
    name();
    if (peek(0) != '(') {
      return Token.IDENT;
    }
    boolean mayBeUrl = (text[start] | 0x20) == 'u' || text[start] == '\\';
    boolean url = mayBeUrl && Escapes.lowerCase(Escapes.decode(text, start, at)).equals("url");
    at++;
    int blanks = 0;
    while (url && isSpace(peek(blanks))) {
      blanks++;
    }
    return url && peek(blanks) != '"' && peek(blanks) != '\'' ? url(start) : Token.FUNCTION;
  }

  private Token url(int start) {
    space();
    boolean bad = false;
    for (int c = peek(0); c != ')' && c != EOF; c = peek(0)) {
      if (isEscape(0)) {
        escape();
      } else if (isSpace(c)) {
        space();
        bad |= peek(0) != ')' && peek(0) != EOF;
      } else {
        bad |= c == '"' || c == '\'' || c == '(' || c == '\\' || c == 0x7F || (c > 0 && c < ' ');
        at++;
      }
    }
    if (bad) {
      problems.warn(start, at, "this URL needs quotes, so browsers ignore it");
    }
    Token kind = bad ? Token.BAD_URL : Token.URL;
    return peek(0) == EOF ? unclosed(start, "URL", ")", kind) : take(1, kind);
  }
}
