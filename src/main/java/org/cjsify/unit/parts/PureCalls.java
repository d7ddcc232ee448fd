package org.cjsify.unit.parts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;

/**
 * Finds what a top-level statement could lose if it is kept only for the effects of a pure call's
 * arguments: {@code const a = pure(f(), 1) → const a = (f(), 0)}.
 */
final class PureCalls {
  private final SymbolTable symbols;
  private final FoundHoles found;

  /**
   * The calls of the current statement whose values only it needs, each with its hole's operand.
   */
  private final Map<Expr, Integer> calls = new HashMap<>();

  /** The arguments of those calls that have no effects, likewise. */
  private final Map<Expr, Integer> arguments = new HashMap<>();

  /** Whether either has an entry. Every expression asks, and for most files neither ever has. */
  boolean pending;

  PureCalls(SymbolTable symbols, FoundHoles found) {
    this.symbols = symbols;
    this.found = found;
  }

  void survey(Stmt stmt) {
    if (stmt instanceof Stmt.ExprStmt only) {
      survey(only.expr);
    } else if (stmt instanceof Stmt.Var variables && variables.declarators.size() == 1) {
      Stmt.Declarator only = variables.declarators.get(0);
      if (only.target.kind == Kind.IDENTIFIER && only.value != null) {
        survey(only.value);
      }
    }
  }

  private void survey(Expr value) {
    boolean marked;
    int callee = -1;
    if (value instanceof Expr.Call call && call.chain == Expr.Chain.NONE) {
      marked = call.pure;
      callee = marked ? -1 : symbols.find(call.callee);
    } else {
      marked = value instanceof Expr.New creation && creation.pure;
    }
    if ((!marked && !mayBePure(callee)) || !canBeASequence(argumentsOf(value))) {
      return;
    }
    calls.put(value, callee);
    pending = true;
    for (Expr argument : argumentsOf(value)) {
      int flags = new Effects(symbols, null).of(Js.statement(argument));
      if ((flags & (Parts.EFFECT | Parts.CONDITIONAL)) == 0) {
        arguments.put(argument, callee);
      } else if (marked) {
        survey(argument);
      }
    }
  }

  private boolean mayBePure(int symbol) {
    return symbol >= 0
        && (symbols.isImported(symbol) || symbols.get(symbol).has(Symbol.NO_SIDE_EFFECTS));
  }

  private static List<Expr> argumentsOf(Expr call) {
    return call instanceof Expr.Call plain ? plain.arguments : ((Expr.New) call).arguments;
  }

  /** A first argument that is a sequence has a parenthesis of its own, which would be cut off. */
  private static boolean canBeASequence(List<Expr> arguments) {
    for (Expr argument : arguments) {
      if (argument.kind == Kind.SPREAD) {
        return false;
      }
    }
    return !arguments.isEmpty() && arguments.get(0).kind != Kind.SEQUENCE;
  }

  /** Adds the hole that starts where {@code expr} does, if it has one. */
  void addHole(Expr expr) {
    Integer callee = calls.isEmpty() ? null : calls.remove(expr);
    if (callee != null) {
      int flags = Holes.BRANCH | Holes.VALUE_ONLY | Holes.CALL_HEAD;
      found.addUntil(expr, argumentsOf(expr).get(0), flags, callee);
    }
    callee = arguments.isEmpty() ? null : arguments.remove(expr);
    if (callee != null) {
      found.add(expr, Holes.BRANCH | Holes.VALUE_ONLY, callee);
    }
    pending = !calls.isEmpty() || !arguments.isEmpty();
  }
}
