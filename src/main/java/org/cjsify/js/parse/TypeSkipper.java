package org.cjsify.js.parse;

import java.util.HashSet;
import java.util.Set;
import org.cjsify.js.ast.Operator;
import org.cjsify.source.SourceException;

/**
 * Steps over TypeScript's types, and builds nothing. Where a type is only one reading of the text,
 * it can try that reading and go back.
 */
final class TypeSkipper {
  /** What the parser may try. */
  enum Guess {
    /** {@code <T>} after an operand, as in {@code f<T>(x)}. */
    TYPE_ARGUMENTS,
    /** {@code <T>} before the parameters of an arrow. */
    ARROW_TYPE_PARAMETERS,
    /** {@code : T} before {@code =>}. */
    ARROW_RETURN_TYPE,
    /** The name or pattern that starts a function type's parameters. */
    FIRST_PARAMETER
  }

  /** Ends a wrong guess. A located error would cost too much for every {@code a < b}. */
  private static final class WrongGuess extends RuntimeException {
    private static final long serialVersionUID = 1L;

    WrongGuess() {
      super(null, null, false, false);
    }
  }

  private final ModuleParser parser;
  private final Lexer lexer;
  private final TypeMemberSkipper members;

  /** Where type arguments failed to parse. Without it {@code a < b < c < …} is quadratic. */
  private final Set<Integer> notArguments = new HashSet<>();

  private boolean guessing;

  TypeSkipper(ModuleParser parser) {
    this.parser = parser;
    this.lexer = parser.lexer;
    this.members = new TypeMemberSkipper(parser, this);
  }

  /** Steps over what is guessed and returns true, or stays and returns false. */
  boolean tries(Guess guess) {
    long mark = lexer.mark();
    int depth = parser.depth;
    boolean outer = guessing;
    guessing = true;
    boolean right;
    try {
      right = skip(guess);
    } catch (WrongGuess | SourceException e) {
      right = false;
    }
    guessing = outer;
    if (!right) {
      parser.depth = depth;
      lexer.rewind(mark);
    }
    return right;
  }

  private boolean skip(Guess guess) {
    return switch (guess) {
      case TYPE_ARGUMENTS -> {
        argumentList();
        // In a < b >> c and a < b >= c the sign is an operator's.
        yield lexer.operator == Operator.GREATER && eatGreater() && mayFollowArguments();
      }
      case ARROW_TYPE_PARAMETERS -> {
        typeParameters();
        yield parser.at(Token.OPEN_PAREN);
      }
      case ARROW_RETURN_TYPE -> {
        annotation();
        yield parser.at(Token.ARROW);
      }
      case FIRST_PARAMETER -> members.startsParameters();
    };
  }

  /** After {@code a<b>}, what could start an operand makes the signs comparisons. */
  private boolean mayFollowArguments() {
    if (parser.at(Token.OPEN_PAREN) || parser.at(Token.TEMPLATE)) {
      return true;
    }
    if (parser.at(Token.PLUS)
        || parser.at(Token.MINUS)
        || lexer.operator == Operator.LESS
        || lexer.at(lexer.start) == '>') {
      return false;
    }
    return lexer.newlineBefore || parser.at(Token.AS) || parser.atWord("satisfies") || !atOperand();
  }

  private boolean atOperand() {
    return switch (lexer.kind) {
      case Token.CLASS,
          Token.FALSE,
          Token.FUNCTION,
          Token.IMPORT,
          Token.NEW,
          Token.NULL,
          Token.SUPER,
          Token.THIS,
          Token.TRUE,
          Token.OPEN_BRACKET,
          Token.OPEN_BRACE,
          Token.NUMBER,
          Token.BIGINT,
          Token.STRING,
          Token.PRIVATE_NAME,
          Token.AT ->
          true;
      default ->
          Token.isIdentifier(lexer.kind)
              || Token.isPrefixOperator(lexer.kind)
              || lexer.operator == Operator.DIVIDE_ASSIGN;
    };
  }

  RuntimeException unexpected() {
    return guessing ? new WrongGuess() : parser.unexpected();
  }

  void expect(int kind) {
    if (!parser.eat(kind)) {
      throw unexpected();
    }
  }

  void word() {
    if (!Token.isWord(lexer.kind)) {
      throw unexpected();
    }
    lexer.next();
  }

  /** A colon and a type, if they are there. Returns whether they were. */
  boolean annotation() {
    if (!parser.eat(Token.COLON)) {
      return false;
    }
    type();
    return true;
  }

  void type() {
    type(true);
  }

