package org.cjsify.js.parse;

import java.util.Arrays;
import org.cjsify.js.ast.Operator;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/**
 * Cuts UTF-8 into tokens, one at a time, and holds the current one in its fields. Only the parser
 * knows where a regular expression or the rest of a template is due, so it asks for those.
 */
public class Lexer {
  /**
   * The tokens that are always one character, by that. The quick JIT tries a switch case by case.
   */
  private static final int[] PUNCTUATION = punctuation();

  /** A {@link Token}. */
  public int kind = Token.END;

  public int start;
  public int end;
  public int previousEnd;

  /** Whether a line ends between the previous token and this one. */
  public boolean newlineBefore;

  /** The word, if the token is one or a private name. */
  public Name name;

  /** What the token means between two operands, if anything. */
  public @Nullable Operator operator;

  /** Whether a line ends before the token that {@link #peek} last saw. */
  public boolean newlineBeforePeeked;

  /** The word that {@link #peek} last saw, if it saw one. */
  public Name peekedName;

  protected final Source source;
  protected final byte[] text;

  final Names names;
  final Comments comments;
  final LiteralScanner literals;
  int[] tokenStarts;
  int tokenCount;
  boolean htmlComments = true;
  boolean sawHtmlComment;
  int htmlCommentAt;

  /**
   * Whether the text has the tokens {@code !--}, which after {@code <} would open such a comment.
   */
  boolean sawNotDecrement;

  /** Whether some tokens were never scanned, so that {@link #names} may lack their words. */
  private boolean skippedWords;

  /** Stands before the first token. It adds the file's words to {@code names}. */
  public Lexer(Source source, Names names) {
    this(source, names, new int[Math.min(source.bytes().length / 6, 1 << 22) + 16]);
  }

  /** The same, with an array to record the tokens in for as long as they fit. */
  Lexer(Source source, Names names, int[] tokenStarts) {
    this.source = source;
    this.text = source.bytes();
    this.names = names;
    this.name = names.intern("");
    this.peekedName = name;
    this.comments = new Comments(source);
    this.literals = new LiteralScanner(source);
    this.tokenStarts = tokenStarts;
    this.end = comments.hashbangEnd;
  }

  /** Moves to the next token. */
  public final void next() {
    if (kind != Token.END) {
      if (tokenCount == tokenStarts.length) {
        tokenStarts = Arrays.copyOf(tokenStarts, tokenCount * 2);
      }
      tokenStarts[tokenCount++] = start;
    }
    previousEnd = end;
    newlineBefore = false;
    scan(end);
  }

  /** The kind of the token after this one, which must not start a regular expression. */
  public final int peek() {
    int savedKind = kind;
    int savedStart = start;
    int savedEnd = end;
    boolean savedNewline = newlineBefore;
    Name savedName = name;
    Operator savedOperator = operator;
    newlineBefore = false;
    scan(end);
    int peeked = kind;
    newlineBeforePeeked = newlineBefore;
    peekedName = name;
    kind = savedKind;
    start = savedStart;
    end = savedEnd;
    newlineBefore = savedNewline;
    name = savedName;
    operator = savedOperator;
    return peeked;
  }

  /** Moves to the first token at or after {@code offset}, as if this one ended there. */
  final void nextAfter(int offset) {
    end = offset;
    next();
  }

  /** Moves past a function that starts at this token, and whose tokens another lexer has found. */
  final void skipFunction(int[] starts) {
    int count = tokenCount + starts.length;
    if (count > tokenStarts.length) {
      tokenStarts = Arrays.copyOf(tokenStarts, count * 2);
    }
    System.arraycopy(starts, 0, tokenStarts, tokenCount, starts.length);
    skippedWords = true;
    // The closing brace becomes the current token, which is recorded on leaving it.
    tokenCount = count - 1;
    start = tokenStarts[tokenCount];
    nextAfter(start + 1);
  }

