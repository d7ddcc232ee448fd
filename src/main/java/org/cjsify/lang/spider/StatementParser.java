package org.cjsify.lang.spider;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.lang.spider.Statement.Block;
import org.cjsify.lang.spider.Statement.Clause;
import org.cjsify.lang.spider.Term.Name;
import org.jspecify.annotations.Nullable;

/** Parses a file and its statements. */
final class StatementParser {
  private final Lexer in;
  private final ExpressionParser expressions;

  StatementParser(Lexer in) {
    this.in = in;
    this.expressions = new ExpressionParser(in, this);
  }

  /** Adds each top-level statement to {@code body}, which keeps those before any mistake. */
  void file(List<Statement> body) {
    ModuleParser modules = new ModuleParser(in, expressions, this);
    while (in.token != Token.END) {
      body.add(
          switch (in.token) {
            case IMPORT -> ended(modules.importStatement());
            case EXPORT -> modules.exportStatement();
            default -> statement();
          });
    }
  }

  Statement statement() {
    int start = in.start;
    return switch (in.token) {
      case OPEN_BRACE -> block();
      case VAR -> ended(variables());
      case FN -> function();
      case ASYNC -> atAsyncDeclaration() ? function() : ended(evaluation());
      case USE -> ended(use());
      case IF -> ifStatement();
      case WHILE, UNTIL -> new Statement.Loop(start, keyword(), expressions.expression(), body());
      case DO -> ended(doWhile());
      case FOR -> forStatement();
      case SWITCH -> switchStatement();
      case TRY -> tryStatement();
      case GO -> go();
      case RETURN, THROW -> ended(exit());
      case BREAK, CONTINUE, FALLTHROUGH, DEBUGGER -> ended(new Statement.Word(start, keyword()));
      case IMPORT, EXPORT -> throw in.error("'" + in.value + "' is valid only at the top level");
      default -> ended(evaluation());
    };
  }

  private Token keyword() {
    Token word = in.token;
    in.next();
    return word;
  }

  /** Takes the semicolon that a simple statement needs. */
  Statement ended(Statement statement) {
    if (in.token == Token.IF) {
      throw in.error("expected ';', or an 'else' to complete this 'if'");
    }
    if (!in.match(Token.SEMICOLON) && !atEnd()) {
      throw in.expected("';'");
    }
    return statement;
  }

  private boolean atEnd() {
    return in.token == Token.CLOSE_BRACE || in.token == Token.END;
  }

  Block block() {
    int start = in.start;
    in.enter();
    in.expect(Token.OPEN_BRACE);
    List<Statement> body = new ArrayList<>();
    while (!atEnd()) {
      body.add(statement());
    }
    in.leave();
    in.expect(Token.CLOSE_BRACE);
    return new Block(start, body);
  }

  private Block body() {
    if (in.token == Token.OPEN_BRACE) {
      return block();
    }
    in.enter();
    Block body = new Block(in.start, List.of(statement()));
    in.leave();
    return body;
  }

  private Statement evaluation() {
    return new Statement.Evaluate(in.start, expressions.statementExpression());
  }

  Statement.Var variables() {
    int start = in.start;
    in.next();
    List<Statement.Declarator> declarators = new ArrayList<>(2);
    do {
      declarators.add(declarator());
    } while (in.match(Token.COMMA));
    return new Statement.Var(start, declarators);
  }

  private Statement.Declarator declarator() {
    if (in.token != Token.OPEN_BRACKET && in.token != Token.OPEN_BRACE) {
      return new Statement.Declarator(
          name(), in.match(Token.ASSIGN) ? expressions.expression() : null);
    }
    Term pattern = expressions.operands().operand();
    in.expect(Token.ASSIGN);
    return new Statement.Declarator(pattern, expressions.expression());
  }

  private Name name() {
    return expressions.operands().name();
  }

  private boolean atAsyncDeclaration() {
    int start = in.start;
    in.next();
    boolean declaration = in.token == Token.FN && in.peek() != Token.OPEN_PAREN;
    in.moveTo(start);
    return declaration;
  }

  Statement.Fn function() {
    int start = in.start;
    boolean async = in.match(Token.ASYNC);
    in.expect(Token.FN);
    Name name = name();
    return new Statement.Fn(
        start, name, expressions.operands().functions().function(start, name, async));
  }

