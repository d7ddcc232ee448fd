package org.cjsify.lang.spider;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import org.cjsify.js.parse.Chars;
import org.cjsify.source.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The parser's cursor: one token, read on demand. It never runs ahead, because only the parser
 * knows whether a slash starts a regular expression and whether a parenthesis resumes a string.
 */
final class Lexer {
  /** Whole numbers of up to this many digits are exact in a double. */
  private static final int EXACT_DIGITS = 15;

  /** With more significant hexadecimal digits than this, a number is infinite. */
  private static final int FINITE_HEX_DIGITS = 256;

  private final byte[] text;
  private final Words words;
  private @Nullable StringScanner string;

  Token token = Token.END;
  int start;
  int end;

  /** A word's spelling, or a string's text. */
  String value = "";

  double number;

  /** How many constructs are open round the token. */
  int depth;

  Lexer(byte[] text, Words words) {
    this.text = text;
    this.words = words;
    moveTo(at(0) == '#' && at(1) == '!' ? lineEnd(0) : 0);
  }

  void next() {
    moveTo(end);
  }

  /** Reads the first token at or after {@code offset}. */
  void moveTo(int offset) {
    start = skipSpace(offset);
    end = start + 1;
    if (start == text.length) {
      end = start;
      token = Token.END;
      return;
    }
    byte c = text[start];
    if (Characters.isDigit(c) || (c == '.' && Characters.isDigit(at(end)))) {
      token = scanNumber();
    } else if (c < 0 || c == '\\' || Characters.isAsciiNamePart(c)) {
      token = scanWord();
    } else if (c == '"' || c == '\'') {
      scanString(new StringScanner(text, start));
    } else {
      token = scanPunctuation(c);
    }
  }

  /** The token after this one. */
  Token peek() {
    int here = start;
    next();
    Token following = token;
    moveTo(here);
    return following;
  }

  boolean match(Token wanted) {
    if (token != wanted) {
      return false;
    }
    next();
    return true;
  }

  void expect(Token wanted) {
    if (!match(wanted)) {
      throw expected("'" + wanted.text + "'");
    }
  }

  /** Takes any word, reserved or not. */
  String word() {
    if (!token.isWord()) {
      throw expected("a name");
    }
    String word = value;
    next();
    return word;
  }

  /** Whether this token is a caret with a parenthesis right after it. */
  boolean atCurry() {
    return token == Token.CARET && at(end) == '(';
  }

  /** Rereads {@code <-} as a comparison, leaving its minus sign for the next token. */
  void splitLeftArrow() {
    token = Token.LESS;
    end = start + 1;
  }

  void enter() {
    if (++depth > Limits.MAX_NESTING) {
      throw error(Limits.TOO_DEEP);
    }
  }

  void leave() {
    depth--;
  }

  Mistake error(String problem) {
    return new Mistake(start, end, problem);
  }

  Mistake expected(String wanted) {
    return error("expected " + wanted + " but found " + describe());
  }

  Mistake unexpected() {
    return error("unexpected " + describe());
  }

  private String describe() {
    return switch (token) {
      case END -> "end of file";
      case NUMBER -> "number";
      case STRING, STRING_PART -> "string";
      case NAME -> "name '" + value + "'";
      case RESERVED -> "reserved word '" + value + "'";
      default -> (token.isWord() ? "keyword '" : "'") + token.text + "'";
    };
  }

  private int at(int offset) {
    return offset < text.length ? text[offset] : 0;
  }

  private int skipSpace(int from) {
    int offset = from;
    while (offset < text.length) {
      byte c = text[offset];
      if (c == ' ' || c == '\n') {
        offset++;
      } else if (c == '/' && at(offset + 1) == '/') {
        offset = lineEnd(offset);
      } else if (c == '/' && at(offset + 1) == '*') {
        offset = commentEnd(offset);
      } else if (c < ' ' && Characters.isSpace(Chars.codePoint(text, offset))) {
        offset += Characters.width(c);
      } else {
        break;
      }
    }
    return offset;
  }

  private int lineEnd(int from) {
    int offset = from;
    while (offset < text.length && text[offset] != '\n') {
      offset++;
    }
    return offset;
  }

  private int commentEnd(int opening) {
    for (int offset = opening + 3; offset < text.length; offset++) {
      if (text[offset] == '/' && text[offset - 1] == '*') {
        return offset + 1;
      }
    }
    throw new Mistake(opening, opening + 2, "unterminated comment");
  }

