package org.cjsify.js.parse;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Stmt;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/** Statements and declarations. */
abstract class StatementParser extends MemberParser {
  StatementParser(Source source, Lexer lexer) {
    super(source, lexer);
  }

  /** A statement or declaration, in a list of them. */
  @Override
  protected Stmt statement() {
    Stmt typed = declarations == null ? null : declarations.declaration();
    if (typed != null) {
      return typed;
    }
    return switch (lexer.kind) {
      case Token.NAME, Token.AWAIT -> {
        Stmt.Var using = using(false);
        yield using == null ? plainStatement(true) : variableStatement(using);
      }
      case Token.AT -> {
        classes().reachDecoratedClass();
        yield classDeclaration(true);
      }
      case Token.FUNCTION -> functionDeclaration(true);
      case Token.CLASS -> classDeclaration(true);
      case Token.CONST -> variableStatement();
      case Token.LET -> atLetDeclaration() ? variableStatement() : plainStatement(true);
      case Token.ASYNC -> atAsyncFunction() ? functionDeclaration(true) : plainStatement(true);
      default -> plainStatement(true);
    };
  }

  private Stmt.@Nullable Var using(boolean inLoopHead) {
    boolean possible =
        at(Token.AWAIT)
            ? lexer.peek() == Token.NAME
                && !lexer.newlineBeforePeeked
                && lexer.peekedName.text.equals("using")
            : atWord("using");
    return possible && dialect != null ? UsingDeclarations.read(this, inLoopHead) : null;
  }

  final boolean atLetDeclaration() {
    int next = lexer.peek();
    return Token.isIdentifier(next) || next == Token.OPEN_BRACKET || next == Token.OPEN_BRACE;
  }

  /** What is no declaration. Only {@code inList} may a label stand before a function. */
  private Stmt plainStatement(boolean inList) {
    return switch (lexer.kind) {
      case Token.OPEN_BRACE -> block();
      case Token.SEMICOLON -> take(new Stmt.Empty());
      case Token.VAR -> variableStatement();
      case Token.IF -> ifStatement();
      case Token.FOR -> forStatement();
      case Token.WHILE -> whileStatement();
      case Token.DO -> doStatement();
      case Token.RETURN -> returnStatement();
      case Token.THROW -> throwStatement();
      case Token.BREAK, Token.CONTINUE -> jump();
      case Token.SWITCH -> switchStatement();
      case Token.TRY -> tryStatement();
      case Token.WITH -> withStatement();
      case Token.DEBUGGER -> debuggerStatement();
      default -> expressionOrLabel(inList);
    };
  }

  /** The one statement that an {@code if}, loop, {@code with} or label governs. */
  protected Stmt body() {
    return nested(false);
  }

  private Stmt nested(boolean inList) {
    if (at(Token.OPEN_BRACE)) {
      return block();
    }
    if (atDeclaration()) {
      throw errorHere("a declaration needs braces round it here");
    }
    enter();
    Stmt body = plainStatement(inList);
    leave();
    return body;
  }

  final boolean atDeclaration() {
    return switch (lexer.kind) {
      case Token.FUNCTION, Token.CLASS, Token.CONST -> true;
      case Token.LET ->
          atLetDeclaration() && (!lexer.newlineBeforePeeked || lexer.peek() == Token.OPEN_BRACKET);
      default -> atAsyncFunction();
    };
  }

  private Stmt.Block block() {
    int start = lexer.start;
    List<Stmt> body = new ArrayList<>(4);
    open(Token.OPEN_BRACE);
    blockRest(body);
    return finish(new Stmt.Block(body), start);
  }

  private Stmt expressionOrLabel(boolean inList) {
    int start = lexer.start;
    Expr expr = expression();
    if (at(Token.COLON) && expr instanceof Expr.Identifier name && !name.parenthesized) {
      return labeled(name, inList);
    }
    endStatement();
    return finish(new Stmt.ExprStmt(expr), start);
  }

