package org.cjsify.lang.bizubee;

import org.cjsify.source.Limits;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/** Cuts a whole file into tokens. Line breaks are not tokens: each token notes its own line. */
final class Lexer {
  private static final int NOT_IMPORTING = -1;

  /** An open {@code ${}}, with the count of braces that were open outside it. */
  private record Substitution(int quote, int braces, @Nullable Substitution outer) {}

  private final Source source;
  private final byte[] text;
  private final Tokens tokens;
  private final Words words = new Words();
  private final StringScanner strings;
  private int at;
  private int start;
  private int indent;
  private boolean first;
  private int braces;
  private int brackets;
  private @Nullable Substitution substitution;

  /** The count of open braces at an {@code import} whose {@code from} is still to come. */
  private int importBraces = NOT_IMPORTING;

  private Lexer(Source source) {
    this.source = source;
    this.text = source.bytes();
    this.tokens = new Tokens(source);
    this.strings = new StringScanner(source);
  }

  static Tokens scan(Source source) {
    Lexer lexer = new Lexer(source);
    try {
      lexer.file();
    } catch (SourceException failure) {
      lexer.add(Token.INVALID, "");
      lexer.tokens.failure = failure;
    }
    Brackets.match(lexer.tokens);
    return lexer.tokens;
  }

  private void file() {
    beginLine();
    while (at < text.length) {
      start = at;
      byte b = text[at];
      switch (b) {
        case ' ', '\t' -> at++;
        case '\n' -> {
          at++;
          beginLine();
        }
        case '#' -> skipComment();
        default -> token(b);
      }
    }
    start = at;
    if (substitution != null) {
      throw strings.neverClosed(substitution.quote());
    }
    first = true;
    add(Token.END, "");
  }

  private void beginLine() {
    int lineStart = at;
    skipBlanks();
    indent = at - lineStart;
    first = true;
  }

  private void skipBlanks() {
    while (isBlank(peek(0))) {
      at++;
    }
  }

  private void skipComment() {
    while (at < text.length && text[at] != '\n') {
      at++;
    }
  }

  private void token(byte b) {
    if (isDigit(b) || (b == '.' && isDigit(peek(1)))) {
      number();
    } else if (isWordPart(b)) {
      word();
    } else if (b == '\'') {
      String value = strings.raw(at);
      at = strings.end();
      add(Token.STRING, value);
    } else if (b == '"') {
      richText(at, Token.STRING, Token.STRING_HEAD);
    } else if (b == '}' && substitution != null && substitution.braces() == braces) {
      int quote = substitution.quote();
      substitution = substitution.outer();
      richText(quote, Token.STRING_TAIL, Token.STRING_MIDDLE);
    } else {
      Token kind = symbol(b);
      at += kind.text.length();
      noteSymbol(kind);
      add(kind, "");
    }
  }

  private void number() {
    at = Numbers.end(text, at);
    if (isWordPart(peek(0))) {
      skipWord();
      throw source.error(start, at, "malformed number");
    }
    add(Token.NUMBER, "");
  }

  private void word() {
    skipWord();
    Words.Word word = words.find(text, start, at);
    if (text[start] == '_') {
      tokens.underscored.add(word.text);
    }
    if (word.kind == Token.IMPORT && !followsAccess()) {
      importBraces = braces;
    }
    add(word.kind, word.text);
    if (word.kind == Token.FROM && importBraces == braces) {
      importBraces = NOT_IMPORTING;
      path();
    }
  }

  private void skipWord() {
    while (at < text.length && isWordPart(text[at])) {
      at++;
    }
  }

  private boolean followsAccess() {
    int last = tokens.count - 1;
    return last >= 0
        && (tokens.kinds[last] == Token.DOT
            || (tokens.kinds[last] == Token.AT && tokens.ends[last] == start));
  }

  /** An import's path, unless it is missing or in quotes. */
  private void path() {
    skipBlanks();
    if (peek(0) == '\'' || peek(0) == '"') {
      return;
    }
    start = at;
    while (at < text.length && text[at] != '\n' && text[at] != '#' && text[at] != ';') {
      at++;
    }
    while (at > start && isBlank(text[at - 1])) {
      at--;
    }
    if (at > start) {
      add(Token.PATH, source.text(start, at));
    }
  }

  private void richText(int quote, Token ifLast, Token ifMore) {
    String value = strings.rich(quote, at + 1);
    at = strings.end();
    boolean last = text[at - 1] == '"';
    if (!last) {
      substitution = new Substitution(quote, braces, substitution);
    }
    add(last ? ifLast : ifMore, value);
  }

  private void noteSymbol(Token kind) {
    if (kind == Token.LEFT_BRACE) {
      braces++;
    } else if (kind == Token.RIGHT_BRACE) {
      braces--;
    } else if (kind == Token.COLON || kind == Token.LEFT_PAREN) {
      // That "import" was a key or a method's name.
      importBraces = NOT_IMPORTING;
    }
  }