  /** Whether the word is a keyword, or one of the tokens so far. */
  final boolean hasWord(String word) {
    if (skippedWords) {
      Lexer again = new Lexer(source, names, new int[0]);
      for (int i = 0; i < tokenCount; i++) {
        if (mayStartWord(text[tokenStarts[i]])) {
          again.scan(tokenStarts[i]);
        }
      }
      skippedWords = false;
    }
    return names.has(word);
  }

  private static boolean mayStartWord(byte first) {
    return first < 0 || first == '\\' || first == '#' || Chars.isNameStart(first);
  }

  /** The present place, for {@link #rewind}. */
  final long mark() {
    return (long) tokenCount << Integer.SIZE | previousEnd;
  }

  final void rewind(long mark) {
    tokenCount = (int) (mark >> Integer.SIZE);
    previousEnd = (int) mark;
    end = Math.max(previousEnd, comments.hashbangEnd);
    newlineBefore = false;
    scan(end);
  }

  /** The byte at {@code offset}, or -1 past the end. */
  public final int at(int offset) {
    return offset < text.length ? text[offset] : -1;
  }

  /** Reads the first token at or after {@code from}. */
  protected void scan(int from) {
    byte[] bytes = text;
    operator = null;
    int at = from;
    while (at < bytes.length) {
      int b = bytes[at];
      if (b == ' ' || b == '\t') {
        at++;
      } else if (b == '\n') {
        newlineBefore = true;
        at++;
      } else if (b > '9' && Chars.ASCII_NAME_PART[b]) {
        start = at;
        word(at);
        return;
      } else if (b > 0 && PUNCTUATION[b] != Token.END) {
        kind = PUNCTUATION[b];
        start = at;
        end = at + 1;
        return;
      } else {
        start = at;
        at = symbol(b, at);
        if (at == start) {
          return;
        }
      }
    }
    start = at;
    token(Token.END, 0);
  }

  /** Reads the token at {@code at} and returns {@code at}, or returns the end of what it skips. */
  private int symbol(int b, int at) {
    switch (b) {
      case '.' -> dot(at);
      case '=' -> equalsSign(at);
      case '"', '\'' -> token(Token.STRING, literals.string(at) - at);
      case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> number(at);
      case '$' -> word(at);
      case '!' -> exclamation(at);
      case '?' -> question(at);
      case '+' -> sign(at, Token.INCREMENT, Token.PLUS, Operator.ADD, Operator.ADD_ASSIGN);
      case '*' -> star(at);
      case '&' -> ampersand(at);
      case '|' -> bar(at);
      case '>' -> greater(at);
      case '%' -> binaryOrAssign(1, Operator.REMAINDER, Operator.REMAINDER_ASSIGN);
      case '^' -> binaryOrAssign(1, Operator.BIT_XOR, Operator.BIT_XOR_ASSIGN);
      case '#' -> privateName(at);
      case '/' -> {
        return slash(at);
      }
      case '-' -> {
        return minus(at);
      }
      case '<' -> {
        return less(at);
      }
      default -> {
        return unusual(at);
      }
    }
    return at;
  }

  private static int[] punctuation() {
    int[] kinds = new int[128];
    Arrays.fill(kinds, Token.END);
    kinds['('] = Token.OPEN_PAREN;
    kinds[')'] = Token.CLOSE_PAREN;
    kinds['['] = Token.OPEN_BRACKET;
    kinds[']'] = Token.CLOSE_BRACKET;
    kinds['{'] = Token.OPEN_BRACE;
    kinds['}'] = Token.CLOSE_BRACE;
    kinds[','] = Token.COMMA;
    kinds[';'] = Token.SEMICOLON;
    kinds[':'] = Token.COLON;
    kinds['~'] = Token.TILDE;
    kinds['@'] = Token.AT;
    kinds['`'] = Token.TEMPLATE;
    return kinds;
  }

  private void token(int tokenKind, int length) {
    kind = tokenKind;
    end = start + length;
  }