  private Stmt labeled(Expr.Identifier name, boolean inList) {
    if (Label.find(labels, name.name) != null) {
      throw error(name, "the label '" + name.name + "' is already in use");
    }
    lexer.next();
    Label label = new Label(name.name, labels);
    label.bodyStart = name.start;
    for (Label same = label; same != null && same.bodyStart == name.start; same = same.outer) {
      same.bodyStart = lexer.start;
      same.loop = atLoop();
    }
    labels = label;
    Stmt body = inList && at(Token.FUNCTION) ? legacyFunction() : labeledBody(inList);
    labels = label.outer;
    return finish(new Stmt.Labeled(name.name, body), name.start);
  }

  protected Stmt labeledBody(boolean inList) {
    return nested(inList);
  }

  protected boolean atLoop() {
    return at(Token.FOR) || at(Token.WHILE) || at(Token.DO);
  }

  /** A function directly under a label or an {@code if}. */
  private Stmt legacyFunction() {
    sloppyOnly(lexer.start, lexer.end, "a function declaration without braces round it");
    if (lexer.peek() == Token.STAR) {
      throw errorHere("a declaration needs braces round it here");
    }
    Stmt declaration = functionDeclaration(true);
    return declaration.kind == Kind.ERASED ? new Stmt.Empty() : declaration;
  }

  private Stmt variableStatement() {
    return variableStatement(variables());
  }

  private Stmt variableStatement(Stmt.Var declaration) {
    checkInitialized(declaration);
    endStatement();
    return finish(declaration, declaration.start);
  }

  final Stmt.Var variables() {
    int start = lexer.start;
    Stmt.Keyword keyword =
        at(Token.LET) ? Stmt.Keyword.LET : at(Token.CONST) ? Stmt.Keyword.CONST : Stmt.Keyword.VAR;
    lexer.next();
    List<Stmt.Declarator> declarators = new ArrayList<>(2);
    do {
      declarators.add(declarator());
    } while (eat(Token.COMMA));
    return finish(new Stmt.Var(keyword, declarators), start);
  }

  private Stmt.Declarator declarator() {
    Expr target = bindingTarget();
    if (typeScript != null) {
      typeScript.variableType();
    }
    return new Stmt.Declarator(target, eatInitializer() ? assignment() : null);
  }

  private void checkInitialized(Stmt.Var declaration) {
    for (int i = 0; i < declaration.declarators.size(); i++) {
      Stmt.Declarator declarator = declaration.declarators.get(i);
      if (declarator.value == null
          && (declaration.keyword == Stmt.Keyword.CONST
              || declarator.target.kind != Kind.IDENTIFIER)) {
        throw error(declarator.target, "this declaration needs a value");
      }
    }
  }

  /** Steps over a keyword and reads the expression in parentheses after it. */
  private Expr condition() {
    lexer.next();
    open(Token.OPEN_PAREN);
    Expr test = expression();
    close(Token.CLOSE_PAREN);
    return test;
  }

  /** A ladder of {@code else if} is a loop here: however long, it is not nesting. */
  private Stmt ifStatement() {
    Stmt.If first = ifArm();
    Stmt.If last = first;
    while (last.otherwise == null && eat(Token.ELSE)) {
      if (at(Token.IF)) {
        Stmt.If arm = ifArm();
        last.otherwise = arm;
        last = arm;
      } else {
        last.otherwise = branch();
      }
    }
    return finishLadder(first);
  }

  protected final Stmt finishLadder(Stmt.If first) {
    for (Stmt arm = first; arm instanceof Stmt.If rung; arm = rung.otherwise) {
      rung.end = lexer.previousEnd;
    }
    return first;
  }

  private Stmt.If ifArm() {
    int start = lexer.start;
    Expr test = condition();
    return finish(new Stmt.If(test, branch(), null), start);
  }

  private Stmt branch() {
    return at(Token.FUNCTION) ? legacyFunction() : body();
  }

  private Stmt loopBody() {
    int outer = context;
    context |= BREAK | CONTINUE;
    Stmt body = body();
    context = outer;
    return body;
  }

