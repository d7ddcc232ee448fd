package org.cjsify.js.minify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Stmt;
import org.jspecify.annotations.Nullable;

/**
 * Moves a declared function to its only use, if that runs at most once for each time that the
 * declaration does, and sees the same variables.
 */
final class SingleUseFunctions extends OncePerCall {
  private final Map<Binding, Stmt.FunctionDecl> candidates = new HashMap<>();

  private SingleUseFunctions() {}

  // function f() {} exports.f = f;  →  exports.f = function () {};
  static List<Stmt> inline(List<Stmt> body) {
    SingleUseFunctions walk = null;
    for (int i = 0; i < body.size(); i++) {
      Binding binding = candidate(body.get(i));
      if (binding != null) {
        walk = walk == null ? new SingleUseFunctions() : walk;
        walk.candidates.put(binding, (Stmt.FunctionDecl) body.get(i));
      }
    }
    if (walk == null) {
      return body;
    }
    walk.stmts(body);
    List<Stmt> kept = new ArrayList<>(body.size());
    for (Stmt stmt : body) {
      if (!(stmt instanceof Stmt.FunctionDecl declaration && declaration.function.name == null)) {
        kept.add(stmt);
      }
    }
    return kept;
  }

  private static @Nullable Binding candidate(Stmt stmt) {
    Binding binding =
        stmt instanceof Stmt.FunctionDecl declaration
            ? Variables.local(declaration.function.name)
            : null;
    return binding != null
            && binding.origin == Binding.Origin.FUNCTION
            && binding.uses == 1
            && binding.declarations == 1
            && !binding.assigned
        ? binding
        : null;
  }

  @Override
  Expr read(Expr.Identifier use) {
    Stmt.FunctionDecl declaration = candidates.remove(use.binding);
    if (declaration == null) {
      return use;
    }
    Variables.forget(use);
    declaration.function.name = null;
    return ConstantFolding.place(new Expr.FunctionExpr(declaration.function), declaration);
  }
}
