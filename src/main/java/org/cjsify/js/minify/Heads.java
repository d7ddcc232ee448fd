package org.cjsify.js.minify;

import static java.util.Objects.requireNonNull;

import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Stmt;
import org.jspecify.annotations.Nullable;

/** The expression that a statement evaluates first, exactly once, and in the scope around it. */
final class Heads {
  private Heads() {}

  static @Nullable Expr of(Stmt stmt) {
    return switch (stmt.kind) {
      case EXPRESSION -> ((Stmt.ExprStmt) stmt).expr;
      case RETURN -> ((Stmt.Return) stmt).value;
      case THROW -> ((Stmt.Throw) stmt).value;
      case IF -> ((Stmt.If) stmt).test;
      case SWITCH -> ((Stmt.Switch) stmt).subject;
      case FOR -> ((Stmt.For) stmt).init instanceof Stmt.ExprStmt init ? init.expr : null;
      case FOR_EACH -> startsWithRight((Stmt.ForEach) stmt) ? ((Stmt.ForEach) stmt).right : null;
      default -> null;
    };
  }

  /** Replaces the head of a statement that has one. */
  static void set(Stmt stmt, Expr head) {
    switch (stmt.kind) {
      case EXPRESSION -> ((Stmt.ExprStmt) stmt).expr = head;
      case RETURN -> ((Stmt.Return) stmt).value = head;
      case THROW -> ((Stmt.Throw) stmt).value = head;
      case IF -> ((Stmt.If) stmt).test = head;
      case SWITCH -> ((Stmt.Switch) stmt).subject = head;
      case FOR -> set(requireNonNull(((Stmt.For) stmt).init), head);
      default -> ((Stmt.ForEach) stmt).right = head;
    }
  }

  /** The right side sees the loop's own variable, which is harmless if that can be renamed. */
  private static boolean startsWithRight(Stmt.ForEach loop) {
    if (!(loop.left instanceof Stmt.Var variables)) {
      return true;
    }
    Stmt.Declarator declarator = variables.declarators.get(0);
    return declarator.value == null && Variables.local(declarator.target) != null;
  }
}
