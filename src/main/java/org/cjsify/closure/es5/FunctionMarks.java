package org.cjsify.closure.es5;

import java.util.List;
import org.cjsify.builtin.Es5Libraries;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;

/** The calls by which lowered code gives a new function its name and its kind. */
public final class FunctionMarks extends Rewriter {
  private static final List<String> MARKS =
      List.of(
          Helper.NAMED.function,
          Helper.NON_CONSTRUCTOR.function,
          Helper.ASYNC_FUNCTION.function,
          Helper.GENERATOR_FUNCTION.function,
          Helper.ASYNC_GENERATOR_FUNCTION.function);

  private FunctionMarks() {}

  /** Lets the linker drop a function that nothing uses, as it could before the lowering. */
  public static void makePure(List<Stmt> body) {
    new FunctionMarks().stmts(body);
  }

  @Override
  public Expr expr(Expr expr) {
    super.expr(expr);
    if (expr instanceof Expr.Call call
        && call.callee instanceof Expr.Member helper
        && helper.object instanceof Expr.Identifier holder
        && holder.name.equals(Es5Libraries.NAMESPACE)
        && MARKS.contains(helper.name)) {
      Expr marked = call.arguments.get(0);
      call.pure =
          marked instanceof Expr.FunctionExpr || (marked instanceof Expr.Call inner && inner.pure);
    }
    return expr;
  }
}
