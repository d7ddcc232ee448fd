package org.cjsify.closure.es5;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;

/** Lowers each class to a strict function that builds it, and is called in its place. */
final class Classes extends Pass {
  Classes(Context context) {
    super(context);
  }

  @Override
  public Expr expr(Expr expr) {
    super.expr(expr);
    return expr instanceof Expr.ClassExpr type ? build(type.body, expr.start) : expr;
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    super.stmt(stmt);
    if (!(stmt instanceof Stmt.ClassDecl type)) {
      return stmt;
    }
    Expr name = Trees.copy(requireNonNull(type.body.name));
    return Js.at(stmt.start, Js.declare(Stmt.Keyword.LET, name, build(type.body, stmt.start)));
  }

  private Expr build(ClassBody body, int start) {
    Expr.FunctionExpr builder =
        Js.arrow(Js.exprs(), new ClassDefinition(context, body).statements(start));
    builder.function.directives = List.of("use strict");
    return Js.at(start, Trees.runInPlace(Js.at(start, builder), Js.exprs()));
  }
}
