package org.cjsify.lang.bizubee;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.cjsify.lang.bizubee.Expression.Name;
import org.cjsify.lang.bizubee.Statement.Arm;
import org.cjsify.lang.bizubee.Statement.Catch;
import org.cjsify.lang.bizubee.Statement.DeclareClass;
import org.cjsify.lang.bizubee.Statement.DeclareFunction;
import org.cjsify.lang.bizubee.Statement.Do;
import org.cjsify.lang.bizubee.Statement.Evaluate;
import org.cjsify.lang.bizubee.Statement.ExportValue;
import org.cjsify.lang.bizubee.Statement.For;
import org.cjsify.lang.bizubee.Statement.If;
import org.cjsify.lang.bizubee.Statement.Jump;
import org.cjsify.lang.bizubee.Statement.Return;
import org.cjsify.lang.bizubee.Statement.Throw;
import org.cjsify.lang.bizubee.Statement.Try;
import org.cjsify.lang.bizubee.Statement.Variable;
import org.cjsify.lang.bizubee.Statement.Variables;
import org.cjsify.lang.bizubee.Statement.While;
import org.jspecify.annotations.Nullable;

/** Lowers statements. One may become several, so each appends to a list. */
final class StatementLowering {
  private final Lowering lowering;

  StatementLowering(Lowering lowering) {
    this.lowering = lowering;
  }

  List<Stmt> list(List<Statement> body) {
    List<Stmt> out = new ArrayList<>(body.size());
    for (int i = 0; i < body.size(); i++) {
      if (body.get(i) instanceof DeclareFunction declaration && !isNative(declaration)) {
        Expr function = lowering.definitions.function(declaration.function());
        out.add(constant(declaration.start(), declaration.name(), function));
      }
    }
    for (int i = 0; i < body.size(); i++) {
      statement(body.get(i), out);
    }
    return out;
  }

  /**
   * Whether JavaScript's own declaration will do: it is hoisted, but not constant. It is the better
   * choice, since a module in a cycle can call it before this one has started.
   */
  private boolean isNative(DeclareFunction declaration) {
    return !declaration.function().bound() && !isAssigned(declaration.name());
  }

  private boolean isAssigned(Name name) {
    return lowering.facts.assigned.get(name.start());
  }

  private Stmt constant(int start, Name name, Expr value) {
    return Js.at(start, Js.declare(Stmt.Keyword.CONST, lowering.identifier(name), value));
  }

  private Stmt.Block block(List<Statement> body) {
    return new Stmt.Block(list(body));
  }

  private Expr value(Expression expression) {
    return lowering.expressions.value(expression);
  }

  private void statement(Statement statement, List<Stmt> out) {
    if (statement instanceof Evaluate evaluate) {
      out.add(Js.at(evaluate.start(), new Stmt.ExprStmt(value(evaluate.value()))));
    } else if (statement instanceof Variables variables) {
      out.add(variables(variables));
    } else if (statement instanceof Return exit) {
      returnStatement(exit, out);
    } else if (statement instanceof If choice) {
      out.add(ifStatement(choice));
    } else if (statement instanceof DeclareFunction declaration) {
      functionDeclaration(declaration, out);
    } else if (statement instanceof DeclareClass declaration) {
      classDeclaration(declaration, out);
    } else if (statement instanceof For loop) {
      forStatement(loop, out);
    } else if (statement instanceof While loop) {
      Expr test = value(loop.test());
      out.add(closeLoop(loop.start(), new Stmt.While(test, loopBody(loop.body()))));
    } else {
      out.add(Js.at(statement.start(), simpleStatement(statement)));
    }
  }

  private Stmt simpleStatement(Statement statement) {
    if (statement instanceof Jump jump) {
      String label = jump.levels() == 0 ? null : loopLabel(jump.levels());
      return jump.continues() ? new Stmt.Continue(label) : new Stmt.Break(label);
    } else if (statement instanceof Throw thrown) {
      return new Stmt.Throw(value(thrown.value()));
    } else if (statement instanceof Try attempt) {
      return tryStatement(attempt);
    } else if (statement instanceof Do block) {
      return block(block.body());
    }
    Expression exported = ((ExportValue) statement).value();
    return new ModuleStmt.ExportDefault(lowering.expressions.named(exported, "default"));
  }

