package org.cjsify.js.minify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;

/** Removes statements that can never run, but not the names that they declare. */
final class DeadCode extends Rewriter {
  private final List<Stmt.Declarator> hoisted = new ArrayList<>();
  private boolean hasLegacyFunction;

  private DeadCode() {}

  /** What must stay of an unreachable statement in a list, which is not hoisted. */
  static Stmt inList(Stmt dead) {
    if (dead instanceof ModuleStmt) {
      return dead;
    }
    if (!Statements.isLexical(dead)) {
      return nested(dead);
    }
    // A function from before it may still use the name, and must find it uninitialized.
    List<Stmt.Declarator> names = new ArrayList<>();
    if (dead instanceof Stmt.Var variables) {
      addNames(variables, names);
    } else {
      names.add(new Stmt.Declarator(requireNonNull(((Stmt.ClassDecl) dead).body.name), null));
    }
    Variables.forget(dead);
    return names.isEmpty() ? new Stmt.Empty() : new Stmt.Var(Stmt.Keyword.LET, names);
  }

  /** What must stay of a branch or loop body that never runs. */
  static Stmt nested(Stmt dead) {
    DeadCode walk = new DeadCode();
    walk.stmt(dead);
    if (walk.hasLegacyFunction) {
      return new Stmt.If(new Literal.Num(0), dead, null);
    }
    Variables.forget(dead);
    return walk.hoisted.isEmpty() ? new Stmt.Empty() : new Stmt.Var(Stmt.Keyword.VAR, walk.hoisted);
  }

  private static void addNames(Stmt.Var variables, List<Stmt.Declarator> names) {
    for (Expr.Identifier name : Variables.declaredBy(variables)) {
      names.add(new Stmt.Declarator(name, null));
    }
  }

  @Override
  public Expr expr(Expr expr) {
    return expr;
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Var variables) {
      if (variables.keyword == Stmt.Keyword.VAR) {
        addNames(variables, hoisted);
      }
    } else if (stmt instanceof Stmt.FunctionDecl declaration) {
      // In sloppy code it may also declare a variable, by rules that only the engine should apply.
      Binding binding = Variables.local(declaration.function.name);
      hasLegacyFunction |= binding == null || binding.scope == null || binding.scope.isFunction;
    } else {
      if (stmt instanceof Stmt.ForEach loop && loop.left instanceof Stmt.Var variables) {
        stmt(variables);
      }
      stmt.rewriteChildren(this);
    }
    return stmt;
  }
}
