package org.cjsify.js.minify;

import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Stmt;

/** Turns {@code const} into the shorter {@code let}, which also lets more declarations join. */
final class Keywords {
  private Keywords() {}

  static void relax(Stmt.Var declaration) {
    if (declaration.keyword != Stmt.Keyword.CONST) {
      return;
    }
    for (Expr.Identifier name : Variables.declaredBy(declaration)) {
      Binding binding = Variables.local(name);
      if (binding == null || binding.assigned) {
        return;
      }
    }
    declaration.keyword = Stmt.Keyword.LET;
  }
}
