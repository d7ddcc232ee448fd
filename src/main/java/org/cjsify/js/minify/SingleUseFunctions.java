package org.cjsify.js.minify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.jspecify.annotations.Nullable;

/**
 * Moves a declared function to its only use, if that runs at most once for each time that the
 * declaration does, and sees the same variables.
 */
final class SingleUseFunctions extends Rewriter {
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
  public Expr expr(Expr expr) {
    if (expr instanceof Expr.Identifier use) {
      Stmt.FunctionDecl declaration = candidates.remove(use.binding);
      if (declaration == null) {
        return expr;
      }
      Variables.forget(use);
      declaration.function.name = null;
      return ConstantFolding.place(new Expr.FunctionExpr(declaration.function), declaration);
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
