package org.cjsify.js.parse;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Stmt;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/** Functions of every form, their parameters and their directives. */
abstract class FunctionParser extends ExpressionParser {
  private static final int KEPT_BY_ARROWS = SUPER_PROPERTY | SUPER_CALL | NEW_TARGET | INITIALIZER;
  private static final String USE_STRICT = "use strict";

  @Nullable Label labels;
  @Nullable ReadAhead readAhead;

  FunctionParser(Source source, Lexer lexer) {
    super(source, lexer);
  }

  protected static Function newFunction(boolean async, boolean generator) {
    Function function = new Function(null, new ArrayList<>(4), new ArrayList<>(4));
    function.async = async;
    function.generator = generator;
    return function;
  }

  @Override
  final Expr.FunctionExpr functionExpression(int start, boolean async) {
    Function ready = readAhead == null ? null : readAhead.take(this, async, false);
    if (ready != null) {
      return finish(new Expr.FunctionExpr(ready), start);
    }
    expect(Token.FUNCTION);
    Function function = newFunction(async, eat(Token.STAR));
    if (!atParameters()) {
      // Its name is in its own scope, so its own kind decides about yield and await.
      int outer = context;
      int outerAwaitName = lastAwaitName;
      context = contextOf(function);
      function.name = bindingName();
      context = outer;
      lastAwaitName = outerAwaitName;
    }
    functionRest(function, 0);
    return finish(new Expr.FunctionExpr(function), start);
  }

  /** A declaration, from its {@code async} or {@code function}. */
  final Stmt functionDeclaration(boolean needsName) {
    int start = lexer.start;
    boolean async = eat(Token.ASYNC);
    Function ready = readAhead == null ? null : readAhead.take(this, async, needsName);
    if (ready != null) {
      return finish(new Stmt.FunctionDecl(ready), start);
    }
    expect(Token.FUNCTION);
    Function function = newFunction(async, eat(Token.STAR));
    if (needsName || !atParameters()) {
      function.name = bindingName();
    }
    functionRest(function, MAY_LACK_BODY);
    if (typeScript != null && typeScript.isSignature(function)) {
      return TypeScriptModules.nothing();
    }
    return finish(new Stmt.FunctionDecl(function), start);
  }

  final boolean atParameters() {
    return at(Token.OPEN_PAREN) || (typeScript != null && lexer.operator == Operator.LESS);
  }

  final boolean atAsyncFunction() {
    return at(Token.ASYNC) && lexer.peek() == Token.FUNCTION && !lexer.newlineBeforePeeked;
  }

  private static int contextOf(Function function) {
    return RETURN | (function.async ? AWAIT : 0) | (function.generator ? YIELD : 0);
  }

  /** Parameters and body. A method's {@code extraContext} says what {@code super} may do. */
  protected final void functionRest(Function function, int extraContext) {
    inFunction(function, contextOf(function) | NEW_TARGET | extraContext, true);
  }

  final void staticBlockBody(Function function) {
    inFunction(function, NEW_TARGET | SUPER_PROPERTY | INITIALIZER | STATIC_BLOCK, false);
  }

  private void inFunction(Function function, int inner, boolean readsParameters) {
    int outerContext = context;
    boolean outerStrict = strict;
    Label outerLabels = labels;
    int outerYieldOrAwait = lastYieldOrAwait;
    int outerAwaitName = lastAwaitName;
    context = inner;
    labels = null;
    if (readsParameters) {
      int start = lexer.start;
      parameters(function);
      checkNoYieldOrAwait(start);
    }
    if (function.arrow && !at(Token.OPEN_BRACE)) {
      int start = lexer.start;
      function.body.add(finish(new Stmt.Return(unbracketed()), start));
    } else if (typeScript == null
        || !allows(MAY_LACK_BODY)
        || !typeScript.endsAsSignature(function)) {
      functionBody(function);
    }
    context = outerContext;
    strict = outerStrict || module;
    labels = outerLabels;
    lastYieldOrAwait = outerYieldOrAwait;
    lastAwaitName = outerAwaitName;
  }

