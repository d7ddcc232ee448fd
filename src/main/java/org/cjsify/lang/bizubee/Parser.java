package org.cjsify.lang.bizubee;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.lang.bizubee.Expression.Name;
import org.cjsify.lang.bizubee.Statement.Arm;
import org.cjsify.lang.bizubee.Statement.Catch;
import org.cjsify.lang.bizubee.Statement.DeclareClass;
import org.cjsify.lang.bizubee.Statement.DeclareFunction;
import org.cjsify.lang.bizubee.Statement.Do;
import org.cjsify.lang.bizubee.Statement.Evaluate;
import org.cjsify.lang.bizubee.Statement.For;
import org.cjsify.lang.bizubee.Statement.If;
import org.cjsify.lang.bizubee.Statement.Jump;
import org.cjsify.lang.bizubee.Statement.Return;
import org.cjsify.lang.bizubee.Statement.Throw;
import org.cjsify.lang.bizubee.Statement.Try;
import org.cjsify.lang.bizubee.Statement.Variable;
import org.cjsify.lang.bizubee.Statement.Variables;
import org.cjsify.lang.bizubee.Statement.While;

/** Reads statements and blocks, and holds the parts that read everything else. */
final class Parser {
  final Cursor in;
  final ExpressionParser expressions;
  final PatternParser patterns;
  final DefinitionParser definitions;

  private Parser(Tokens tokens) {
    in = new Cursor(tokens);
    expressions = new ExpressionParser(this, in);
    patterns = new PatternParser(this, in);
    definitions = new DefinitionParser(this, in);
  }

  static List<Statement> parse(Tokens tokens) {
    return new Parser(tokens).file();
  }

  private List<Statement> file() {
    ModuleParser modules = new ModuleParser(this, in);
    List<Statement> body = new ArrayList<>();
    while (in.blockGoesOn()) {
      in.beginStatement();
      body.add(
          switch (in.kind()) {
            case IMPORT -> modules.importStatement();
            case EXPORT -> modules.exportStatement();
            default -> statement();
          });
      in.endStatement();
    }
    return body;
  }

  /** The block after a header, in any of its forms. */
  List<Statement> block() {
    return block(in.matchOnLine(Token.DO));
  }

  private List<Statement> block(boolean afterDo) {
    if (in.startsLine()) {
      in.indent();
      List<Statement> body = statements();
      in.pop();
      return body;
    }
    if (in.at(Token.LEFT_BRACE)) {
      in.open();
      List<Statement> body = statements();
      in.close(Token.RIGHT_BRACE);
      return body;
    }
    if (!afterDo && !in.kind().isControl()) {
      throw in.expected("'{', 'do' or an indented block");
    }
    return List.of(nestedStatement());
  }

  private List<Statement> statements() {
    List<Statement> body = new ArrayList<>();
    while (in.blockGoesOn()) {
      in.beginStatement();
      body.add(statement());
      in.endStatement();
    }
    return body;
  }

  /** A statement that is part of another statement, or of an expression. */
  Statement nestedStatement() {
    in.descend();
    Statement statement = statement();
    in.ascend(1);
    return statement;
  }

  Statement statement() {
    return switch (in.kind()) {
      case VAR, CONST -> variables();
      case IF -> ifStatement();
      case WHILE -> new While(in.advance(), expressionOnLine(), block());
      case FOR -> forStatement();
      case TRY -> tryStatement();
      case DO -> new Do(in.advance(), block(true));
      case BREAK, CONTINUE -> jump();
      case RETURN -> returnStatement();
      case RETURN_LEFT -> new Return(in.start(), in.advance(), expressionOnLine(), null);
      case THROW -> new Throw(in.advance(), expressionOnLine());
      case IMPORT, EXPORT ->
          throw in.error("'" + in.text() + "' is allowed only at the top level of a file");
      default -> atDeclaration() ? declaration() : expressionStatement();
    };
  }

