package org.cjsify.js.minify;

import java.util.List;
import org.cjsify.js.ast.Stmt;
import org.cjsify.task.Task;

/**
 * Simplifies the declared functions of a very long list on two cores. One function changes nothing
 * that another reads, so the result is the same whichever core takes which.
 */
final class LargeList extends Task {
  static final int MIN_STATEMENTS = 64;

  /** Less of the source than this does not pay for a thread. */
  static final int MIN_BYTES = 1 << 20;

  private final List<Stmt> stmts;
  private final Simplifier helper;
  private int next;

  private LargeList(List<Stmt> stmts, Simplifier helper) {
    this.stmts = stmts;
    this.helper = helper;
  }

  /** Where one function is most of the list, it is the statements of that which are shared. */
  static boolean isWorthSharing(List<Stmt> stmts) {
    int total = 0;
    int largest = 0;
    for (int i = 0; i < stmts.size(); i++) {
      if (stmts.get(i) instanceof Stmt.FunctionDecl function) {
        total += function.end - function.start;
        largest = Math.max(largest, function.end - function.start);
      }
    }
    return total >= MIN_BYTES && largest <= total / 3 * 2;
  }

  /** Each core has a walk of its own. */
  static void simplifyFunctions(List<Stmt> stmts, Simplifier own, Simplifier helper) {
    LargeList list = new LargeList(stmts, helper);
    list.start("cjsify-simplify");
    try {
      list.simplifyWith(own);
    } finally {
      list.await();
    }
    list.join();
  }

  @Override
  protected void work() {
    simplifyWith(helper);
  }

  private void simplifyWith(Simplifier walk) {
    for (int i = take(); i < stmts.size(); i = take()) {
      if (stmts.get(i) instanceof Stmt.FunctionDecl declaration) {
        walk.function(declaration.function);
      }
    }
  }

  private synchronized int take() {
    return next++;
  }
}