  private Token scanWord() {
    int offset = start;
    while (offset < text.length && Characters.isAsciiNamePart(text[offset])) {
      offset++;
    }
    end = offset;
    boolean plain = at(offset) >= 0 && at(offset) != '\\';
    Words.Word word = plain ? words.find(text, start, end) : words.find(unicodeWord());
    value = word.text;
    // As in JavaScript, a keyword that is spelt with an escape is neither keyword nor name.
    return plain || word.token == Token.NAME || end == offset ? word.token : Token.RESERVED;
  }

  private String unicodeWord() {
    StringBuilder word = new StringBuilder();
    end = start;
    while (end < text.length) {
      boolean escaped = text[end] == '\\' && at(end + 1) == 'u';
      int c = escaped ? Characters.hex(text, end + 2, 4) : Chars.codePoint(text, end);
      if (c < 0 || !(end == start ? Chars.isNameStart(c) : Chars.isNamePart(c))) {
        if (escaped || end == start) {
          throw unexpectedCharacter(end);
        }
        break;
      }
      word.appendCodePoint(c);
      end += escaped ? 6 : Characters.width(text[end]);
    }
    return word.toString();
  }

  private Mistake unexpectedCharacter(int offset) {
    int c = Chars.codePoint(text, offset);
    String shown = c > ' ' && c < 0x7F ? "'" + (char) c + "'" : String.format("U+%04X", c);
    String hint = c == '`' ? "; interpolate with \"\\(value)\"" : "";
    return new Mistake(
        offset, offset + Characters.width(text[offset]), "unexpected character " + shown + hint);
  }

  private Token scanNumber() {
    if (text[start] == '0' && (at(end) | 0x20) == 'x') {
      number = hexadecimal();
    } else {
      number = decimal();
    }
    if (Chars.isNamePart(Chars.codePoint(text, end))) {
      throw error("invalid number: a letter, digit or '_' cannot follow it");
    }
    return Token.NUMBER;
  }

  private double hexadecimal() {
    int first = start + 2;
    end = first;
    while (Characters.hex(text, end, 1) >= 0) {
      end++;
    }
    if (end == first) {
      throw error("invalid number: '0x' needs hexadecimal digits");
    }
    while (first < end - 1 && text[first] == '0') {
      first++;
    }
    return end - first > FINITE_HEX_DIGITS
        ? Double.POSITIVE_INFINITY
        : new BigInteger(slice(first, end), 16).doubleValue();
  }

  private double decimal() {
    int whole = digitsEnd(start);
    end = whole;
    if (text[start] == '0' && whole > start + 1) {
      throw error("invalid number: it cannot have a leading zero");
    }
    if (at(end) == '.' && at(end + 1) != '.') {
      end = digitsEnd(end + 1);
    }
    if ((at(end) | 0x20) == 'e') {
      int exponent = at(end + 1) == '+' || at(end + 1) == '-' ? end + 2 : end + 1;
      end = Characters.isDigit(at(exponent)) ? digitsEnd(exponent) : end;
    }
    if (end != whole || end - start > EXACT_DIGITS) {
      return Double.parseDouble(slice(start, end));
    }
    double sum = 0;
    for (int i = start; i < end; i++) {
      sum = sum * 10 + (text[i] - '0');
    }
    return sum;
  }

  private int digitsEnd(int from) {
    int offset = from;
    while (Characters.isDigit(at(offset))) {
      offset++;
    }
    return offset;
  }

  private String slice(int from, int to) {
    return new String(text, from, to - from, UTF_8);
  }

  /** The string that this token is a piece of. */
  StringScanner string() {
    if (string == null) {
      throw new IllegalStateException("not in a string");
    }
    return string;
  }

  /** Reads the piece of a string that follows this token: its quote, or an interpolation's end. */
  void scanString(StringScanner scanner) {
    string = scanner;
    value = scanner.piece(end);
    end = scanner.position;
    token = scanner.closed ? Token.STRING : Token.STRING_PART;
  }

  /** Rereads this slash as the start of a regular expression, and takes that. */
  Term.Regex regex() {
    int close = regexEnd();
    end = flagsEnd(close + 1);
    Term.Regex regex = new Term.Regex(start, slice(start + 1, close), slice(close + 1, end));
    next();
    return regex;
  }