  private Stmt variables(Variables statement) {
    List<Stmt.Declarator> declarators = new ArrayList<>(statement.variables().size());
    for (Variable variable : statement.variables()) {
      Expr target = lowering.expressions.target(variable.target());
      Expression value = variable.value();
      declarators.add(
          new Stmt.Declarator(
              target,
              value == null ? null : lowering.expressions.assigned(value, variable.target())));
    }
    Stmt.Keyword keyword = statement.constant() ? Stmt.Keyword.CONST : Stmt.Keyword.LET;
    return Js.at(statement.start(), new Stmt.Var(keyword, declarators));
  }

  private void functionDeclaration(DeclareFunction declaration, List<Stmt> out) {
    if (isNative(declaration)) {
      Function function = lowering.definitions.function(declaration.function()).function;
      function.name = lowering.identifier(declaration.name());
      out.add(Js.at(declaration.start(), new Stmt.FunctionDecl(function)));
    }
  }

  private void classDeclaration(DeclareClass declaration, List<Stmt> out) {
    int start = declaration.start();
    ClassBody body = lowering.definitions.classBody(declaration.definition());
    if (isAssigned(declaration.name())) {
      out.add(constant(start, declaration.name(), Js.at(start, new Expr.ClassExpr(body))));
    } else {
      body.name = lowering.identifier(declaration.name());
      out.add(Js.at(start, new Stmt.ClassDecl(body)));
    }
    Expr sharing =
        lowering.definitions.share(
            lowering.identifier(declaration.name()), declaration.definition());
    if (sharing != null) {
      out.add(Js.statement(sharing));
    }
  }

  private Stmt ifStatement(If choice) {
    Stmt.If first = arm(choice.arms().get(0));
    Stmt.If last = first;
    for (int i = 1; i < choice.arms().size(); i++) {
      Stmt.If next = arm(choice.arms().get(i));
      last.otherwise = next;
      last = next;
    }
    if (choice.otherwise() != null) {
      last.otherwise = block(choice.otherwise());
    }
    return first;
  }

  private Stmt.If arm(Arm arm) {
    return Js.at(arm.start(), new Stmt.If(value(arm.test()), block(arm.body()), null));
  }

  private void forStatement(For loop, List<Stmt> out) {
    Expr subject = value(loop.subject());
    if (loop.async()) {
      // In the loop's own header, the subject would see the loop's names.
      String source = lowering.temporary("source");
      out.add(Js.statement(Lowering.keep(source, subject)));
      subject = Js.at(loop.subject().start(), Js.id(source));
    }
    Stmt variable = Js.declare(Stmt.Keyword.LET, lowering.expressions.target(loop.target()), null);
    Stmt.ForEach each = new Stmt.ForEach(variable, true, subject, loopBody(loop.body()));
    each.await = loop.async();
    out.add(closeLoop(loop.start(), each));
  }

  /** Opens a loop, which stays open until {@link #closeLoop}. */
  private Stmt loopBody(List<Statement> body) {
    lowering.frame.loops.add(null);
    return block(body);
  }

  private Stmt closeLoop(int start, Stmt loop) {
    List<@Nullable String> loops = lowering.frame.loops;
    String label = loops.remove(loops.size() - 1);
    loop.start = start;
    return label == null ? loop : Js.at(start, new Stmt.Labeled(label, loop));
  }

  private String loopLabel(int levels) {
    List<@Nullable String> loops = lowering.frame.loops;
    int index = loops.size() - 1 - levels;
    String label = loops.get(index);
    if (label == null) {
      label = lowering.fresh.next("loop");
      loops.set(index, label);
    }
    return label;
  }

  private Stmt tryStatement(Try attempt) {
    Stmt.Try lowered = new Stmt.Try(block(attempt.body()), null, null, null);
    Catch handler = attempt.handler();
    if (handler != null) {
      lowered.parameter = lowering.expressions.target(handler.target());
      lowered.handler = block(handler.body());
    }
    if (attempt.finalizer() != null) {
      lowered.finalizer = block(attempt.finalizer());
    }
    return lowered;
  }

  private void returnStatement(Return exit, List<Stmt> out) {
    Expr result = exit.value() == null ? null : value(exit.value());
    if (result != null && exit.then() != null) {
      String kept = lowering.temporary("kept");
      out.add(Js.statement(Lowering.keep(kept, result)));
      out.add(block(List.of(exit.then())));
      result = Js.id(kept);
    }
    Frame frame = lowering.frame;
    if (frame.exit != null) {
      out.add(
          Js.statement(
              Lowering.keep(frame.exit.result(), result == null ? Js.undefined() : result)));
      out.add(Js.at(exit.mark(), new Stmt.Break(frame.exit.label())));
      return;
    }
    out.add(Js.at(exit.mark(), Js.returns(result)));
  }
}
