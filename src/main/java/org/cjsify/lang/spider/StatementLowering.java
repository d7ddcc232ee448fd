package org.cjsify.lang.spider;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.ast.Stmt.Keyword;
import org.cjsify.js.build.Js;
import org.jspecify.annotations.Nullable;

/** Lowers statements. */
final class StatementLowering {
  private final Lowering file;

  StatementLowering(Lowering file) {
    this.file = file;
  }

  /** Adds the statements of one scope to {@code out}, whose first ones may be there already. */
  void addAll(List<Statement> body, List<Stmt> out) {
    List<Stmt> hoisted = new ArrayList<>(0);
    for (int i = 0; i < body.size(); i++) {
      add(body.get(i), out, hoisted);
    }
    out.addAll(0, hoisted);
  }

  private void add(Statement statement, List<Stmt> out, List<Stmt> hoisted) {
    if (statement instanceof Statement.Fn it) {
      file.functions.declaration(it, out, hoisted);
    } else if (statement instanceof Statement.ExportDeclared it) {
      add(it.declaration(), out, hoisted);
    } else {
      Stmt lowered = lower(statement);
      if (lowered != null) {
        out.add(Js.at(statement.start(), lowered));
      }
    }
  }

  Stmt.Block block(Statement.Block block) {
    return Js.at(block.start(), new Stmt.Block(body(block)));
  }

  private List<Stmt> body(Statement.Block block) {
    List<Stmt> out = new ArrayList<>(block.body().size());
    addAll(block.body(), out);
    return out;
  }

  private @Nullable Stmt lower(Statement statement) {
    if (statement instanceof Statement.Evaluate it) {
      return Js.statement(file.expressions.lower(it.value()));
    } else if (statement instanceof Statement.Var it) {
      return variables(it);
    } else if (statement instanceof Statement.Return it) {
      return Js.returns(optional(it.value()));
    } else if (statement instanceof Statement.If it) {
      return ifStatement(it);
    } else if (statement instanceof Statement.ForEach it) {
      return forEach(it.turns(), file.expressions.lower(it.turns().source()), body(it.body()));
    } else if (statement instanceof Statement.For it) {
      return forLoop(it);
    } else if (statement instanceof Statement.Loop it) {
      return loop(it);
    } else if (statement instanceof Statement.Block it) {
      return block(it);
    }
    return rarer(statement);
  }

  /** Null for what does nothing where it stands: {@code use}, imports and most exports. */
  private @Nullable Stmt rarer(Statement statement) {
    if (statement instanceof Statement.Word it) {
      return word(it.word());
    } else if (statement instanceof Statement.Switch it) {
      return file.switches.lower(it);
    } else if (statement instanceof Statement.Try it) {
      return tryStatement(it);
    } else if (statement instanceof Statement.Throw it) {
      return new Stmt.Throw(file.expressions.lower(it.value()));
    } else if (statement instanceof Statement.Go it) {
      return go(it);
    } else if (statement instanceof Statement.ExportDefault it) {
      return Js.declare(Keyword.VAR, file.names.id("default"), file.expressions.lower(it.value()));
    }
    return null;
  }

  private @Nullable Expr optional(@Nullable Term term) {
    return term == null ? null : file.expressions.lower(term);
  }

  private Stmt variables(Statement.Var statement) {
    List<Stmt.Declarator> declarators = new ArrayList<>(statement.declarators().size());
    for (Statement.Declarator declarator : statement.declarators()) {
      Expr target = file.expressions.target(declarator.target());
      declarators.add(new Stmt.Declarator(target, optional(declarator.value())));
    }
    return new Stmt.Var(Keyword.LET, declarators);
  }

  private Stmt ifStatement(Statement.If statement) {
    List<Stmt.If> branches = new ArrayList<>(statement.branches().size());
    for (Statement.Branch branch : statement.branches()) {
      Expr test = file.operators.test(branch.test());
      branches.add(Js.at(branch.start(), new Stmt.If(test, block(branch.body()), null)));
    }
    return ladder(branches, statement.otherwise() == null ? null : block(statement.otherwise()));
  }

  /** Makes each branch the {@code else} of the one before it. */
  static Stmt ladder(List<Stmt.If> branches, @Nullable Stmt otherwise) {
    for (int i = 0; i < branches.size(); i++) {
      branches.get(i).otherwise = i + 1 < branches.size() ? branches.get(i + 1) : otherwise;
    }
    return branches.get(0);
  }

  private Stmt loop(Statement.Loop loop) {
    Expr test = file.operators.test(loop.test());
    return switch (loop.word()) {
      case DO -> new Stmt.DoWhile(block(loop.body()), test);
      case UNTIL -> new Stmt.While(Js.unary(Operator.NOT, test), block(loop.body()));
      default -> new Stmt.While(test, block(loop.body()));
    };
  }

  private Stmt forLoop(Statement.For loop) {
    Stmt init = loop.init() == null ? null : lower(loop.init());
    Expr test = loop.test() == null ? null : file.operators.test(loop.test());
    return new Stmt.For(init, test, optional(loop.update()), block(loop.body()));
  }

  /** A {@code for in} or {@code for of} round a body that is lowered already. */
  Stmt forEach(Term.Turns turns, Expr source, List<Stmt> body) {
    OutputNames names = file.names;
    Term.Name second = turns.second();
    if (second == null) {
      return forOf(turns, source, body);
    }
    if (turns.keys()) {
      Expr value = new Expr.Index(names.id("object"), names.variable(turns.first()));
      body.add(0, Js.declare(Keyword.LET, names.variable(second), value));
      return Js.block(
          Js.declare(Keyword.CONST, names.id("object"), source),
          forOf(turns, names.id("object"), body));
    }
    Expr count = Js.unary(Operator.POST_INCREMENT, names.id("count"));
    body.add(0, Js.declare(Keyword.LET, names.variable(second), count));
    return Js.block(
        Js.declare(Keyword.LET, names.id("count"), Js.number(0)), forOf(turns, source, body));
  }

  private Stmt forOf(Term.Turns turns, Expr source, List<Stmt> body) {
    Stmt name = Js.declare(Keyword.LET, file.names.variable(turns.first()), null);
    Expr items = turns.keys() ? Js.invoke(file.names.global("Object"), "keys", source) : source;
    return new Stmt.ForEach(name, true, items, new Stmt.Block(body));
  }

  private Stmt word(Token word) {
    return switch (word) {
      case BREAK -> new Stmt.Break(null);
      case CONTINUE -> new Stmt.Continue(null);
      case FALLTHROUGH -> file.switches.fallthrough();
      default -> new Stmt.Debugger();
    };
  }

  private Stmt tryStatement(Statement.Try statement) {
    Statement.Catch handler = statement.handler();
    return new Stmt.Try(
        block(statement.body()),
        handler == null ? null : file.names.variable(handler.name()),
        handler == null ? null : block(handler.body()),
        statement.finalizer() == null ? null : block(statement.finalizer()));
  }

  private Stmt go(Statement.Go statement) {
    Lowering.Frame outer = file.enter();
    List<Stmt> body = body(statement.body());
    file.leave(outer, body);
    Expr.FunctionExpr task = Js.arrow(Js.exprs(), body);
    task.function.async = true;
    return Js.statement(Js.call(task));
  }
}