  private int flagsEnd(int from) {
    int seen = 0;
    int offset = from;
    for (; Chars.isNamePart(Chars.codePoint(text, offset)); offset++) {
      // The flags u and v exclude each other, so they share a bit.
      int flag = "dgimsuy".indexOf(text[offset] == 'v' ? 'u' : text[offset]);
      if (flag < 0 || (seen & (1 << flag)) != 0) {
        throw new Mistake(offset, offset, "invalid regular expression flag");
      }
      seen |= 1 << flag;
    }
    return offset;
  }

  private int regexEnd() {
    boolean inClass = false;
    boolean escaped = false;
    for (int offset = start + 1; offset < text.length; offset += Characters.width(text[offset])) {
      int c = Chars.codePoint(text, offset);
      if (c == '\n' || c == 0x2028 || c == 0x2029) {
        break;
      }
      if (!escaped && c == '/' && !inClass) {
        return offset;
      }
      inClass = escaped ? inClass : c == '[' || (inClass && c != ']');
      escaped = !escaped && c == '\\';
    }
    throw error("unterminated regular expression");
  }

  private Token scanPunctuation(byte c) {
    return switch (c) {
      case '(' -> Token.OPEN_PAREN;
      case ')' -> Token.CLOSE_PAREN;
      case '[' -> Token.OPEN_BRACKET;
      case ']' -> Token.CLOSE_BRACKET;
      case '{' -> Token.OPEN_BRACE;
      case '}' -> Token.CLOSE_BRACE;
      case ';' -> Token.SEMICOLON;
      case ',' -> Token.COMMA;
      case '#' -> Token.HASH;
      // Of three colons, as in {a:::b}, the last two are the operator.
      case ':' -> at(end + 1) != ':' && take(':') ? Token.GLOBAL : Token.COLON;
      case '.' -> !take('.') ? Token.DOT : take('.') ? Token.THREE_DOTS : Token.TWO_DOTS;
      case '?' -> take('?') ? Token.COALESCE : Token.QUESTION;
      case '=' -> take('>') ? Token.FAT_ARROW : take('=') ? equality(Token.EQUAL) : Token.ASSIGN;
      case '!' -> take('=') ? equality(Token.NOT_EQUAL) : Token.BANG;
      case '+' -> take('+') ? Token.INCREMENT : orAssign(Token.PLUS, Token.PLUS_ASSIGN);
      case '-' -> scanMinus();
      case '*' -> take('*') ? Token.POWER : orAssign(Token.STAR, Token.STAR_ASSIGN);
      case '/' -> orAssign(Token.SLASH, Token.SLASH_ASSIGN);
      case '%' -> take('%') ? Token.MODULO : orAssign(Token.PERCENT, Token.PERCENT_ASSIGN);
      case '&' -> take('&') ? Token.AND : orAssign(Token.AMPERSAND, Token.AMPERSAND_ASSIGN);
      case '|' -> take('|') ? Token.OR : orAssign(Token.BAR, Token.BAR_ASSIGN);
      case '^' -> orAssign(Token.CARET, Token.CARET_ASSIGN);
      case '<' -> scanLess();
      case '>' -> scanGreater();
      default -> throw unexpectedCharacter(start);
    };
  }

  private Token scanMinus() {
    if (take('>')) {
      return Token.THIN_ARROW;
    }
    return take('-') ? Token.DECREMENT : orAssign(Token.MINUS, Token.MINUS_ASSIGN);
  }

  private Token scanLess() {
    if (take('<')) {
      return orAssign(Token.SHIFT_LEFT, Token.SHIFT_LEFT_ASSIGN);
    }
    return take('-') ? Token.LEFT_ARROW : orAssign(Token.LESS, Token.LESS_EQUAL);
  }

  private Token scanGreater() {
    if (!take('>')) {
      return orAssign(Token.GREATER, Token.GREATER_EQUAL);
    }
    return take('>')
        ? orAssign(Token.SHIFT_UNSIGNED, Token.SHIFT_UNSIGNED_ASSIGN)
        : orAssign(Token.SHIFT_RIGHT, Token.SHIFT_RIGHT_ASSIGN);
  }

  private Token equality(Token found) {
    if (take('=')) {
      throw error("Spider has no '" + found.text + "='; its '" + found.text + "' is strict");
    }
    return found;
  }

  private Token orAssign(Token plain, Token withEquals) {
    return take('=') ? withEquals : plain;
  }

  private boolean take(char c) {
    if (at(end) != c) {
      return false;
    }
    end++;
    return true;
  }
}