  private Statement use() {
    int start = in.start;
    in.next();
    List<String> names = new ArrayList<>();
    do {
      if (in.match(Token.COLON)) {
        names.addAll(group());
      } else {
        names.add(name().text);
      }
    } while (in.match(Token.COMMA));
    return new Statement.Use(start, names);
  }

  private List<String> group() {
    List<String> names = in.token.isWord() ? Globals.group(in.value) : null;
    if (names == null) {
      throw in.token.isWord()
          ? in.error("unknown group ':" + in.value + "'; there are ':browser' and ':node'")
          : in.expected("'browser' or 'node'");
    }
    in.next();
    return names;
  }

  private Statement ifStatement() {
    int start = in.start;
    List<Statement.Branch> branches = new ArrayList<>(2);
    do {
      branches.add(new Statement.Branch(in.start, expressions.ifTest(), body()));
      if (!in.match(Token.ELSE)) {
        return new Statement.If(start, branches, null);
      }
    } while (in.token == Token.IF);
    return new Statement.If(start, branches, body());
  }

  private Statement doWhile() {
    int start = in.start;
    in.next();
    Block body = body();
    in.expect(Token.WHILE);
    return new Statement.Loop(start, Token.DO, expressions.expression(), body);
  }

  private Statement forStatement() {
    int start = in.start;
    in.next();
    Token second = in.token.isWord() ? in.peek() : Token.END;
    if (second == Token.IN || second == Token.OF || second == Token.COMMA) {
      return new Statement.ForEach(start, expressions.operands().turns(true), body());
    }
    Statement init = forInit();
    in.expect(Token.SEMICOLON);
    Term test = in.token == Token.SEMICOLON ? null : expressions.expression();
    in.expect(Token.SEMICOLON);
    boolean updates = in.token != Token.OPEN_BRACE && expressions.atExpression();
    return new Statement.For(start, init, test, updates ? expressions.expression() : null, body());
  }

  private @Nullable Statement forInit() {
    return switch (in.token) {
      case SEMICOLON -> null;
      case VAR -> variables();
      default -> new Statement.Evaluate(in.start, expressions.expression());
    };
  }

  private Statement switchStatement() {
    int start = in.start;
    in.next();
    Term value = expressions.expression();
    in.expect(Token.OPEN_BRACE);
    if (in.token != Token.CASE) {
      throw in.error("a switch must start with a 'case'");
    }
    List<Clause> clauses = new ArrayList<>();
    while (in.token == Token.CASE) {
      clauses.add(clause());
    }
    if (in.token == Token.DEFAULT) {
      clauses.add(clause());
      if (in.token == Token.CASE || in.token == Token.DEFAULT) {
        throw in.error("no clause may follow 'default'");
      }
    }
    if (!in.match(Token.CLOSE_BRACE)) {
      throw in.expected("'case', 'default' or '}'");
    }
    return new Statement.Switch(start, value, clauses);
  }

  private Clause clause() {
    int start = in.start;
    List<Term> tests = new ArrayList<>(2);
    if (keyword() == Token.CASE) {
      do {
        tests.add(caseTest());
      } while (in.match(Token.COMMA));
    }
    in.expect(Token.COLON);
    Clause clause = new Clause(start, tests, body());
    in.match(Token.COMMA);
    return clause;
  }

  private Term caseTest() {
    int start = in.start;
    Term first = in.token.isDots() ? null : expressions.expression();
    return first == null || in.token.isDots() ? expressions.range(start, first) : first;
  }

  private Statement tryStatement() {
    int start = in.start;
    in.next();
    Block body = block();
    Statement.Catch handler = in.match(Token.CATCH) ? new Statement.Catch(name(), block()) : null;
    Block finalizer = in.match(Token.FINALLY) ? block() : null;
    if (handler == null && finalizer == null) {
      throw in.expected("'catch' or 'finally'");
    }
    return new Statement.Try(start, body, handler, finalizer);
  }

  private Statement go() {
    int start = in.start;
    in.next();
    Statement go = new Statement.Go(start, block());
    in.match(Token.SEMICOLON);
    return go;
  }

  private Statement exit() {
    int start = in.start;
    if (keyword() == Token.THROW) {
      return new Statement.Throw(start, expressions.expression());
    }
    boolean bare = in.token == Token.SEMICOLON || atEnd();
    return new Statement.Return(start, bare ? null : expressions.expression());
  }
}
