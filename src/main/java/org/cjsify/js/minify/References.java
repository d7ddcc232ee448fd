package org.cjsify.js.minify;

import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;

/**
 * A call, {@code delete} and {@code typeof} look at how their operand is written, not only at its
 * value. Where a rule would hand one of them a reference in place of a value, this keeps it a
 * value.
 */
final class References {
  private References() {}

  static boolean isReference(Expr expr) {
    return expr.kind == Kind.IDENTIFIER || expr.kind == Kind.MEMBER || expr.kind == Kind.INDEX;
  }

  /** Whether calling {@code callee} passes a {@code this}, or is a direct {@code eval}. */
  static boolean mattersToCall(Expr callee) {
    if (callee instanceof Expr.Identifier name) {
      return name.name.equals("eval") || name.binding == null || name.binding.pinned;
    }
    return isReference(callee);
  }

  /** Whether it is a name that {@code typeof} forgives for not existing. */
  static boolean mattersToTypeof(Expr operand) {
    return operand.kind == Kind.IDENTIFIER && Variables.local(operand) == null;
  }

  /** {@code (0, reference)}. */
  static Expr asValue(Expr reference) {
    return Sequences.join(new Literal.Num(0), reference);
  }
}
