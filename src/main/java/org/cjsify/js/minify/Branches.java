package org.cjsify.js.minify;

import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Stmt;
import org.jspecify.annotations.Nullable;

/** Shortens an {@code if} whose parts are simplified, into an expression where it can. */
final class Branches {
  private Branches() {}

  static Stmt simplify(Stmt.If stmt) {
    if (stmt.otherwise != null && stmt.otherwise.kind == Kind.EMPTY) {
      stmt.otherwise = null;
    }
    Stmt otherwise = stmt.otherwise;
    if (otherwise == null) {
      return withoutElse(stmt);
    }
    if (stmt.then.kind == Kind.EMPTY && otherwise.kind != Kind.IF) {
      stmt.test = Conditions.negate(stmt.test);
      stmt.then = otherwise;
      stmt.otherwise = null;
      return withoutElse(stmt);
    }
    Stmt merged = merge(stmt.test, stmt.then, otherwise);
    if (merged != null) {
      return merged;
    }
    if (otherwise.kind != Kind.IF
        && !Statements.jumps(stmt.then)
        && Conditions.isShorterNegated(stmt.test)) {
      stmt.test = Conditions.negate(stmt.test);
      stmt.otherwise = stmt.then;
      stmt.then = otherwise;
    }
    return stmt;
  }

  private static Stmt withoutElse(Stmt.If stmt) {
    if (stmt.then.kind == Kind.EMPTY) {
      return UnusedValues.statement(stmt.test);
    }
    if (stmt.then instanceof Stmt.ExprStmt action && Conditions.isShallow(action.expr)) {
      return new Stmt.ExprStmt(Conditions.guard(stmt.test, true, action.expr));
    }
    if (stmt.then instanceof Stmt.If inner && inner.otherwise == null) {
      stmt.test = combine(stmt.test, Operator.AND, inner.test);
      stmt.then = inner.then;
    }
    return stmt;
  }

  static Expr combine(Expr first, Operator operator, Expr second) {
    return Sequences.withLast(first, new Expr.Binary(operator, Sequences.last(first), second));
  }

  /** One statement for two branches of the same kind, or null if there is none. */
  static @Nullable Stmt merge(Expr test, Stmt then, Stmt otherwise) {
    Expr first = valueOf(then);
    Expr second = valueOf(otherwise);
    if (then.kind != otherwise.kind
        || first == null
        || second == null
        || !Conditions.isShallow(first)
        || !Conditions.isShallow(second)) {
      return null;
    }
    Expr chosen = Conditions.choose(test, first, second);
    return switch (then.kind) {
      case RETURN -> Node.at(new Stmt.Return(chosen), then.start, then.end);
      case THROW -> Node.at(new Stmt.Throw(chosen), then.start, then.end);
      default -> new Stmt.ExprStmt(chosen);
    };
  }

  private static @Nullable Expr valueOf(Stmt stmt) {
    return switch (stmt.kind) {
      case EXPRESSION -> ((Stmt.ExprStmt) stmt).expr;
      case RETURN -> ((Stmt.Return) stmt).value;
      case THROW -> ((Stmt.Throw) stmt).value;
      default -> null;
    };
  }
}