  private void word(int from) {
    byte[] bytes = text;
    boolean[] parts = Chars.ASCII_NAME_PART;
    int hash = 0;
    long tail = 0;
    int at = from;
    for (; at < bytes.length; at++) {
      int b = bytes[at];
      if (!parts[b & 0xFF]) {
        if (b < 0 || b == '\\') {
          unusualWord(from);
          return;
        }
        break;
      }
      hash = hash * Names.HASH_FACTOR + b;
      tail = tail << Byte.SIZE | b;
    }
    Name word = names.intern(bytes, from, at - from, hash, tail);
    name = word;
    kind = word.kind;
    operator = word.operator;
    end = at;
  }

  private void unusualWord(int from) {
    end = literals.name(from);
    if (end == from) {
      throw unexpectedCharacter(from);
    }
    name = names.intern(literals.name);
    boolean escaped = name.length != end - from;
    kind = escaped ? Token.NAME : name.kind;
    operator = escaped ? null : name.operator;
  }

  private void privateName(int at) {
    end = literals.name(at + 1);
    if (end == at + 1) {
      throw unexpectedCharacter(at);
    }
    name = names.intern("#" + literals.name);
    kind = Token.PRIVATE_NAME;
  }

  private int unusual(int at) {
    int c = Chars.codePoint(text, at);
    if (Chars.isLineEnd(text, at)) {
      newlineBefore = true;
    } else if (c != 0x0B && c != '\f' && !Chars.isWideSpace(c)) {
      unusualWord(at);
      return at;
    }
    return at + Chars.width(text[at]);
  }

  private SourceException unexpectedCharacter(int at) {
    int c = Chars.codePoint(text, at);
    String shown =
        c > ' ' && c < 0x7F ? "'" + (char) c + "'" : String.format("character U+%04X", c);
    return source.error(at, at + Chars.width(text[at]), "unexpected " + shown);
  }

  private void number(int at) {
    end = literals.number(at);
    kind = text[end - 1] == 'n' ? Token.BIGINT : Token.NUMBER;
  }

  private void dot(int at) {
    int next = at(at + 1);
    if (Chars.isDigit(next)) {
      number(at);
    } else if (next == '.' && at(at + 2) == '.') {
      token(Token.ELLIPSIS, 3);
    } else {
      token(Token.DOT, 1);
    }
  }

  private void binary(int length, Operator meaning) {
    token(Token.BINARY, length);
    operator = meaning;
  }

  private void binaryOrAssign(int length, Operator plain, Operator assigning) {
    if (at(start + length) == '=') {
      token(Token.COMPOUND_ASSIGN, length + 1);
      operator = assigning;
    } else {
      binary(length, plain);
    }
  }

  /** An operator of one character that has a kind of its own, since it has other uses too. */
  private void versatile(int ownKind, Operator plain, Operator assigning) {
    binaryOrAssign(1, plain, assigning);
    if (kind == Token.BINARY) {
      kind = ownKind;
    }
  }

  private void equalsSign(int at) {
    int next = at(at + 1);
    if (next == '=') {
      equality(at, Operator.LOOSE_EQUAL, Operator.STRICT_EQUAL);
    } else if (next == '>') {
      token(Token.ARROW, 2);
    } else {
      token(Token.ASSIGN, 1);
      operator = Operator.ASSIGN;
    }
  }

  private void exclamation(int at) {
    if (at(at + 1) == '=') {
      equality(at, Operator.LOOSE_NOT_EQUAL, Operator.STRICT_NOT_EQUAL);
    } else {
      token(Token.NOT, 1);
      sawNotDecrement |= at(at + 1) == '-' && at(at + 2) == '-';
    }
  }

  private void equality(int at, Operator loose, Operator strict) {
    if (at(at + 2) == '=') {
      binary(3, strict);
    } else {
      binary(2, loose);
    }
  }

