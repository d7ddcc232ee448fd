package org.cjsify.lang.dogescript;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Token;
import org.cjsify.source.Source;

/** Accesses, calls and their arguments. */
abstract class DogeCalls extends DogeLayout {
  /** Where the latest {@code much} or {@code such} function that is an expression ends. */
  int functionEnd = -1;

  /** Where the latest call ends that has no parentheses of JavaScript's. */
  private int callEnd = -1;

  /** Where the latest {@code )} ends that the source gave to an argument list. */
  private int sourceParenEnd = -1;

  DogeCalls(Source source, DogeLexer lexer, Goal goal, boolean topLevelAwait) {
    super(source, lexer, goal, topLevelAwait);
  }

  @Override
  protected final Expr suffixes(Expr subject, int start, boolean calls) {
    boolean chains = calls && region.type != Region.Type.CALLEE;
    Expr expr = subject;
    while (lexer.previousEnd != arrowEnd && continuesOperand()) {
      if (atDose()) {
        if (!chains) {
          break;
        }
        expr = dose(expr, start);
      } else if (Token.isSuffix(lexer.kind) && (calls || !at(Token.OPEN_PAREN))) {
        expr = suffix(expr, start);
      } else if (doge.word().role == Word.Role.ACCESS && inInfixPosition()) {
        expr = access(expr, start);
      } else if (chains && !inArguments() && atChain() && takesChain(expr)) {
        chainEnd = lexer.end;
        skipKeyword();
      } else {
        break;
      }
    }
    return expr;
  }

  final boolean inArguments() {
    return region.ofExpression().type == Region.Type.ARGUMENTS;
  }

  /** Whether the token is an {@code &} that chains, should it follow a call. */
  final boolean atChain() {
    if (lexer.operator != Operator.BIT_AND || lexer.newlineBefore) {
      return false;
    }
    int next = doge.nextOnLine(lexer.end);
    return next == DogeLexer.LINE_END || doge.isWordAt(next, "dose") || doge.isWordAt(next, ".plz");
  }

  private boolean takesChain(Expr expr) {
    if (lexer.previousEnd == callEnd) {
      return true;
    }
    if (expr.kind != Kind.CALL && expr.kind != Kind.NEW) {
      return false;
    }
    // JavaScript too may end a line with "f(x) &", and go on with the other operand.
    int next = lexer.peek();
    return !doge.blankBefore() || next == Token.DOT || Word.of(next, lexer.peekedName) == Word.DOSE;
  }

  private Expr access(Expr object, int start) {
    Word word = doge.word();
    int wordStart = lexer.start;
    skipKeywordBeforeOperand();
    if (word == Word.LEVL) {
      push(Region.Type.KEY);
      Expr.Index index = new Expr.Index(object, assignment());
      pop();
      index.chain = chainAfter(object);
      return finish(index, start);
    }
    if (word == Word.GIV) {
      return member(object, start, chainAfter(object));
    }
    if (word == Word.DOSE) {
      throw errorHere("expected the name of a method");
    }
    Expr.Member prototype = finish(new Expr.Member(object, "prototype"), start);
    prototype.nameStart = wordStart;
    prototype.chain = chainAfter(object);
    return member(prototype, start, chainAfter(prototype));
  }

  @Override
  protected final Expr member(Expr object, int start, Expr.Chain chain) {
    Expr access = super.member(object, start, chain);
    if (object instanceof Expr.Identifier name
        && name.name.equals("console")
        && access instanceof Expr.Member member
        && member.name.equals("loge")) {
      member.name = "log";
      keywordStart = member.nameStart;
    }
    return access;
  }

  @Override
  protected final boolean atAccess() {
    return super.atAccess()
        || atDose()
        || (doge.word().role == Word.Role.ACCESS && inInfixPosition());
  }

  @Override
  protected final boolean atCall() {
    return super.atCall() || region.type == Region.Type.CALLEE;
  }

  /** A call, from its {@code plz}. */
  final Expr plz() {
    int start = lexer.start;
    skipKeywordBeforeOperand();
    int calleeStart = lexer.start;
    push(Region.Type.CALLEE);
    Expr callee = suffixes(primary(), calleeStart, true);
    pop();
    return call(callee, start);
  }

