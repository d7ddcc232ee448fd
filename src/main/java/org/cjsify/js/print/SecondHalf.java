package org.cjsify.js.print;

import java.util.List;
import org.cjsify.js.ast.Stmt;
import org.cjsify.task.Task;

/**
 * Prints the later statements of a very long list on another core. The text, mappings and spans are
 * the same as from one thread, wherever the list is cut.
 */
final class SecondHalf extends Task {
  static final int MIN_STATEMENTS = 64;

  /** Less of the source than this does not pay for a thread. */
  private static final int MIN_BYTES = 1 << 19;

  private final List<Stmt> stmts;
  private final int from;
  private final TokenWriter out;

  private SecondHalf(List<Stmt> stmts, int from, TokenWriter out) {
    this.stmts = stmts;
    this.from = from;
    this.out = out;
  }

  /** Prints the statements from {@code first} on if they are worth sharing, and tells whether. */
  static boolean share(List<Stmt> stmts, int first, StmtPrinter printer, TokenWriter out) {
    int start = Integer.MAX_VALUE;
    int end = 0;
    for (int i = first; i < stmts.size(); i++) {
      // A statement that the minifier made has no place.
      if (stmts.get(i).start >= 0) {
        start = Math.min(start, stmts.get(i).start);
        end = Math.max(end, stmts.get(i).start);
      }
    }
    if (end - start < MIN_BYTES) {
      return false;
    }
    int middle = first;
    while (stmts.get(middle).start < (start + end) / 2) {
      middle++;
    }
    SecondHalf rest = new SecondHalf(stmts, middle, out.fork((end - start) / 2));
    rest.start("cjsify-print");
    printer.shares = true;
    try {
      printer.lines(stmts, first, middle);
    } finally {
      printer.shares = false;
      rest.await();
    }
    rest.join();
    out.addAll(rest.out);
    return true;
  }

  @Override
  protected void work() {
    StmtPrinter printer = new StmtPrinter(out);
    printer.shares = true;
    printer.lines(stmts, from, stmts.size());
  }
}