  /** In {@code A extends B ? C : D}, the type {@code B} may not be conditional itself. */
  private void type(boolean conditional) {
    parser.enter();
    boolean tested = union(conditional);
    while (conditional && (tested || (parser.at(Token.EXTENDS) && !lexer.newlineBefore))) {
      if (!tested) {
        lexer.next();
        type(false);
      }
      expect(Token.QUESTION);
      type();
      expect(Token.COLON);
      tested = union(true);
    }
    parser.leave();
  }

  /**
   * Returns whether it has read a conditional's test, as it does in {@code infer A extends B ?}.
   */
  private boolean union(boolean conditional) {
    eatJoiner();
    do {
      if (operand() && conditional && parser.at(Token.QUESTION)) {
        return true;
      }
    } while (eatJoiner());
    return false;
  }

  private boolean eatJoiner() {
    if (lexer.operator != Operator.BIT_OR && lexer.operator != Operator.BIT_AND) {
      return false;
    }
    lexer.next();
    return true;
  }

  /** Returns whether it was an {@code infer} with a constraint. */
  private boolean operand() {
    // Most types are names with a capital, which no keyword has.
    int initial = lexer.at(lexer.start);
    if (initial >= 'A' && initial <= 'Z') {
      nameRest();
      indexes();
      return false;
    }
    while (parser.atWord("keyof") || parser.atWord("readonly") || atBeforeWord("unique")) {
      lexer.next();
    }
    if (atBeforeWord("infer")) {
      lexer.next();
      lexer.next();
      if (parser.eat(Token.EXTENDS)) {
        type(false);
        return true;
      }
      return false;
    }
    if (atFunctionType()) {
      typeParameters();
      members.parameters();
      expect(Token.ARROW);
      type();
      return false;
    }
    primary();
    indexes();
    return false;
  }

  /** Any {@code []} or {@code [K]} after a type. */
  private void indexes() {
    while (!lexer.newlineBefore && parser.eat(Token.OPEN_BRACKET)) {
      if (!parser.at(Token.CLOSE_BRACKET)) {
        type();
      }
      expect(Token.CLOSE_BRACKET);
    }
  }

  private boolean atBeforeWord(String word) {
    return parser.atWord(word) && Token.isIdentifier(lexer.peek());
  }

  /** Whether a signature and an arrow come next. It steps over any {@code abstract new}. */
  private boolean atFunctionType() {
    if (parser.atWord("abstract") && lexer.peek() == Token.NEW) {
      lexer.next();
    }
    if (parser.eat(Token.NEW) || lexer.operator == Operator.LESS) {
      return true;
    }
    if (!parser.at(Token.OPEN_PAREN)) {
      return false;
    }
    long mark = lexer.mark();
    boolean found = tries(Guess.FIRST_PARAMETER);
    if (found) {
      lexer.rewind(mark);
    }
    return found;
  }

  private void primary() {
    switch (lexer.kind) {
      case Token.STRING,
          Token.NUMBER,
          Token.BIGINT,
          Token.TRUE,
          Token.FALSE,
          Token.NULL,
          Token.VOID,
          Token.CONST ->
          lexer.next();
      case Token.MINUS -> {
        lexer.next();
        expect(parser.at(Token.BIGINT) ? Token.BIGINT : Token.NUMBER);
      }
      case Token.OPEN_PAREN -> {
        lexer.next();
        type();
        expect(Token.CLOSE_PAREN);
      }
      case Token.OPEN_BRACKET -> tuple();
      case Token.OPEN_BRACE -> members.body();
      case Token.TEMPLATE -> template();
      case Token.TYPEOF -> {
        lexer.next();
        reference();
      }
      case Token.IMPORT -> reference();
      default -> nameOrPredicate();
    }
  }

  private void nameOrPredicate() {
    if (parser.atWord("asserts") && isSubject(lexer.peek()) && !lexer.newlineBeforePeeked) {
      lexer.next();
      // In "asserts is T" the subject is named asserts.
      if (parser.atWord("is") && isSubject(lexer.peek()) && !lexer.peekedName.text.equals("is")) {
        predicate();
        return;
      }
    }
    if (!isSubject(lexer.kind)) {
      throw unexpected();
    }
    nameRest();
  }

  /** From a name through its members and arguments, or through the predicate that it starts. */
  private void nameRest() {
    String name = lexer.name.text;
    lexer.next();
    if (parser.atWord("is") && !lexer.newlineBefore) {
      predicate();
    } else if (parser.at(Token.DOT) || (atLess() && !isKeyword(name))) {
      // Keywords take no arguments, so that "n as number < 5" compares.
      referenceRest();
    }
  }

  private void predicate() {
    lexer.next();
    type();
  }

