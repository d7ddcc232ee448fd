package org.cjsify.lang.dogescript;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.ModuleParser;
import org.cjsify.js.parse.Token;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/** Dogescript's statements: the last layer of its parser, which gives a JavaScript tree. */
final class DogeParser extends DogeFunctions {
  private static final String USE_STRICT = "use strict";

  private DogeParser(Source source, boolean trueDoge, Goal goal, boolean topLevelAwait) {
    super(source, new DogeLexer(source, trueDoge), goal, topLevelAwait);
  }

  static Program parse(Source source, boolean trueDoge) {
    return new DogeParser(source, trueDoge, Goal.DETECT, false).parse().program();
  }

  @Override
  protected ModuleParser restart(Goal newGoal, boolean withAwait) {
    return new DogeParser(source, doge.trueDoge, newGoal, withAwait);
  }

  @Override
  protected Stmt statement() {
    region.type = Region.Type.BLOCK;
    region.statementStart = lexer.start;
    if (lexer.previousEnd > 0 && atSeparator()) {
      return take(new Stmt.Empty());
    }
    return atStatementWord() ? wordStatement() : super.statement();
  }

  private Stmt wordStatement() {
    return switch (doge.word()) {
      case VERY -> {
        very();
        yield super.statement();
      }
      case AMAZE -> amaze();
      case BORK -> bork();
      case PAWSE, DEBOOGER -> respelledStatement(Token.DEBUGGER);
      case TRAINED -> expressionStatement(lexer.start, value(Js.string(USE_STRICT)));
      case RLY, NOTRLY -> rly();
      case MANY -> many();
      case MUCH -> muchLoop();
      case SUCH, ASINK -> atDeclarationWord() ? suchDeclaration() : super.statement();
      case CLASSY -> classDeclaration(true);
      case SO -> so();
      case WOOF -> woof();
      case BUT -> throw errorHere("'but' is outside any 'rly' or 'notrly'");
      case LOUD -> throw errorHere("this 'loud' has no 'quiet'");
      default -> throw errorHere("this 'wow' has nothing to close");
    };
  }

  private boolean atDeclarationWord() {
    return atStatementWord()
        && (at(Word.SUCH) || at(Word.CLASSY) || (at(Word.ASINK) && doge.peekWord() == Word.SUCH));
  }

  private Stmt suchDeclaration() {
    int start = lexer.start;
    return finish(new Stmt.FunctionDecl(function()), start);
  }

  private Stmt respelledStatement(int kind) {
    respell(kind);
    return super.statement();
  }

  private Stmt expressionStatement(int start, Expr expr) {
    endStatement();
    return finish(new Stmt.ExprStmt(expr), start);
  }

  private void very() {
    respell(Token.VAR);
    if (doge.nextOnLine(lexer.end) == DogeLexer.LINE_END) {
      throw incomplete();
    }
  }

  private Stmt amaze() {
    objectMayFollow = lexer.end;
    return respelledStatement(Token.RETURN);
  }

  private Stmt bork() {
    if (doge.peekWord() != Word.NEXT || !allows(BREAK)) {
      return respelledStatement(Token.BREAK);
    }
    Stmt jump = take(new Stmt.Break(null));
    endStatement();
    return jump;
  }

  @Override
  protected boolean atDirective() {
    return super.atDirective() || (at(Word.TRAINED) && atStatementWord());
  }

  @Override
  protected String directiveText(Literal.Str directive) {
    return lexer.at(directive.start) == 't' ? USE_STRICT : super.directiveText(directive);
  }

  @Override
  protected Stmt body() {
    region.statementStart = lexer.start;
    return atStatementWord() ? wordBody() : super.body();
  }

  @Override
  protected Stmt labeledBody(boolean inList) {
    region.statementStart = lexer.start;
    return atStatementWord() ? wordBody() : super.labeledBody(inList);
  }

  private Stmt wordBody() {
    if (atDeclarationWord()) {
      throw errorHere("a declaration needs a block round it here");
    }
    enter();
    Stmt body = wordStatement();
    leave();
    return body;
  }

  @Override
  protected boolean atLoop() {
    return super.atLoop() || ((at(Word.MANY) || at(Word.MUCH)) && atStatementWord());
  }

  @Override
  protected Stmt exportedDeclaration() {
    boolean declares = atDeclarationWord() || (at(Word.VERY) && atStatementWord());
    return declares ? statement() : super.exportedDeclaration();
  }

  @Override
  protected Node defaultExport() {
    boolean named =
        !at(Word.CLASSY) || (doge.isFollowedByOtherThan("") && doge.peekWord() != Word.GROWS);
    return named && atDeclarationWord() ? statement() : super.defaultExport();
  }

  /** A ladder of {@code but rly} is a loop here: however long, it is not nesting. */
  private Stmt rly() {
    Stmt.If first = arm(lexer.start);
    Stmt.If last = first;
    while (atBut()) {
      pop();
      int start = lexer.start;
      skipKeyword();
      if (!onLine(Word.RLY) && !onLine(Word.NOTRLY)) {
        last.otherwise = block(start);
        return finishLadder(first);
      }
      Stmt.If next = arm(start);
      last.otherwise = next;
      last = next;
    }
    close(Token.CLOSE_BRACE);
    if (eat(Token.ELSE)) {
      last.otherwise = body();
    }
    return finishLadder(first);
  }