  private Token symbol(byte b) {
    return switch (b) {
      case '(' -> Token.LEFT_PAREN;
      case ')' -> Token.RIGHT_PAREN;
      case '[' -> Token.LEFT_BRACKET;
      case ']' -> Token.RIGHT_BRACKET;
      case '{' -> Token.LEFT_BRACE;
      case '}' -> Token.RIGHT_BRACE;
      case ',' -> Token.COMMA;
      case ';' -> Token.SEMICOLON;
      case ':' -> Token.COLON;
      case '@' -> Token.AT;
      case '~' -> Token.TILDE;
      case '.' -> peek(1) == '.' && peek(2) == '.' ? Token.ELLIPSIS : Token.DOT;
      default -> operator(b, peek(1));
    };
  }

  private Token operator(byte b, int next) {
    refuseJavaScript(b, next);
    boolean equals = next == '=';
    return switch (b) {
      case '?' -> Token.QUESTION;
      case '&' -> Token.AMPERSAND;
      case '+' -> equals ? Token.PLUS_ASSIGN : Token.PLUS;
      case '*' -> equals ? Token.STAR_ASSIGN : Token.STAR;
      case '%' -> equals ? Token.PERCENT_ASSIGN : Token.PERCENT;
      case '^' -> equals ? Token.CARET_ASSIGN : Token.CARET;
      case '!' -> equals ? Token.NOT_EQUAL : Token.BANG;
      case '-' -> either('>', Token.THIN_ARROW, Token.MINUS_ASSIGN, Token.MINUS);
      case '=' -> either('>', Token.FAT_ARROW, Token.EQUAL, Token.ASSIGN);
      case '<' -> either('<', Token.YIELD_LEFT, Token.LESS_EQUAL, Token.LESS);
      case '>' ->
          next == '|'
              ? Token.RETURN_RIGHT
              : either('>', Token.YIELD_RIGHT, Token.GREATER_EQUAL, Token.GREATER);
      case '/' ->
          either(
              '/',
              peek(2) == '=' ? Token.FLOOR_ASSIGN : Token.FLOOR,
              Token.SLASH_ASSIGN,
              Token.SLASH);
      default -> {
        if (b != '|' || next != '<') {
          throw unexpectedCharacter();
        }
        yield Token.RETURN_LEFT;
      }
    };
  }

  private Token either(char second, Token withSecond, Token withEquals, Token alone) {
    int next = peek(1);
    if (next == second) {
      return withSecond;
    }
    return next == '=' ? withEquals : alone;
  }

  private void refuseJavaScript(byte b, int next) {
    if ((b == '=' || b == '!') && next == '=' && peek(2) == '=') {
      throw foreignOperator(3, b == '=' ? "write '=='" : "write '!='");
    }
    if (b == next) {
      switch (b) {
        case '&' -> throw foreignOperator(2, "write 'and'");
        case '|' -> throw foreignOperator(2, "write 'or'");
        case '*' -> throw foreignOperator(2, "write '^'");
        case '?' -> throw foreignOperator(2, "test the value with one '?'");
        default -> {}
      }
    }
  }

  private SourceException foreignOperator(int length, String advice) {
    String operator = source.text(at, at + length);
    return source.error(at, at + length, "Bizubee has no '" + operator + "': " + advice);
  }

  private SourceException unexpectedCharacter() {
    int end = at + 1;
    while (end < text.length && (text[end] & 0xc0) == 0x80) {
      end++;
    }
    int character = source.text(at, end).codePointAt(0);
    boolean visible = (character > ' ' && character < 0x7f) || Character.isLetter(character);
    String shown = visible ? "'" + source.text(at, end) + "'" : String.format("U+%04X", character);
    return source.error(at, end, "unexpected character " + shown);
  }

  private void add(Token kind, String value) {
    // The parser counts levels too, but only once the tokens of the whole file fill the heap.
    brackets += (kind.opens() ? 1 : 0) - (kind.closes() ? 1 : 0);
    if (kind.opens() && brackets > Limits.MAX_NESTING) {
      throw source.error(start, at, Limits.TOO_DEEP);
    }
    tokens.add(kind, start, at, value, indent, first);
    first = false;
  }

  private int peek(int ahead) {
    return at + ahead < text.length ? text[at + ahead] : 0;
  }

  private static boolean isBlank(int b) {
    return b == ' ' || b == '\t';
  }

  private static boolean isDigit(int b) {
    return b >= '0' && b <= '9';
  }

  private static boolean isWordPart(int b) {
    return (b >= 'a' && b <= 'z') || (b >= 'A' && b <= 'Z') || isDigit(b) || b == '_' || b == '$';
  }
}
