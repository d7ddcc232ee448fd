package org.cjsify.js.print;

import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Precedence;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Stmt;
import org.jspecify.annotations.Nullable;

/** Prints statements, in braces wherever their place needs them. */
final class StmtPrinter {
  final ExprPrinter exprs;
  private final TokenWriter out;

  /** Whether another thread is printing some of the program too. */
  boolean shares;

  StmtPrinter(TokenWriter out) {
    this.out = out;
    this.exprs = new ExprPrinter(out, this);
  }

  void program(Program program) {
    for (String licence : program.licences) {
      out.text(StringLiterals.withoutClosingTags(licence));
      out.symbol('\n');
    }
    for (String directive : program.directives) {
      directive(directive);
      out.newline();
    }
    if (!program.body.isEmpty()) {
      print(program.body.get(0));
      lines(program.body, 1);
      out.newline();
    }
  }

  void directive(String raw) {
    char quote = StringLiterals.directiveQuote(raw);
    out.symbol(quote);
    out.text(raw);
    out.symbol(quote);
    out.semicolon();
  }

  /** Prints each statement on a new line. */
  void lines(List<Stmt> stmts) {
    lines(stmts, 0);
  }

  private void lines(List<Stmt> stmts, int first) {
    int count = stmts.size();
    if (count < SecondHalf.MIN_STATEMENTS || shares || !SecondHalf.share(stmts, first, this, out)) {
      lines(stmts, first, count);
    }
  }

  void lines(List<Stmt> stmts, int from, int to) {
    for (int i = from; i < to; i++) {
      out.newline();
      print(stmts.get(i));
    }
  }

  void print(Stmt stmt) {
    int from = out.position();
    out.mark(stmt.start);
    switch (stmt.kind) {
      case EMPTY -> out.symbol(';');
      case DEBUGGER -> jump("debugger", null);
      case EXPRESSION -> expression(((Stmt.ExprStmt) stmt).expr);
      case BLOCK -> braced(((Stmt.Block) stmt).body);
      case VAR -> {
        variables((Stmt.Var) stmt);
        out.semicolon();
      }
      case FUNCTION_DECLARATION -> exprs.definitions.function(((Stmt.FunctionDecl) stmt).function);
      case CLASS_DECLARATION -> exprs.definitions.classBody(((Stmt.ClassDecl) stmt).body);
      case IF -> ifElse((Stmt.If) stmt);
      case FOR -> forLoop((Stmt.For) stmt);
      case FOR_EACH -> forEach((Stmt.ForEach) stmt);
      case WHILE -> headAndBody("while", ((Stmt.While) stmt).test, ((Stmt.While) stmt).body);
      case WITH -> headAndBody("with", ((Stmt.With) stmt).object, ((Stmt.With) stmt).body);
      case DO_WHILE -> doWhile((Stmt.DoWhile) stmt);
      case RETURN -> exit("return", ((Stmt.Return) stmt).value);
      case THROW -> exit("throw", ((Stmt.Throw) stmt).value);
      case BREAK -> jump("break", ((Stmt.Break) stmt).label);
      case CONTINUE -> jump("continue", ((Stmt.Continue) stmt).label);
      case LABELED -> labeled((Stmt.Labeled) stmt);
      case SWITCH -> switchCases((Stmt.Switch) stmt);
      case TRY -> tryCatch((Stmt.Try) stmt);
      default -> new ModulePrinter(out, this).print((ModuleStmt) stmt);
    }
    if (stmt.mark != 0) {
      out.wrote(stmt, from);
    }
  }

  private void expression(Expr expr) {
    if (expr.kind == Kind.STRING) {
      // Bare, it could be read as a directive.
      exprs.parenthesized(expr);
    } else {
      exprs.printAt(ExprPrinter.Start.STATEMENT, expr, Precedence.COMMA);
    }
    out.semicolon();
  }

  private void braced(List<Stmt> body) {
    out.openBrace();
    lines(body);
    out.closeBrace();
  }

  private void variables(Stmt.Var stmt) {
    keyword(
        stmt.keyword == Stmt.Keyword.VAR
            ? "var"
            : stmt.keyword == Stmt.Keyword.LET ? "let" : "const");
    for (int i = 0; i < stmt.declarators.size(); i++) {
      if (i > 0) {
        out.comma();
      }
      Stmt.Declarator declarator = stmt.declarators.get(i);
      exprs.print(declarator.target, Precedence.ASSIGN);
      if (declarator.value != null) {
        exprs.initializer(declarator.value);
      }
    }
  }

