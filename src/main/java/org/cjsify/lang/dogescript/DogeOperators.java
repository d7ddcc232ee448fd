package org.cjsify.lang.dogescript;

import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.build.Js;
import org.cjsify.js.parse.Chars;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Token;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/** The words that are operators and values. */
abstract class DogeOperators extends DogeCalls {
  /** Where the latest token ends that {@code obj} may follow. */
  int objectMayFollow = -1;

  DogeOperators(Source source, DogeLexer lexer, Goal goal, boolean topLevelAwait) {
    super(source, lexer, goal, topLevelAwait);
  }

  /** Whether the current word, where an operand may start, is a prefix keyword. */
  final boolean inPrefixPosition() {
    return doge.blankAfter() && !doge.isFollowedBy("=");
  }

  @Override
  protected final @Nullable Operator infixOperator() {
    Word word = doge.word();
    if (word.operator == null) {
      boolean applies =
          lexer.operator != null && continuesOperand() && !(atChain() && inArguments());
      return applies ? lexer.operator : null;
    }
    if (!inInfixPosition()) {
      return null;
    }
    noteKeyword();
    if (word == Word.IS && region.compares) {
      return Operator.STRICT_EQUAL;
    }
    if (word.operator == Operator.ASSIGN) {
      objectMayFollow = lexer.end;
    }
    return word.operator;
  }

  @Override
  protected final boolean eatInitializer() {
    if (doge.word().operator == Operator.ASSIGN && inInfixPosition()) {
      objectMayFollow = lexer.end;
      skipKeyword();
      return true;
    }
    // Only after "very": "const a = obj" is JavaScript, and reads a variable.
    if (at(Token.ASSIGN) && doge.isWordAt(region.statementStart, "very")) {
      objectMayFollow = lexer.end;
    }
    return super.eatInitializer();
  }

  @Override
  protected final Expr assignment() {
    if (at(Word.YELDE) && allows(YIELD) && (inPrefixPosition() || doge.isFollowedBy("*"))) {
      respell(Token.YIELD);
    }
    return super.assignment();
  }

  @Override
  protected final Expr unary() {
    Word word = doge.word();
    if (word == Word.NONE || !inPrefixPosition()) {
      return super.unary();
    }
    switch (word) {
      case KINDOF -> respell(Token.TYPEOF);
      case NOTRLY -> respellUnlessName(Token.NOT);
      case BIGIFY -> respell(Token.INCREMENT);
      case SMALLIFY -> respell(Token.DECREMENT);
      case BIGIFIED -> respellBeforeName(Token.INCREMENT);
      case SMALLIFIED -> respellBeforeName(Token.DECREMENT);
      case YELDE ->
          throw errorHere(
              allows(YIELD) ? "'yelde' needs parentheses here" : "'yelde' needs a generator");
      case WAITE -> {
        return waite();
      }
      default -> {}
    }
    return super.unary();
  }

  /** Whether a word that starts this statement has been found to be a name. */
  final boolean atStatementName() {
    return lexer.start == region.statementStart && !atStatementWord();
  }

  private void respellUnlessName(int kind) {
    if (!atStatementName()) {
      respell(kind);
    }
  }

  private void respellBeforeName(int kind) {
    int next = lexer.peek();
    boolean operand = Token.isIdentifier(next) || next == Token.THIS;
    if (operand && !lexer.newlineBeforePeeked && !doge.peekWord().isInfix()) {
      respell(kind);
    }
  }

  private Expr waite() {
    if (!allows(AWAIT | TOP_LEVEL)) {
      throw errorHere("'waite' needs an 'asink' function");
    }
    noteKeyword();
    return awaitExpression();
  }

  @Override
  protected final Expr postfix(Expr operand, int start) {
    if ((at(Word.BIGIFIED) || at(Word.SMALLIFIED)) && inInfixPosition()) {
      boolean up = at(Word.BIGIFIED);
      simpleTarget(operand);
      skipKeyword();
      Operator operator = up ? Operator.POST_INCREMENT : Operator.POST_DECREMENT;
      return finish(new Expr.Unary(operator, operand), start);
    }
    return super.postfix(operand, start);
  }

  @Override
  protected Expr primary() {
    if (doge.onNewLine() && lexer.start != region.statementStart && atMissingOperand()) {
      throw missingOperand();
    }
    return switch (doge.word()) {
      case DIS -> respelled(Token.THIS);
      case SOOPER -> respelled(Token.SUPER);
      case WINDOGE -> value(name("window"));
      case DOGEUMENT, DOGUMENT -> value(name("document"));
      case BREED -> value(Js.member(name("Symbol"), "species"));
      case MAYBE -> value(coinToss());
      case PLZ -> inPrefixPosition() ? plz() : super.primary();
      case OBJ -> atObject() ? respelled(Token.OPEN_BRACE) : super.primary();
      case NEXT -> next();
      default -> super.primary();
    };
  }

  /** Whether the line that should hold an operand starts or ends a statement instead. */
  private boolean atMissingOperand() {
    if (region.type == Region.Type.BRACKETS && lexer.previousEnd != keywordEnd) {
      return false;
    }
    return switch (lexer.kind) {
      case Token.END -> true;
      case Token.CLOSE_BRACE, Token.VAR, Token.CONST, Token.IF, Token.FOR, Token.RETURN -> true;
      default -> doge.word().role == Word.Role.STATEMENT && atStatementWord() && cannotBeName();
    };
  }

  /** Whether the statement word that is the token makes no sense as a variable here. */
  private boolean cannotBeName() {
    int next = doge.nextOnLine(lexer.end);
    if (next == DogeLexer.LINE_END) {
      return (at(Word.WOW) || at(Word.BUT)) && !region.isFile();
    }
    return Chars.isNameStart(Chars.codePoint(source.bytes(), next))
        && Token.isIdentifier(lexer.peek())
        && !doge.peekWord().isInfix();
  }

  private Expr respelled(int kind) {
    respell(kind);
    return super.primary();
  }

  private Expr name(String name) {
    return Js.at(lexer.start, Js.id(name));
  }

  /** Steps over a word that stands for {@code meaning}. */
  final Expr value(Expr meaning) {
    noteKeyword();
    return take(meaning);
  }

  private Expr coinToss() {
    Expr bit = Js.invoke(name("Math"), "round", Js.invoke(name("Math"), "random"));
    Expr toss = Js.unary(Operator.NOT, Js.unary(Operator.NOT, Js.unary(Operator.PLUS, bit)));
    toss.parenthesized = true;
    return toss;
  }

  private boolean atObject() {
    return lexer.previousEnd == objectMayFollow
        && !lexer.newlineBefore
        && doge.nextOnLine(lexer.end) == DogeLexer.LINE_END;
  }

  private Expr next() {
    if (region.ofExpression().type == Region.Type.LOOP_HEADER) {
      throw unexpected();
    }
    return super.primary();
  }
}
