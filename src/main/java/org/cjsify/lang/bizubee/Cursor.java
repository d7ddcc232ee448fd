package org.cjsify.lang.bizubee;

import java.util.Objects;
import org.cjsify.source.Limits;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/** The parser's place in the tokens, and the rules about lines and indentation at that place. */
final class Cursor {
  /** The level inside brackets and at the top of a file, where no line is too shallow. */
  static final int ANY_INDENT = -1;

  /** What indentation means inside one bracket or indented block. */
  private static final class Layout {
    final @Nullable Layout outer;
    final int level;

    /** The indentation of the first line of the current statement or class member. */
    int statementIndent;

    /**
     * The deepest indentation at which a line could start the next member of an object or class.
     */
    int memberIndent = ANY_INDENT;

    Layout(@Nullable Layout outer, int level) {
      this.outer = outer;
      this.level = level;
    }
  }

  private final Tokens tokens;
  private final Token[] kinds;
  private Layout layout = new Layout(null, ANY_INDENT);
  private int index;
  private int depth;

  Cursor(Tokens tokens) {
    this.tokens = tokens;
    this.kinds = tokens.kinds;
  }

  Token kind() {
    return kinds[index];
  }

  Token kind(int ahead) {
    return kinds[ahead(ahead)];
  }

  private int ahead(int count) {
    return Math.min(index + count, tokens.count - 1);
  }

  boolean at(Token kind) {
    return kinds[index] == kind;
  }

  /** Whether this token is a {@code kind} that does not start a line. */
  boolean atOnLine(Token kind) {
    return kinds[index] == kind && !tokens.firsts[index];
  }

  boolean isOnLine(int ahead, Token kind) {
    return kind(ahead) == kind && !startsLine(ahead);
  }

  boolean startsLine() {
    return tokens.firsts[index];
  }

  boolean startsLine(int ahead) {
    return tokens.firsts[ahead(ahead)];
  }

  /** Whether nothing stands between that token and the one before it. */
  boolean touchesPrevious(int ahead) {
    int at = ahead(ahead);
    return at > 0 && tokens.ends[at - 1] == tokens.starts[at];
  }

  int start() {
    return tokens.starts[index];
  }

  int start(int ahead) {
    return tokens.starts[ahead(ahead)];
  }

  String text() {
    return tokens.texts[index];
  }

  double number() {
    return Numbers.value(tokens.source.bytes(), start(), tokens.ends[index]);
  }

  /** Moves past this token, and gives its offset. */
  int advance() {
    return tokens.starts[index++];
  }

  boolean match(Token kind) {
    if (kinds[index] != kind) {
      return false;
    }
    index++;
    return true;
  }

  boolean matchOnLine(Token kind) {
    return !startsLine() && match(kind);
  }

  void expectOnLine(Token kind) {
    if (!matchOnLine(kind)) {
      throw expectedOnLine("'" + kind.text + "'");
    }
  }

  /** Requires that the line goes on, with {@code what}. */
  void stayOnLine(String what) {
    if (startsLine()) {
      throw expectedOnLine(what);
    }
  }

  /** How far ahead the token after a bracket's partner is. */
  int pastPartner(int ahead) {
    int partner = tokens.partners[ahead(ahead)];
    if (partner == Tokens.UNMATCHED) {
      // What the bracket holds cannot be told, so its contents are not to be blamed.
      throw Objects.requireNonNull(tokens.failure);
    }
    return partner + 1 - index;
  }

  boolean isClosed(int ahead) {
    return tokens.partners[ahead(ahead)] != Tokens.UNMATCHED;
  }

  /** Whether that token opens a parameter list. */
  boolean isParameters(int ahead) {
    if (kind(ahead) != Token.LEFT_PAREN) {
      return false;
    }
    int after = pastPartner(ahead);
    return kind(after).isArrow() && !startsLine(after);
  }

  /** Whether a word and a parameter list come next. */
  boolean atSignature() {
    return isOnLine(1, Token.LEFT_PAREN) && isClosed(1) && isParameters(1);
  }

  void descend() {
    if (++depth > Limits.MAX_NESTING) {
      throw error(Limits.TOO_DEEP);
    }
  }

  void ascend(int levels) {
    depth -= levels;
  }

  /** Moves past an opening bracket, and gives its offset. */
  int open() {
    push(ANY_INDENT);
    return advance();
  }

  void close(Token closer) {
    if (!match(closer)) {
      throw unexpected();
    }
    pop();
  }

