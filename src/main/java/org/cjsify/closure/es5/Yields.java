package org.cjsify.closure.es5;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;

/**
 * Moves each {@code yield} to a statement of its own. Closure can do so too, but it refuses some
 * expressions and evaluates the parts of others out of order.
 */
final class Yields extends GeneratorPass {
  Yields(Context context) {
    super(context);
  }

  /** A declaration must stay in its list, or a {@code let} would get a scope of its own. */
  @Override
  public void stmts(List<Stmt> stmts) {
    if (!isInGenerator()) {
      super.stmts(stmts);
      return;
    }
    List<Stmt> all = new ArrayList<>();
    for (Stmt stmt : stmts) {
      add(stmt, all);
    }
    stmts.clear();
    stmts.addAll(all);
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (!isInGenerator()) {
      return super.stmt(stmt);
    }
    List<Stmt> all = new ArrayList<>();
    add(stmt, all);
    return all.size() == 1 ? all.get(0) : new Stmt.Block(all);
  }

  private void add(Stmt stmt, List<Stmt> out) {
    if (stmt instanceof Stmt.Labeled labeled) {
      // What the statement needs done first goes before its label, which `continue` may need.
      add(labeled.body, out);
      labeled.body = out.remove(out.size() - 1);
      out.add(labeled);
    } else if (stmt instanceof Stmt.Var declaration) {
      declaration.rewriteChildren(this);
      for (Stmt.Declarator each : declaration.declarators) {
        Expr value = each.value == null ? null : flat(each.value, out);
        out.add(Js.at(each.target.start, Js.declare(declaration.keyword, each.target, value)));
      }
    } else if (stmt instanceof Stmt.For loop) {
      addLoop(loop, out);
    } else if (stmt instanceof Stmt.While loop && Flattening.yields(loop.test)) {
      addLoop(Js.at(stmt.start, new Stmt.For(null, loop.test, null, loop.body)), out);
    } else if (stmt instanceof Stmt.DoWhile loop && Flattening.yields(loop.test)) {
      Stmt body = skippingFirst(unlessBreak(loop.test), loop.body, out);
      add(Js.at(stmt.start, new Stmt.For(null, null, null, body)), out);
    } else {
      stmt.rewriteChildren(this);
      flattenHead(stmt, out);
      out.add(stmt);
    }
  }

  // for (a; yield; b) c;  →  a; for (;; b) { if (!(yield)) break; c; }
  private void addLoop(Stmt.For loop, List<Stmt> out) {
    if (loop.init != null && Trees.contains(List.of(loop.init), Flattening::isYield)) {
      add(loop.init, out);
      loop.init = null;
    }
    Expr update = loop.update != null && Flattening.yields(loop.update) ? loop.update : null;
    if (loop.test != null && (update != null || Flattening.yields(loop.test))) {
      loop.body = Js.block(unlessBreak(loop.test), loop.body);
      loop.test = null;
    }
    if (update != null) {
      loop.body = skippingFirst(Js.statement(update), loop.body, out);
      loop.update = null;
    }
    // The head stays one statement, so it is visited as it would be outside a generator.
    Stmt init = loop.init;
    loop.init = null;
    loop.rewriteChildren(this);
    loop.init = init == null ? null : super.stmt(init);
    out.add(loop);
  }

  private static Stmt unlessBreak(Expr test) {
    return new Stmt.If(Js.unary(Operator.NOT, test), new Stmt.Break(null), null);
  }

  /** A loop's body that runs {@code between} at the start of each turn but the first. */
  private Stmt skippingFirst(Stmt between, Stmt body, List<Stmt> out) {
    String again = temporary("again");
    out.add(Js.statement(Js.assign(Js.id(again), Js.bool(false))));
    Stmt note = Js.statement(Js.assign(Js.id(again), Js.bool(true)));
    return Js.block(new Stmt.If(Js.id(again), between, null), note, body);
  }

  /** Deals with the expression that a statement evaluates once, before all else. */
  private void flattenHead(Stmt stmt, List<Stmt> out) {
    if (stmt instanceof Stmt.ExprStmt only) {
      only.expr = new Flattening(this, out).unused(only.expr);
    } else if (stmt instanceof Stmt.Return exit && exit.value != null) {
      exit.value = flat(exit.value, out);
    } else if (stmt instanceof Stmt.Throw exit) {
      exit.value = flat(exit.value, out);
    } else if (stmt instanceof Stmt.If choice) {
      choice.test = flat(choice.test, out);
    } else if (stmt instanceof Stmt.ForEach loop) {
      loop.right = flat(loop.right, out);
    } else if (stmt instanceof Stmt.With with) {
      with.object = flat(with.object, out);
    } else if (stmt instanceof Stmt.Switch choice) {
      numberCases(choice);
      choice.subject = flat(choice.subject, out);
    }
  }

  // switch (a) { case yield: }  →  switch (_subject = a, _subject === (yield) ? 0 : -1) { case 0: }
  private void numberCases(Stmt.Switch choice) {
    if (choice.cases.stream()
        .noneMatch(each -> each.test != null && Flattening.yields(each.test))) {
      return;
    }
    if (choice.scope != null) {
      throw new Refusal(choice.start, "a case pauses, in a switch that has variables of its own");
    }
    String subject = temporary("subject");
    Expr number = Js.number(-1);
    for (int i = choice.cases.size() - 1; i >= 0; i--) {
      Stmt.Case clause = choice.cases.get(i);
      if (clause.test != null) {
        Expr matches = Js.binary(Js.id(subject), Operator.STRICT_EQUAL, clause.test);
        number = Js.conditional(matches, Js.number(i), number);
        clause.test = Js.number(i);
      }
    }
    choice.subject = Js.sequence(Js.assign(Js.id(subject), choice.subject), number);
  }

  private Expr flat(Expr expr, List<Stmt> out) {
    return new Flattening(this, out).value(expr);
  }
}