  private void ifElse(Stmt.If stmt) {
    head("if", stmt.test);
    if (stmt.otherwise != null && wouldTakeElse(stmt.then)) {
      out.space();
      braced(List.of(stmt.then));
    } else {
      body(stmt.then);
    }
    if (stmt.otherwise != null) {
      out.space();
      out.word("else");
      body(stmt.otherwise);
    }
  }

  private static boolean wouldTakeElse(Stmt stmt) {
    Stmt last = stmt;
    while (true) {
      Stmt inner =
          switch (last.kind) {
            case IF -> ((Stmt.If) last).otherwise;
            case FOR -> ((Stmt.For) last).body;
            case FOR_EACH -> ((Stmt.ForEach) last).body;
            case WHILE -> ((Stmt.While) last).body;
            case WITH -> ((Stmt.With) last).body;
            case LABELED -> ((Stmt.Labeled) last).body;
            default -> null;
          };
      if (inner == null) {
        return last.kind == Kind.IF;
      }
      last = inner;
    }
  }

  /** The one statement that another governs, which a declaration cannot be. */
  private void body(Stmt body) {
    out.space();
    if (body.kind == Kind.FUNCTION_DECLARATION
        || body.kind == Kind.CLASS_DECLARATION
        || (body instanceof Stmt.Var variables && variables.keyword != Stmt.Keyword.VAR)) {
      braced(List.of(body));
    } else {
      print(body);
    }
  }

  private void head(String keyword, Expr subject) {
    keyword(keyword);
    exprs.parenthesized(subject);
  }

  private void headAndBody(String keyword, Expr subject, Stmt body) {
    head(keyword, subject);
    body(body);
  }

  private void forLoop(Stmt.For loop) {
    keyword("for");
    out.symbol('(');
    if (loop.init != null) {
      loopStart(loop.init instanceof Stmt.ExprStmt first ? first.expr : loop.init);
    }
    loopPart(loop.test);
    loopPart(loop.update);
    out.symbol(')');
    body(loop.body);
  }

  private void loopStart(Node start) {
    exprs.inLoopHead = true;
    if (start instanceof Stmt.Var variables) {
      int from = out.position();
      out.mark(start.start);
      variables(variables);
      if (start.mark != 0) {
        out.wrote(start, from);
      }
    } else {
      exprs.printAt(ExprPrinter.Start.LOOP_HEAD, (Expr) start, Precedence.COMMA);
    }
    exprs.inLoopHead = false;
  }

  private void loopPart(@Nullable Expr part) {
    out.symbol(';');
    if (part != null) {
      out.space();
      exprs.print(part, Precedence.COMMA);
    }
  }

  private void forEach(Stmt.ForEach loop) {
    keyword(loop.await ? "for await" : "for");
    out.symbol('(');
    loopStart(loop.left);
    out.infix(loop.of ? "of" : "in");
    exprs.print(loop.right, loop.of ? Precedence.ASSIGN : Precedence.COMMA);
    out.symbol(')');
    body(loop.body);
  }

  private void doWhile(Stmt.DoWhile loop) {
    out.word("do");
    body(loop.body);
    out.space();
    head("while", loop.test);
    out.semicolon();
  }

  private void exit(String keyword, @Nullable Expr value) {
    out.word(keyword);
    if (value != null) {
      out.space();
      exprs.print(value, Precedence.COMMA);
    }
    out.semicolon();
  }

  private void jump(String keyword, @Nullable String label) {
    out.word(keyword);
    if (label != null) {
      out.word(label);
    }
    out.semicolon();
  }

  private void labeled(Stmt.Labeled stmt) {
    out.word(stmt.label);
    out.symbol(':');
    if (stmt.body.kind == Kind.FUNCTION_DECLARATION) {
      // Braces would change its scope.
      out.space();
      print(stmt.body);
    } else {
      body(stmt.body);
    }
  }

  private void switchCases(Stmt.Switch stmt) {
    head("switch", stmt.subject);
    out.space();
    out.openBrace();
    for (Stmt.Case clause : stmt.cases) {
      out.newline();
      out.mark(clause.start);
      if (clause.test == null) {
        out.word("default");
      } else {
        keyword("case");
        exprs.print(clause.test, Precedence.COMMA);
      }
      out.symbol(':');
      out.indent();
      lines(clause.body);
      out.outdent();
    }
    out.closeBrace();
  }

  private void tryCatch(Stmt.Try stmt) {
    keyword("try");
    print(stmt.body);
    if (stmt.handler != null) {
      out.infix("catch");
      if (stmt.parameter != null) {
        exprs.parenthesized(stmt.parameter);
        out.space();
      }
      print(stmt.handler);
    }
    if (stmt.finalizer != null) {
      out.infix("finally");
      print(stmt.finalizer);
    }
  }

  private void keyword(String keyword) {
    out.word(keyword);
    out.space();
  }
}