  private Expr dose(Expr object, int start) {
    eat(Token.DOT);
    skipKeyword();
    Expr method = member(object, start, chainAfter(object));
    while (at(Token.DOT) && !doge.blankBefore()) {
      method = suffix(method, start);
    }
    return call(method, start);
  }

  private Expr call(Expr callee, int start) {
    List<Expr> arguments = atWith() ? with() : new ArrayList<>();
    if (arguments.isEmpty()) {
      if (onLine(Word.THX)) {
        skipKeyword();
      } else if (!atExpressionEnd() && !atChain() && !(at(Word.NEXT) && !inArguments())) {
        throw errorHere("expected 'with' before the arguments, or 'thx' after the call");
      }
    }
    callEnd = lexer.previousEnd;
    Expr.Call call = new Expr.Call(callee, arguments);
    call.chain = chainAfter(callee);
    return finish(call, start);
  }

  private boolean atWith() {
    return at(Token.WITH) && !lexer.newlineBefore;
  }

  @Override
  protected final List<Expr> newArguments() {
    if (atWith()) {
      return with();
    }
    return continuesOperand() ? super.newArguments() : new ArrayList<>();
  }

  /** An argument list, from its {@code with} through whatever closes it. */
  private List<Expr> with() {
    boolean outermost = !inArguments();
    push(Region.Type.ARGUMENTS);
    skipKeyword();
    // "plz f with &" is a call with no arguments, and a chain follows.
    if (atListEnd() && !atChain()) {
      throw source.error(keywordStart, keywordEnd, "'with' needs an argument");
    }
    List<Expr> arguments = new ArrayList<>();
    for (boolean more = !atListEnd(); more; more = !afterPlainWow() && nextArgument()) {
      arguments.add(item());
    }
    if (afterPlainWow()) {
      argumentsUpToParen(arguments);
    } else if (onLine(Word.THX)) {
      skipKeyword();
    } else if (doge.atInsertedParen() && outermost) {
      lexer.next();
      closedListEnd = lexer.previousEnd;
    } else if (at(Token.CLOSE_PAREN) && lexer.previousEnd == sourceParenEnd) {
      closeWithSourceParen();
    }
    pop();
    arrowEnd = -1;
    callEnd = lexer.previousEnd;
    return arguments;
  }

  // plz f with ['a' b]  →  f(['a', b])
  @Override
  protected final boolean atItemWithoutComma() {
    Region outer = region;
    while (outer.type == Region.Type.BRACKETS) {
      outer = outer.parent;
    }
    return outer.type == Region.Type.ARGUMENTS && doge.blankBefore() && !doge.onNewLine();
  }

  private boolean atListEnd() {
    return atExpressionEnd() || at(Word.THX) || atChain();
  }

  /** Steps to the next argument, if there is one. */
  private boolean nextArgument() {
    if (at(Token.COMMA) && !lexer.newlineBefore) {
      if (doge.nextOnLine(lexer.end) == DogeLexer.LINE_END && enclosingListGoesOn()) {
        return false;
      }
      lexer.next();
    } else if (!atListEnd() && !doge.blankBefore()) {
      throw unexpected();
    }
    return !atListEnd();
  }

  /** Whether a comma that ends this line separates the items of something round the call. */
  private boolean enclosingListGoesOn() {
    Region outer = region;
    while (!outer.isPair()) {
      outer = outer.parent;
    }
    if (outer.type == Region.Type.BRACKETS) {
      return true;
    }
    int next = lexer.peek();
    return Token.isIdentifier(next) && Word.of(next, lexer.peekedName) == Word.NONE;
  }

  private boolean afterPlainWow() {
    return lexer.previousEnd == functionEnd && !doge.atInsertedParen() && !onLine(Word.THX);
  }

  /** A plain {@code wow} leaves the call open, and JavaScript's rules hold for the rest of it. */
  private void argumentsUpToParen(List<Expr> arguments) {
    region.type = Region.Type.BRACKETS;
    while (eat(Token.COMMA) && !at(Token.CLOSE_PAREN)) {
      arguments.add(item());
    }
    if (!at(Token.CLOSE_PAREN)) {
      String message = "this call is never closed; end its function with 'wow&'";
      throw source.error(region.start, region.end, message);
    }
    closeWithSourceParen();
  }

  private void closeWithSourceParen() {
    lexer.next();
    sourceParenEnd = lexer.previousEnd;
    functionEnd = -1;
  }
}