  private static boolean isSubject(int kind) {
    return Token.isIdentifier(kind) || kind == Token.THIS;
  }

  private static boolean isKeyword(String word) {
    return switch (word) {
      case "any",
          "unknown",
          "never",
          "string",
          "number",
          "bigint",
          "boolean",
          "symbol",
          "object",
          "undefined",
          "this" ->
          true;
      default -> false;
    };
  }

  /** A dotted name or {@code import("x").name}, with any arguments. */
  void reference() {
    if (parser.eat(Token.IMPORT)) {
      expect(Token.OPEN_PAREN);
      type();
      if (parser.eat(Token.COMMA) && !parser.at(Token.CLOSE_PAREN)) {
        type();
        parser.eat(Token.COMMA);
      }
      expect(Token.CLOSE_PAREN);
    } else {
      word();
    }
    referenceRest();
  }

  private void referenceRest() {
    while (parser.eat(Token.DOT)) {
      if (!parser.eat(Token.PRIVATE_NAME)) {
        word();
      }
    }
    if (!lexer.newlineBefore) {
      typeArguments();
    }
  }

  /** The types after {@code implements}, or after an interface's {@code extends}. */
  void references() {
    do {
      reference();
      typeArguments();
    } while (parser.eat(Token.COMMA));
  }

  private void tuple() {
    lexer.next();
    while (!parser.at(Token.CLOSE_BRACKET)) {
      parser.eat(Token.ELLIPSIS);
      tupleLabel();
      parser.eat(Token.ELLIPSIS);
      type();
      parser.eat(Token.QUESTION);
      if (!parser.eat(Token.COMMA)) {
        break;
      }
    }
    expect(Token.CLOSE_BRACKET);
  }

  private void tupleLabel() {
    int next = Token.isWord(lexer.kind) ? lexer.peek() : Token.END;
    if (next == Token.COLON || next == Token.QUESTION) {
      long mark = lexer.mark();
      lexer.next();
      parser.eat(Token.QUESTION);
      if (!parser.eat(Token.COLON)) {
        lexer.rewind(mark);
      }
    }
  }

  private void template() {
    int backquote = lexer.start;
    while (!parser.skipTemplatePiece(backquote)) {
      type();
      if (!parser.at(Token.CLOSE_BRACE)) {
        throw unexpected();
      }
    }
  }

  /** Whether the token starts with a {@code <} that may open a list of types. */
  boolean atLess() {
    return lexer.operator == Operator.LESS || lexer.operator == Operator.SHIFT_LEFT;
  }

  /** {@code <A, B>}, if it is there. */
  void typeArguments() {
    if (atLess()) {
      argumentList();
      closeAngle();
    }
  }

  /** From the opening sign up to the closing one. */
  private void argumentList() {
    int start = lexer.start;
    // Set until the list proves whole, so that a wrong guess marks every list that is open.
    if (guessing && !notArguments.add(start)) {
      throw unexpected();
    }

    lexer.nextAfter(start + 1);
    do {
      type();
    } while (parser.eat(Token.COMMA) && lexer.at(lexer.start) != '>');
    if (guessing && lexer.at(lexer.start) == '>') {
      notArguments.remove(start);
    }
  }

  private boolean eatGreater() {
    if (lexer.at(lexer.start) != '>') {
      return false;
    }
    lexer.nextAfter(lexer.start + 1);
    return true;
  }

  /** Steps over one {@code >}, which may be the start of {@code >>} or {@code >=}. */
  private void closeAngle() {
    if (!eatGreater()) {
      throw unexpected();
    }
  }

  /** {@code <const in out T extends A = B>}, if it is there. */
  void typeParameters() {
    if (lexer.operator != Operator.LESS) {
      return;
    }
    lexer.next();
    do {
      while (parser.at(Token.CONST) || parser.at(Token.IN) || atBeforeWord("out")) {
        lexer.next();
      }
      if (!Token.isIdentifier(lexer.kind)) {
        throw unexpected();
      }
      lexer.next();
      if (parser.eat(Token.EXTENDS)) {
        type();
      }
      if (parser.eat(Token.ASSIGN)) {
        type();
      }
    } while (parser.eat(Token.COMMA) && lexer.at(lexer.start) != '>');
    closeAngle();
  }

  /** The braces of an interface. */
  void objectType() {
    members.body();
  }

  /** Type parameters, parameters and any return type. */
  void signature() {
    members.signature();
  }

  /** One token, or all that it opens. */
  void tokenOrBrackets() {
    members.tokenOrBrackets();
  }

  /** From an opening bracket of any kind through its partner, whatever lies between. */
  void brackets() {
    members.brackets();
  }
}