  /** A condition and its statements, up to the {@code but} or {@code wow} that ends them. */
  private Stmt.If arm(int start) {
    int wordStart = lexer.start;
    boolean negated = at(Word.NOTRLY);
    Expr test = condition();
    if (negated) {
      test = finish(new Expr.Unary(Operator.NOT, test), wordStart);
    }
    List<Stmt> body = new ArrayList<>();
    openBlock(start);
    while (!atBlockEnd(body) && !atBut()) {
      body.add(statement());
    }
    return finish(new Stmt.If(test, new Stmt.Block(body), null), wordStart);
  }

  private boolean atBut() {
    return at(Word.BUT) && atStatementWord();
  }

  /** Steps over a keyword and reads the rest of its line, where {@code is} compares. */
  private Expr condition() {
    skipKeywordBeforeOperand();
    push(Region.Type.HEADER);
    region.compares = true;
    Expr test = expression();
    pop();
    return test;
  }

  /** The block under the header that began at {@code start}. */
  private Stmt block(int start) {
    List<Stmt> body = new ArrayList<>();
    openBlock(start);
    blockRest(body);
    return new Stmt.Block(body);
  }

  private Stmt loopBlock(int start) {
    int outer = context;
    context |= BREAK | CONTINUE;
    Stmt body = block(start);
    context = outer;
    return body;
  }

  private Stmt many() {
    int start = lexer.start;
    Expr test = condition();
    return finish(new Stmt.While(test, loopBlock(start)), start);
  }

  private Stmt muchLoop() {
    int start = lexer.start;
    skipKeywordBeforeOperand();
    push(Region.Type.LOOP_HEADER);
    region.compares = true;
    int headStart = lexer.start;
    Node head = atPartEnd() ? null : loopHead();
    if (head != null && !lexer.newlineBefore && (at(Token.IN) || at(Token.OF))) {
      boolean of = at(Token.OF);
      Node left = loopTarget(head, of);
      skipKeywordBeforeOperand();
      Expr right = expression();
      pop();
      return finish(new Stmt.ForEach(left, of, right, loopBlock(start)), start);
    }
    Stmt init = head == null ? null : loopInit(head, headStart);
    Expr test = nextPart();
    Expr update = nextPart();
    pop();
    return finish(new Stmt.For(init, test, update, loopBlock(start)), start);
  }

  @Override
  protected Node loopHead() {
    if (at(Word.VERY) && atStatementWord()) {
      very();
    }
    return super.loopHead();
  }

  private boolean atPartEnd() {
    return doge.onNewLine() || at(Word.NEXT) || at(Token.SEMICOLON);
  }

  private @Nullable Expr nextPart() {
    if (doge.onNewLine()) {
      String message = "a 'much' loop has three parts, with 'next' between them";
      throw source.error(lexer.previousEnd - 1, lexer.previousEnd, message);
    }
    if (!atPartEnd()) {
      throw unexpected();
    }
    lexer.next();
    return atPartEnd() ? null : expression();
  }

  private Stmt so() {
    int start = lexer.start;
    Literal.Str request = request();
    Expr call = finish(Js.call(Js.at(start, Js.id("require")), request), start);
    Expr name =
        onLine(Word.AS)
            ? alias()
            : variableNamed(ModuleNames.variable(request.value()), request.start, request.end);
    if (name == null) {
      return expressionStatement(start, call);
    }
    endStatement();
    return finish(Js.declare(Stmt.Keyword.VAR, name, call), start);
  }

  /** Steps over {@code so} and reads the module's name, which needs no quotes. */
  private Literal.Str request() {
    noteKeyword();
    int from = doge.nextOnLine(lexer.end);
    if (from == DogeLexer.LINE_END || lexer.at(from) == ';') {
      throw incomplete();
    }
    if (doge.isFollowedBy("'\"")) {
      lexer.next();
      return string();
    }
    doge.takeRaw(from);
    return take(Js.string(source.text(lexer.start, lexer.end)));
  }

  private Expr alias() {
    skipKeywordBeforeOperand();
    if (!at(Token.STRING)) {
      return bindingName();
    }
    Literal.Str quoted = string();
    Expr name = variableNamed(quoted.value(), quoted.start, quoted.end);
    if (name == null) {
      throw error(quoted, "this cannot name a variable");
    }
    return name;
  }

  private Stmt woof() {
    int start = lexer.start;
    Expr target = Js.at(start, Js.member(Js.at(start, Js.id("module")), "exports"));
    skipKeywordBeforeOperand();
    if ((Token.isWord(lexer.kind) || at(Token.STRING))
        && doge.isWordAt(doge.nextOnLine(lexer.end), "be")) {
      target =
          at(Token.STRING)
              ? finish(new Expr.Index(target, string()), start)
              : member(target, start, Expr.Chain.NONE);
      skipKeywordBeforeOperand();
    }
    return expressionStatement(start, finish(Js.assign(target, assignment()), start));
  }
}
