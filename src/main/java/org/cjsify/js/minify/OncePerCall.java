package org.cjsify.js.minify;

import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;

/**
 * Walks the parts of a function's body that run at most once in a call, and see the same variables
 * as its top level.
 */
abstract class OncePerCall extends Rewriter {
  /** What to write for this read of a variable. */
  abstract Expr read(Expr.Identifier use);

  @Override
  public Expr expr(Expr expr) {
    if (expr instanceof Expr.Identifier use) {
      return read(use);
    }
    // Deleting a variable gives false, and deleting any other value true.
    boolean deletes = expr instanceof Expr.Unary unary && unary.operator == Operator.DELETE;
    return deletes ? expr : super.expr(expr);
  }

  /** Enters no loop, and nothing that has variables of its own. */
  @Override
  public Stmt stmt(Stmt stmt) {
    return switch (stmt.kind) {
      case EXPRESSION, VAR, RETURN, THROW, IF -> super.stmt(stmt);
      case BLOCK -> hasOwnNames((Stmt.Block) stmt) ? stmt : super.stmt(stmt);
      default -> stmt;
    };
  }

  /** Other rules make and merge blocks, so a block's scope may be out of date. */
  private static boolean hasOwnNames(Stmt.Block block) {
    for (Stmt stmt : block.body) {
      if (stmt instanceof Stmt.Var declaration
          ? declaration.keyword != Stmt.Keyword.VAR
          : stmt.kind == Kind.LABELED || Statements.declares(stmt)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void function(Function function) {}

  @Override
  public void classBody(ClassBody body) {}
}