  /** Whether a function or class declaration comes next. */
  boolean atDeclaration() {
    if (in.at(Token.CLASS)) {
      return in.isOnLine(1, Token.NAME);
    }
    return in.at(Token.NAME) && in.atSignature();
  }

  Statement declaration() {
    int start = in.start();
    if (in.match(Token.CLASS)) {
      return new DeclareClass(start, patterns.name(), definitions.classAfterName(start));
    }
    return new DeclareFunction(start, patterns.name(), definitions.function());
  }

  private Statement expressionStatement() {
    int start = in.start();
    Expression value = expressions.expression();
    if (in.atOnLine(Token.RETURN_RIGHT)) {
      return new Return(start, in.advance(), value, null);
    }
    return new Evaluate(start, value);
  }

  Expression expressionOnLine() {
    in.stayOnLine("an expression");
    return expressions.expression();
  }

  Variables variables() {
    boolean constant = in.at(Token.CONST);
    int start = in.advance();
    in.match(Token.COMMA);
    List<Variable> variables = new ArrayList<>(2);
    do {
      variables.add(variable(constant));
    } while (!in.isShallow(0) && in.match(Token.COMMA));
    return new Variables(start, constant, variables);
  }

  private Variable variable(boolean constant) {
    Expression target = patterns.binding();
    if (in.match(Token.ASSIGN)) {
      return new Variable(target, expressions.expression());
    }
    if (constant || !(target instanceof Name)) {
      throw in.errorAt(target.start(), (constant ? "a constant" : "a pattern") + " needs a value");
    }
    return new Variable(target, null);
  }

  private Statement ifStatement() {
    int start = in.start();
    List<Arm> arms = new ArrayList<>(2);
    do {
      arms.add(new Arm(in.advance(), expressionOnLine(), block()));
      if (!in.matchClause(Token.ELSE)) {
        return new If(start, arms, null);
      }
      if (in.atOnLine(Token.DO) && in.isOnLine(1, Token.IF)) {
        in.advance();
      }
    } while (in.atOnLine(Token.IF));
    return new If(start, arms, block());
  }

  private Statement forStatement() {
    int start = in.advance();
    in.stayOnLine("a name or a pattern");
    Expression target = patterns.binding();
    boolean async = in.matchOnLine(Token.ON);
    if (!async && !in.matchOnLine(Token.IN)) {
      throw in.expectedOnLine("'in' or 'on'");
    }
    return new For(start, target, async, expressionOnLine(), block());
  }

  private Statement tryStatement() {
    int start = in.advance();
    List<Statement> body = block();
    Catch handler = null;
    if (in.matchClause(Token.CATCH)) {
      in.stayOnLine("a name or a pattern");
      handler = new Catch(patterns.binding(), block());
    }
    List<Statement> finalizer = in.matchClause(Token.FINALLY) ? block() : null;
    if (handler == null && finalizer == null) {
      throw in.errorAt(start, "'try' needs 'catch' or 'finally'");
    }
    return new Try(start, body, handler, finalizer);
  }

  private Statement jump() {
    boolean continues = in.at(Token.CONTINUE);
    int start = in.advance();
    if (!in.atOnLine(Token.NUMBER)) {
      return new Jump(start, continues, 0);
    }
    double levels = in.number();
    if (levels != Math.floor(levels)) {
      throw in.error("the number of loops must be whole");
    }
    in.advance();
    return new Jump(start, continues, (int) levels);
  }

  private Statement returnStatement() {
    int start = in.advance();
    if (!expressions.atOperand()) {
      return new Return(start, start, null, null);
    }
    Expression value = expressions.expression();
    if (!in.matchOnLine(Token.THEN)) {
      return new Return(start, start, value, null);
    }
    in.stayOnLine("a statement");
    Statement then = nestedStatement();
    if (then instanceof Return second) {
      throw in.errorAt(second.mark(), "a return cannot follow 'then'");
    }
    return new Return(start, start, value, then);
  }
}