  protected void parameters(Function function) {
    if (typeScript != null) {
      typeScript.signature(
          function, classExtensions == null ? null : classExtensions.takeMethodNotes());
      return;
    }
    open(Token.OPEN_PAREN);
    while (!at(Token.CLOSE_PAREN)) {
      Expr parameter = bindingItem();
      function.parameters.add(parameter);
      if (parameter.kind == Kind.REST || !eat(Token.COMMA)) {
        break;
      }
    }
    close(Token.CLOSE_PAREN);
  }

  private void checkNoYieldOrAwait(int parametersStart) {
    if (lastYieldOrAwait >= parametersStart) {
      throw source.error(
          lastYieldOrAwait,
          lastYieldOrAwait + "yield".length(),
          "a parameter cannot yield or await");
    }
  }

  @Override
  final Expr arrow(int start, List<Expr> parameters, boolean async) {
    if (lexer.newlineBefore) {
      throw errorHere("'=>' must be on the line of its parameters");
    }
    checkNoYieldOrAwait(start);
    if (async && lastAwaitName >= start) {
      throw source.error(
          lastAwaitName, lastAwaitName + "await".length(), "'await' cannot be a name here");
    }
    toItems(parameters, true);
    expect(Token.ARROW);
    Function function = new Function(null, parameters, new ArrayList<>(2));
    function.arrow = true;
    function.async = async;
    inFunction(function, contextOf(function) | (context & KEPT_BY_ARROWS), false);
    arrowEnd = lexer.previousEnd;
    return finish(new Expr.FunctionExpr(function), start);
  }

  private void functionBody(Function function) {
    openBody();
    function.directives = directives(function.body);
    if (!function.directives.isEmpty() && function.directives.contains(USE_STRICT)) {
      checkStrictHead(function);
    }
    blockRest(function.body);
  }

  /** Steps into the body of a function or class. */
  protected void openBody() {
    open(Token.OPEN_BRACE);
  }

  /** Adds the statements up to a closing brace, and steps over that. */
  protected final void blockRest(List<Stmt> body) {
    while (!atBlockEnd(body)) {
      addStatement(body);
    }
    close(Token.CLOSE_BRACE);
  }

  /** Reads a statement, and adds it unless it is only a type. */
  final void addStatement(List<Stmt> body) {
    Stmt statement = statement();
    if (statement.kind != Kind.ERASED) {
      body.add(statement);
    }
  }

  /** Whether the token closes the block that ends, so far, in {@code body}. */
  protected boolean atBlockEnd(List<Stmt> body) {
    return at(Token.CLOSE_BRACE);
  }

  /** Reads the directives. Finding their end may read one statement, which joins {@code body}. */
  final List<String> directives(List<Stmt> body) {
    if (!atDirective()) {
      return List.of();
    }
    List<String> directives = new ArrayList<>();
    int start = lexer.start;
    while (atDirective()) {
      int octal = lexer.literals.legacyOctalAt;
      Stmt statement = statement();
      if (!(statement instanceof Stmt.ExprStmt line && line.expr instanceof Literal.Str text)) {
        body.add(statement);
        break;
      }
      directives.add(directiveText(text));
      strict |= directives.get(directives.size() - 1).equals(USE_STRICT);
      if (octal >= start) {
        sloppyOnly(octal, octal + 2, "an octal escape");
      }
    }
    return directives;
  }

  protected boolean atDirective() {
    return at(Token.STRING);
  }

  protected String directiveText(Literal.Str directive) {
    return source.text(directive.start + 1, directive.end - 1);
  }

  /** A function's directive governs its name and parameters too, which were read before it. */
  private void checkStrictHead(Function function) {
    if (function.name != null) {
      checkStrictName(function.name);
    }
    for (Expr parameter : function.parameters) {
      if (!(parameter instanceof Expr.Identifier name)) {
        throw error(parameter, "a function with 'use strict' can have only plain parameters");
      }
      checkStrictName(name);
    }
  }

  private void checkStrictName(Expr.Identifier name) {
    checkAssignable(name);
    if (lexer.names.intern(name.name).kind > Token.AWAIT) {
      sloppyOnly(name.start, name.end, "the name '" + name.name + "'");
    }
  }
}