  private void question(int at) {
    int next = at(at + 1);
    if (next == '?') {
      binaryOrAssign(2, Operator.NULLISH, Operator.NULLISH_ASSIGN);
    } else if (next == '.' && !Chars.isDigit(at(at + 2))) {
      token(Token.QUESTION_DOT, 2);
    } else {
      token(Token.QUESTION, 1);
    }
  }

  private void sign(int at, int doubled, int single, Operator plain, Operator assigning) {
    if (at(at + 1) == text[at]) {
      token(doubled, 2);
    } else {
      versatile(single, plain, assigning);
    }
  }

  private int minus(int at) {
    boolean firstOnLine = newlineBefore || end == 0;
    if (firstOnLine && htmlComments && Chars.startsWith(text, at, "-->")) {
      return htmlComment(at);
    }
    sign(at, Token.DECREMENT, Token.MINUS, Operator.SUBTRACT, Operator.SUBTRACT_ASSIGN);
    return at;
  }

  private int htmlComment(int at) {
    sawHtmlComment = true;
    htmlCommentAt = at;
    return comments.lineEnd(at);
  }

  private void star(int at) {
    if (at(at + 1) == '*') {
      binaryOrAssign(2, Operator.POWER, Operator.POWER_ASSIGN);
    } else {
      versatile(Token.STAR, Operator.MULTIPLY, Operator.MULTIPLY_ASSIGN);
    }
  }

  private int slash(int at) {
    int next = at(at + 1);
    if (next == '/') {
      return skipLineComment(at);
    }
    if (next == '*') {
      int after = comments.skipBlock(at);
      newlineBefore |= comments.spannedLines;
      return after;
    }
    versatile(Token.SLASH, Operator.DIVIDE, Operator.DIVIDE_ASSIGN);
    return at;
  }

  /** Returns the end of the {@code //} comment at {@code at}. */
  protected int skipLineComment(int at) {
    return comments.skipLine(at);
  }

  private void ampersand(int at) {
    if (at(at + 1) == '&') {
      binaryOrAssign(2, Operator.AND, Operator.AND_ASSIGN);
    } else {
      binaryOrAssign(1, Operator.BIT_AND, Operator.BIT_AND_ASSIGN);
    }
  }

  private void bar(int at) {
    if (at(at + 1) == '|') {
      binaryOrAssign(2, Operator.OR, Operator.OR_ASSIGN);
    } else {
      binaryOrAssign(1, Operator.BIT_OR, Operator.BIT_OR_ASSIGN);
    }
  }

  private int less(int at) {
    int next = at(at + 1);
    if (next == '<') {
      binaryOrAssign(2, Operator.SHIFT_LEFT, Operator.SHIFT_LEFT_ASSIGN);
    } else if (next == '=') {
      binary(2, Operator.LESS_EQUAL);
    } else if (next == '!' && htmlComments && Chars.startsWith(text, at, "<!--")) {
      return htmlComment(at);
    } else {
      binary(1, Operator.LESS);
    }
    return at;
  }

  private void greater(int at) {
    int next = at(at + 1);
    if (next == '=') {
      binary(2, Operator.GREATER_EQUAL);
    } else if (next != '>') {
      binary(1, Operator.GREATER);
    } else if (at(at + 2) == '>') {
      binaryOrAssign(3, Operator.SHIFT_RIGHT_UNSIGNED, Operator.SHIFT_RIGHT_UNSIGNED_ASSIGN);
    } else {
      binaryOrAssign(2, Operator.SHIFT_RIGHT, Operator.SHIFT_RIGHT_ASSIGN);
    }
  }

  /** Reads the current token, which starts with a slash, again as a regular expression. */
  final void rescanRegex() {
    token(Token.REGEX, literals.regex(start) - start);
  }

  /** Extends the current backquote or closing brace over the template's next piece of text. */
  final void rescanTemplatePiece(int templateStart) {
    int pieceEnd = literals.templatePiece(start);
    if (pieceEnd < 0) {
      throw source.error(templateStart, templateStart + 1, "unterminated template");
    }
    token(Token.TEMPLATE, pieceEnd - start);
  }
}