  /** Starts the indented block that a header, just read, must have. */
  void indent() {
    int indent = tokens.indents[index];
    int header = Math.min(tokens.indents[index - 1], layout.statementIndent);
    if (indent <= header || at(Token.END) || kind().closes()) {
      throw failureOr(
          tokens.error(
              index - 1, "expected a block: indent the lines that belong here, or use braces"));
    }
    int memberIndent = Math.min(layout.memberIndent, indent - 1);
    push(indent);
    layout.memberIndent = memberIndent;
  }

  private void push(int level) {
    descend();
    int statementIndent = layout.statementIndent;
    layout = new Layout(layout, level);
    layout.statementIndent = statementIndent;
  }

  /** Ends the innermost bracket, indented block or class's parent. */
  void pop() {
    layout = Objects.requireNonNull(layout.outer);
    depth--;
  }

  /** Notes that a statement starts here, and gives what {@link #resumeStatement} needs. */
  int beginStatement() {
    int outer = layout.statementIndent;
    layout.statementIndent = tokens.indents[index];
    return outer;
  }

  void resumeStatement(int outer) {
    layout.statementIndent = outer;
  }

  void beginMember() {
    layout.memberIndent = startsLine() ? tokens.indents[index] : Integer.MAX_VALUE;
  }

  /** Starts a class's parent, after which any line could be the first member. */
  void beginParent() {
    push(layout.level);
    layout.memberIndent = Integer.MAX_VALUE;
  }

  /** Skips spare semicolons, and tells whether this block has another statement or member. */
  boolean blockGoesOn() {
    while (at(Token.SEMICOLON) && !isShallow(0)) {
      index++;
    }
    if (at(Token.END) || kind().closes()) {
      return false;
    }
    return !isShallow(0) || continuesLine();
  }

  void endStatement() {
    if (!startsLine() && !at(Token.SEMICOLON) && !kind().closes()) {
      throw unexpected();
    }
  }

  /** Whether that token starts a line that is less deep than the current block. */
  boolean isShallow(int ahead) {
    int at = ahead(ahead);
    return tokens.firsts[at] && tokens.indents[at] < layout.level;
  }

  /** Whether this token is an operator or access that a line break before it would not stop. */
  boolean continuesLine() {
    Token kind = kind();
    return switch (kind) {
      case PLUS, MINUS -> false;
      case DOT -> true;
      case QUESTION -> isOnLine(1, Token.DOT);
      case AND, OR, IS -> !atKey();
      default -> kind.level != Level.NONE;
    };
  }

  /** Whether this reserved word starts a member of an object or class. */
  private boolean atKey() {
    return isOnLine(1, Token.COLON)
        || (tokens.indents[index] <= layout.memberIndent && atSignature());
  }

  /** Moves past an {@code else}, {@code catch} or {@code finally} of the statement just read. */
  boolean matchClause(Token word) {
    int before = index;
    while (at(Token.SEMICOLON) && !isShallow(0)) {
      index++;
    }
    if (at(word) && !isShallow(0) && !atKey()) {
      index++;
      return true;
    }
    index = before;
    return false;
  }

  /** After an item of a list in brackets: moves past any comma, and tells if another follows. */
  boolean listGoesOn() {
    if (at(Token.COMMA)) {
      if (kind(1).closes()) {
        throw error("a list cannot end with a comma");
      }
      index++;
      return true;
    }
    return startsLine() && !kind().closes();
  }

  SourceException error(String message) {
    return failureOr(tokens.error(index, message));
  }

  SourceException errorAt(int offset, String message) {
    return failureOr(tokens.errorAt(offset, message));
  }

  /** At a token that could not be read, that fault explains any other. */
  private SourceException failureOr(SourceException error) {
    return at(Token.INVALID) ? Objects.requireNonNull(tokens.failure) : error;
  }

  SourceException unexpected() {
    return at(Token.END)
        ? afterPrevious("unexpected end of file")
        : error("unexpected " + describe());
  }

  SourceException expected(String what) {
    return at(Token.END)
        ? expectedOnLine(what)
        : error("unexpected " + describe() + ": expected " + what);
  }

  SourceException expectedOnLine(String what) {
    return startsLine()
        ? afterPrevious("expected " + what + " before the end of the line")
        : expected(what);
  }

  private SourceException afterPrevious(String message) {
    int end = tokens.ends[index - 1];
    return tokens.source.error(end, end, message);
  }

  private String describe() {
    return switch (kind()) {
      case STRING, STRING_HEAD -> "string";
      case STRING_MIDDLE, STRING_TAIL -> "'}'";
      case NUMBER -> "number";
      case UNUSED -> "reserved word '" + text() + "'";
      default -> "'" + tokens.spelling(index) + "'";
    };
  }
}
