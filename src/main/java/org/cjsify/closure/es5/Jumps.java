package org.cjsify.closure.es5;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.builtin.Es5Libraries;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.jspecify.annotations.Nullable;

/**
 * In generators, makes each {@code break}, {@code continue} and {@code return} that leaves a {@code
 * try} statement wait for its end. Closure's state machine would keep the handlers in force.
 */
final class Jumps extends GeneratorPass {
  Jumps(Context context) {
    super(context);
  }

  // try { break; } finally {}  →
  // _jump = 0; try { _end: { _jump = 1; break _end; } } finally {} if (_jump === 1) break;
  @Override
  public Stmt stmt(Stmt stmt) {
    super.stmt(stmt);
    if (!(isInGenerator() && stmt instanceof Stmt.Try attempt)) {
      return stmt;
    }
    Exits exits = new Exits();
    exits.postpone(attempt.body);
    exits.postpone(attempt.handler);
    boolean cancels = exits.postponeByThrowing(attempt.finalizer);
    if (exits.postponed.isEmpty()) {
      return stmt;
    }
    Stmt.Block all = Js.block(exits.choose(0), cancels ? catchingJump(attempt) : attempt);
    all.body.addAll(exits.postponed);
    return all;
  }

  // try { ... } catch (_error) { if (_error !== JUMP) throw _error; }
  private Stmt catchingJump(Stmt attempt) {
    String error = context.fresh("error");
    Expr other = Js.binary(Js.id(error), Operator.STRICT_NOT_EQUAL, jumpSignal());
    Stmt rethrow = new Stmt.If(other, new Stmt.Throw(Js.id(error)), null);
    return new Stmt.Try(Js.block(attempt), Js.id(error), Js.block(rethrow), null);
  }

  private static Expr jumpSignal() {
    return Js.member(Js.id(Es5Libraries.NAMESPACE), "JUMP");
  }

  /** The ways out of one {@code try} statement. */
  private final class Exits extends Rewriter {
    final List<Stmt> postponed = new ArrayList<>();

    private final List<String> innerLabels = new ArrayList<>();
    private int innerLoops;
    private int innerSwitches;
    private @Nullable String chosen;

    /** The label of the part that is being visited, or null if it is left by throwing. */
    private @Nullable String end;

    void postpone(Stmt.@Nullable Block part) {
      if (part == null) {
        return;
      }
      int before = postponed.size();
      String label = context.fresh("end");
      end = label;
      stmts(part.body);
      if (postponed.size() > before) {
        part.body = Js.stmts(new Stmt.Labeled(label, new Stmt.Block(part.body)));
      }
    }

    /** A jump out of {@code finally} cancels what was under way, and so does a throw. */
    boolean postponeByThrowing(Stmt.@Nullable Block finalizer) {
      int before = postponed.size();
      end = null;
      if (finalizer != null) {
        stmts(finalizer.body);
      }
      return postponed.size() > before;
    }

    Stmt choose(int number) {
      return Js.statement(Js.assign(choice(), Js.number(number)));
    }

    private Expr choice() {
      if (chosen == null) {
        chosen = temporary("jump");
      }
      return Js.id(chosen);
    }

    @Override
    public Expr expr(Expr expr) {
      return expr;
    }

    @Override
    public void function(Function function) {}

    @Override
    public Stmt stmt(Stmt stmt) {
      if (leaves(stmt)) {
        return instead(stmt);
      }
      int loops = Trees.isLoop(stmt) ? 1 : 0;
      int switches = stmt.kind == Kind.SWITCH ? 1 : 0;
      int labels = innerLabels.size();
      if (stmt instanceof Stmt.Labeled labeled) {
        innerLabels.add(labeled.label);
      }
      innerLoops += loops;
      innerSwitches += switches;
      super.stmt(stmt);
      innerLoops -= loops;
      innerSwitches -= switches;
      innerLabels.subList(labels, innerLabels.size()).clear();
      return stmt;
    }

    private boolean leaves(Stmt stmt) {
      if (stmt instanceof Stmt.Break jump) {
        return jump.label == null
            ? innerLoops + innerSwitches == 0
            : !innerLabels.contains(jump.label);
      }
      if (stmt instanceof Stmt.Continue jump) {
        return jump.label == null ? innerLoops == 0 : !innerLabels.contains(jump.label);
      }
      return stmt.kind == Kind.RETURN;
    }

    private Stmt instead(Stmt exit) {
      int number = postponed.size() + 1;
      Expr taken = Js.binary(choice(), Operator.STRICT_EQUAL, Js.number(number));
      postponed.add(new Stmt.If(taken, exit, null));
      Stmt leave = end == null ? new Stmt.Throw(jumpSignal()) : new Stmt.Break(end);
      Stmt.Block steps = Js.at(exit.start, Js.block(choose(number), leave));
      if (exit instanceof Stmt.Return result && result.value != null) {
        String value = temporary("result");
        steps.body.add(0, Js.statement(Js.assign(Js.id(value), result.value)));
        result.value = Js.id(value);
      }
      return steps;
    }
  }
}