  private Stmt whileStatement() {
    int start = lexer.start;
    Expr test = condition();
    return finish(new Stmt.While(test, loopBody()), start);
  }

  private Stmt doStatement() {
    int start = lexer.start;
    lexer.next();
    Stmt body = loopBody();
    if (!at(Token.WHILE)) {
      throw unexpected();
    }
    Expr test = condition();
    eat(Token.SEMICOLON);
    return finish(new Stmt.DoWhile(body, test), start);
  }

  private Stmt forStatement() {
    int start = lexer.start;
    lexer.next();
    boolean await = at(Token.AWAIT);
    if (await) {
      if (!allowsAwait()) {
        sawAwaitName = true;
        throw errorHere("'for await' is allowed only in an async function");
      }
      noteAwait();
      lexer.next();
    }
    open(Token.OPEN_PAREN);
    int headStart = lexer.start;
    boolean ambiguous = at(Token.LET) || (!await && at(Token.ASYNC) && lexer.peek() == Token.OF);
    Node head = at(Token.SEMICOLON) ? null : loopHead();
    if (head != null && (at(Token.OF) || (at(Token.IN) && !await))) {
      if (ambiguous && at(Token.OF) && head instanceof Expr) {
        throw error(head, "the target of 'for of' needs parentheses here");
      }
      return forEach(head, await, start);
    }
    if (await) {
      throw unexpected();
    }
    Stmt init = head == null ? null : loopInit(head, headStart);
    expect(Token.SEMICOLON);
    Expr test = at(Token.SEMICOLON) ? null : expression();
    expect(Token.SEMICOLON);
    Expr update = at(Token.CLOSE_PAREN) ? null : expression();
    close(Token.CLOSE_PAREN);
    return finish(new Stmt.For(init, test, update, loopBody()), start);
  }

  /** The declaration or expression that a {@code for} loop starts with. */
  protected Node loopHead() {
    int outerNoIn = noInDepth;
    noInDepth = depth;
    boolean declares = at(Token.VAR) || at(Token.CONST) || (at(Token.LET) && atLetDeclaration());
    Node head = declares ? variables() : using(true);
    if (head == null) {
      head = expression();
    }
    noInDepth = outerNoIn;
    return head;
  }

  protected final Stmt loopInit(Node head, int start) {
    if (head instanceof Stmt.Var declaration) {
      checkInitialized(declaration);
      return declaration;
    }
    return finish(new Stmt.ExprStmt((Expr) head), start);
  }

  private Stmt forEach(Node head, boolean await, int start) {
    boolean of = at(Token.OF);
    Node left = loopTarget(head, of);
    lexer.next();
    Expr right = of ? assignment() : expression();
    close(Token.CLOSE_PAREN);
    Stmt.ForEach loop = new Stmt.ForEach(left, of, right, loopBody());
    loop.await = await;
    return finish(loop, start);
  }

  /** Checks what stands before the {@code in} or {@code of} of a loop. */
  protected final Node loopTarget(Node head, boolean of) {
    if (!(head instanceof Stmt.Var declaration)) {
      return toTarget((Expr) head, false);
    }
    if (declaration.declarators.size() > 1) {
      throw error(declaration.declarators.get(1).target, "this loop can declare only one variable");
    }
    Stmt.Declarator only = declaration.declarators.get(0);
    if (only.value != null) {
      if (of || declaration.keyword != Stmt.Keyword.VAR || only.target.kind != Kind.IDENTIFIER) {
        throw error(only.value, "this loop's variable cannot have a value");
      }
      sloppyOnly(only.value.start, only.value.end, "a value for the variable of 'for in'");
    }
    return declaration;
  }

  private Stmt returnStatement() {
    int start = lexer.start;
    checkReturn();
    lexer.next();
    Expr value = atStatementEnd() ? null : expression();
    endStatement();
    return finish(new Stmt.Return(value), start);
  }

