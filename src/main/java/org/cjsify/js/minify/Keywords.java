package org.cjsify.js.minify;

import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Stmt;

/** Picks one keyword for as many declarations as it can, so that more of them join. */
final class Keywords {
  private Keywords() {}

  /**
   * @param runsOnce whether the declaration stands directly in a function's body
   */
  static void relax(Stmt.Var declaration, boolean runsOnce) {
    if (declaration.keyword == Stmt.Keyword.VAR) {
      return;
    }
    boolean usedEarly = false;
    for (Expr.Identifier name : Variables.declaredBy(declaration)) {
      Binding binding = Variables.local(name);
      if (binding == null || (binding.assigned && binding.origin == Binding.Origin.CONST)) {
        return;
      }
      usedEarly |= binding.usedEarly;
    }
    declaration.keyword = runsOnce && !usedEarly ? Stmt.Keyword.VAR : Stmt.Keyword.LET;
  }
}
