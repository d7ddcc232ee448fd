package org.cjsify.js.minify;

import java.util.List;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Stmt;
import org.jspecify.annotations.Nullable;

/** Drops the variables, functions and classes that nothing uses. */
final class UnusedDeclarations {
  private UnusedDeclarations() {}

  /** Goes backward, since dropping one declaration may leave earlier ones unused. */
  static void sweep(List<Stmt> stmts) {
    for (int i = stmts.size() - 1; i >= 0; i--) {
      Stmt stmt = stmts.get(i);
      if (stmt instanceof Stmt.Var variables) {
        sweep(variables);
      } else if (isUnused(stmt)) {
        Variables.forget(stmt);
        stmts.set(i, new Stmt.Empty());
      }
    }
  }

  private static boolean isUnused(Stmt stmt) {
    if (stmt instanceof Stmt.FunctionDecl declaration) {
      return Variables.isUnused(declaration.function.name);
    }
    return stmt instanceof Stmt.ClassDecl declaration
        && Variables.isUnused(declaration.body.name)
        && UnusedValues.isInert(declaration.body);
  }

  /** Cuts unused values down to their effects. The {@link Joiner} then drops their names. */
  private static void sweep(Stmt.Var variables) {
    for (int i = variables.declarators.size() - 1; i >= 0; i--) {
      Stmt.Declarator declarator = variables.declarators.get(i);
      if (declarator.value != null && Variables.isUnused(declarator.target)) {
        declarator.value = UnusedValues.effects(declarator.value);
      }
    }
  }

  /** The own name of a function or class expression, or null if it is not needed. */
  static Expr.@Nullable Identifier ownName(Expr.@Nullable Identifier name) {
    Binding binding = Variables.local(name);
    return binding != null && binding.uses == 0 ? null : name;
  }
}