  /** Checks that the current token may return. */
  protected final void checkReturn() {
    if (!allows(RETURN)) {
      if (!allows(TOP_LEVEL) || !isCommonJs()) {
        throw errorHere("'return' is allowed only in a function");
      }
      sawScriptOnly = true;
    }
  }

  private Stmt throwStatement() {
    int start = lexer.start;
    lexer.next();
    if (lexer.newlineBefore) {
      throw source.error(start, lexer.previousEnd, "'throw' needs its value on the same line");
    }
    Expr value = expression();
    endStatement();
    return finish(new Stmt.Throw(value), start);
  }

  private Stmt jump() {
    int start = lexer.start;
    boolean breaks = at(Token.BREAK);
    lexer.next();
    String label = atStatementEnd() ? null : jumpLabel(breaks);
    if (label == null && !allows(breaks ? BREAK : CONTINUE)) {
      String message =
          breaks ? "'break' is outside a loop or switch" : "'continue' is outside a loop";
      throw source.error(start, lexer.previousEnd, message);
    }
    endStatement();
    return finish(breaks ? new Stmt.Break(label) : new Stmt.Continue(label), start);
  }

  private String jumpLabel(boolean breaks) {
    Expr.Identifier name = identifier();
    Label label = Label.find(labels, name.name);
    if (label == null) {
      throw error(name, "no label '" + name.name + "' is round this statement");
    }
    if (!breaks && !label.loop) {
      throw error(name, "'" + name.name + "' does not label a loop");
    }
    return name.name;
  }

  private Stmt switchStatement() {
    int start = lexer.start;
    Expr subject = condition();
    List<Stmt.Case> cases = new ArrayList<>();
    int outer = context;
    context |= BREAK;
    open(Token.OPEN_BRACE);
    boolean hasDefault = false;
    while (at(Token.CASE) || at(Token.DEFAULT)) {
      if (hasDefault && at(Token.DEFAULT)) {
        throw errorHere("a switch can have only one 'default'");
      }
      hasDefault |= at(Token.DEFAULT);
      cases.add(switchCase());
    }
    context = outer;
    close(Token.CLOSE_BRACE);
    return finish(new Stmt.Switch(subject, cases), start);
  }

  private Stmt.Case switchCase() {
    Stmt.Case clause = new Stmt.Case(null, new ArrayList<>());
    clause.start = lexer.start;
    if (!eat(Token.DEFAULT)) {
      expect(Token.CASE);
      clause.test = caseTest();
    }
    expect(Token.COLON);
    while (!at(Token.CASE) && !at(Token.DEFAULT) && !atBlockEnd(clause.body)) {
      addStatement(clause.body);
    }
    return clause;
  }

  /** As in a conditional, a colon after parentheses is due here, and starts no return type. */
  private Expr caseTest() {
    if (typeScript == null) {
      return expression();
    }
    int outer = typeScript.branchDepth;
    typeScript.branchDepth = depth;
    Expr test = expression();
    typeScript.branchDepth = outer;
    return test;
  }

  private Stmt tryStatement() {
    int start = lexer.start;
    lexer.next();
    Stmt.Try statement = new Stmt.Try(block(), null, null, null);
    if (eat(Token.CATCH)) {
      if (eat(Token.OPEN_PAREN)) {
        statement.parameter = bindingTarget();
        if (typeScript != null) {
          typeScript.types.annotation();
        }
        expect(Token.CLOSE_PAREN);
      }
      statement.handler = block();
    }
    if (eat(Token.FINALLY)) {
      statement.finalizer = block();
    } else if (statement.handler == null) {
      throw errorHere("expected 'catch' or 'finally'");
    }
    return finish(statement, start);
  }

  private Stmt withStatement() {
    int start = lexer.start;
    sloppyOnly(start, lexer.end, "'with'");
    Expr object = condition();
    return finish(new Stmt.With(object, body()), start);
  }

  private Stmt debuggerStatement() {
    int start = lexer.start;
    lexer.next();
    endStatement();
    return finish(new Stmt.Debugger(), start);
  }
}
