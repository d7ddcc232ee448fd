package org.cjsify.js.minify;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Stmt;

/**
 * Removes jumps to where the code would go anyway: a bare {@code return} at the end of a function,
 * a {@code continue} at the end of a loop, or a {@code break} at the end of a switch.
 */
final class EarlyExits {
  /** Each guard that goes nests the code after it one level deeper. */
  private static final int MAX_GUARDS = 6;

  private final Kind exit;
  private final boolean thisIsBound;

  EarlyExits(Kind exit, boolean thisIsBound) {
    this.exit = exit;
    this.thisIsBound = thisIsBound;
  }

  /** Rewrites simplified statements whose end leads to where the exit does. */
  void trim(List<Stmt> stmts) {
    if (stmts.isEmpty()) {
      return;
    }
    Stmt last = stmts.get(stmts.size() - 1);
    if (isExit(last)) {
      stmts.remove(stmts.size() - 1);
      trim(stmts);
      return;
    }
    if (last.kind == Kind.IF || last.kind == Kind.BLOCK) {
      stmts.remove(stmts.size() - 1);
      new Joiner(stmts, thisIsBound).add(trimmed(last));
    }
    if (hasGuard(stmts)) {
      removeGuards(stmts);
    }
  }

  private boolean hasGuard(List<Stmt> stmts) {
    for (int at = stmts.size() - 1; at >= 0; at--) {
      if (stmts.get(at) instanceof Stmt.If guard && isGuard(guard)) {
        return true;
      }
    }
    return false;
  }

  private boolean isGuard(Stmt.If choice) {
    return choice.otherwise == null && isExit(Statements.last(choice.then));
  }

  Stmt trimmed(Stmt stmt) {
    if (isExit(stmt)) {
      return new Stmt.Empty();
    }
    if (stmt instanceof Stmt.Block block) {
      trim(block.body);
      return Statements.of(block.body);
    }
    if (stmt instanceof Stmt.If branch) {
      branch.then = trimmed(branch.then);
      branch.otherwise = branch.otherwise == null ? null : trimmed(branch.otherwise);
      return Branches.simplify(branch);
    }
    return stmt;
  }

  /** {@code if (a) { b; return } c} becomes {@code if (a) b; else c}. */
  private void removeGuards(List<Stmt> stmts) {
    int guards = 0;
    for (int at = stmts.size() - 1; at >= 0 && guards < MAX_GUARDS; at--) {
      Stmt stmt = stmts.get(at);
      if (stmt instanceof Stmt.If guard && isGuard(guard)) {
        guard.then = withoutExit(guard.then);
        guard.otherwise = Statements.of(new ArrayList<>(stmts.subList(at + 1, stmts.size())));
        stmts.subList(at, stmts.size()).clear();
        new Joiner(stmts, thisIsBound).add(Branches.simplify(guard));
        at = Math.min(at, stmts.size());
        guards++;
      } else if (!fitsInBlock(stmt)) {
        return;
      }
    }
  }

  private static Stmt withoutExit(Stmt branch) {
    List<Stmt> stmts = Statements.listOf(branch);
    stmts.remove(stmts.size() - 1);
    return Statements.of(stmts);
  }

  /** Whether the statement can move into a block that starts before it. */
  private static boolean fitsInBlock(Stmt stmt) {
    if (!Statements.isLexical(stmt)) {
      return true;
    }
    if (!(stmt instanceof Stmt.Var variables)) {
      return false;
    }
    for (Expr.Identifier name : Variables.declaredBy(variables)) {
      if (!Variables.isSafeToRead(name)) {
        return false;
      }
    }
    return true;
  }

  private boolean isExit(Stmt stmt) {
    if (stmt.kind != exit) {
      return false;
    }
    return switch (exit) {
      case RETURN -> ((Stmt.Return) stmt).value == null;
      case CONTINUE -> ((Stmt.Continue) stmt).label == null;
      default -> ((Stmt.Break) stmt).label == null;
    };
  }
}
