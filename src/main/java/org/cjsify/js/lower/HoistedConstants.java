package org.cjsify.js.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.cjsify.js.scope.Binder;

/** Keeps assignments throwing for the constants that a top-level {@code using} makes variables. */
final class HoistedConstants extends Rewriter {
  private final RuntimeImports runtime;

  /** For each constant, the name that declares it. */
  private final Map<Binding, Expr> declarations = new HashMap<>();

  private HoistedConstants(RuntimeImports runtime) {
    this.runtime = runtime;
  }

  /**
   * @param hoisted the top-level statements whose declarations are about to become {@code var}
   */
  static void guard(Lowering lowering, List<Stmt> hoisted) {
    // Binding now also finds a name that is declared twice, which var would allow.
    Binder.bind(lowering.source, lowering.program);
    HoistedConstants constants = new HoistedConstants(lowering.runtime);
    for (Stmt stmt : hoisted) {
      if (Trees.declarationOf(stmt) instanceof Stmt.Var variables
          && variables.keyword == Stmt.Keyword.CONST) {
        constants.note(variables);
      }
    }
    constants.stmts(lowering.program.body);
  }

  private void note(Stmt.Var variables) {
    variables.rewriteChildren(
        new Rewriter() {
          @Override
          public Expr expr(Expr value) {
            return value;
          }

          @Override
          public Expr target(Expr target) {
            if (target instanceof Expr.Identifier name && name.binding != null) {
              declarations.put(name.binding, name);
            }
            return super.target(target);
          }
        });
  }

  // limit += 1  →  constant(limit).value += 1
  @Override
  public Expr target(Expr target) {
    if (target instanceof Expr.Identifier name
        && !name.equals(declarations.getOrDefault(name.binding, name))) {
      return Js.at(
          name.start, Js.member(runtime.callHelper("constant", name.start, name), "value"));
    }
    return super.target(target);
  }
}
