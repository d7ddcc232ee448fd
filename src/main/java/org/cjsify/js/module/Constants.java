package org.cjsify.js.module;

import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Escapes;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Operator;
import org.jspecify.annotations.Nullable;

/** What can be told of an expression at build time: enough to find requests and dead branches. */
public final class Constants {
  /** Tests and requests are short; giving up on long chains keeps repeated questions linear. */
  private static final int MAX_DEPTH = 32;

  private enum Nothing {
    NULL,
    UNDEFINED
  }

  private Constants() {}

  /** A {@code String}, {@code Double}, {@code Boolean} or other constant; null if unknown. */
  public static @Nullable Object valueOf(Expr expr) {
    return value(expr, MAX_DEPTH);
  }

  /** Whether it is truthy; null if unknown. It may have effects all the same. */
  public static @Nullable Boolean truthOf(Expr expr) {
    return truth(expr, MAX_DEPTH);
  }

  /** Whether the right side of this {@code &&}, {@code ||} or {@code ??} can never run. */
  public static boolean skipsRight(Expr.Binary logical) {
    if (logical.operator == Operator.NULLISH) {
      Object left = valueOf(logical.left);
      return left != null && !(left instanceof Nothing);
    }
    Boolean left = truthOf(logical.left);
    return left != null && left == (logical.operator == Operator.OR);
  }

  private static @Nullable Boolean truth(Expr expr, int depth) {
    if (depth == 0) {
      return null;
    }
    if (expr instanceof Expr.Binary both
        && (both.operator == Operator.AND || both.operator == Operator.OR)) {
      Boolean decisive = both.operator == Operator.OR;
      Boolean left = truth(both.left, depth - 1);
      Boolean right = decisive.equals(left) ? left : truth(both.right, depth - 1);
      return (left != null || decisive.equals(right)) ? right : null;
    }
    if (expr instanceof Expr.ObjectLiteral || expr instanceof Expr.ArrayLiteral) {
      return true;
    }
    Object value = value(expr, depth - 1);
    return value == null ? null : isTruthy(value);
  }

  private static boolean isTruthy(Object value) {
    if (value instanceof Double number) {
      return number != 0 && !number.isNaN();
    }
    return value instanceof String text ? !text.isEmpty() : value.equals(true);
  }

  private static @Nullable Object value(Expr expr, int depth) {
    if (depth <= 0) {
      return null;
    }
    return switch (expr.kind) {
      case STRING -> ((Literal.Str) expr).value();
      case NUMBER -> ((Literal.Num) expr).value;
      case BOOLEAN -> ((Literal.Bool) expr).value;
      case NULL -> Nothing.NULL;
      case IDENTIFIER -> isUndefined((Expr.Identifier) expr) ? Nothing.UNDEFINED : null;
      case TEMPLATE -> template((Expr.Template) expr);
      case UNARY -> unary((Expr.Unary) expr, depth - 1);
      case BINARY -> binary((Expr.Binary) expr, depth - 1);
      default -> null;
    };
  }

  private static boolean isUndefined(Expr.Identifier id) {
    return id.binding != null
        && id.binding.origin == Binding.Origin.FREE
        && id.name.equals("undefined");
  }

  private static @Nullable String template(Expr.Template template) {
    return template.tag == null && template.substitutions.isEmpty()
        ? Escapes.cook(template.raws.get(0))
        : null;
  }

  private static @Nullable Object unary(Expr.Unary unary, int depth) {
    if (unary.operator == Operator.NOT) {
      Boolean operand = truth(unary.operand, depth);
      return operand == null ? null : !operand;
    }
    Object operand = value(unary.operand, depth);
    if (operand == null) {
      return null;
    }
    return switch (unary.operator) {
      case VOID -> Nothing.UNDEFINED;
      case NEGATE -> operand instanceof Double number ? Double.valueOf(-number) : null;
      case TYPEOF -> typeOf(operand);
      default -> null;
    };
  }

  private static String typeOf(Object value) {
    if (value instanceof Nothing nothing) {
      return nothing == Nothing.NULL ? "object" : "undefined";
    }
    return value instanceof String ? "string" : value instanceof Double ? "number" : "boolean";
  }

  private static @Nullable Object binary(Expr.Binary binary, int depth) {
    Object left = value(binary.left, depth);
    if (left != null && binary.operator.isLogical()) {
      return keepsLeft(binary.operator, left) ? left : value(binary.right, depth);
    }
    Object right = left == null ? null : value(binary.right, depth);
    if (left == null || right == null) {
      return null;
    }
    return switch (binary.operator) {
      case ADD -> sum(left, right);
      case STRICT_EQUAL -> same(left, right);
      case STRICT_NOT_EQUAL -> !same(left, right);
      case LOOSE_EQUAL -> alike(left, right, true);
      case LOOSE_NOT_EQUAL -> alike(left, right, false);
      default ->
          (left instanceof Double a && right instanceof Double b)
              ? compare(a, binary.operator, b)
              : null;
    };
  }

  private static boolean keepsLeft(Operator logical, Object left) {
    return logical == Operator.NULLISH
        ? !(left instanceof Nothing)
        : isTruthy(left) == (logical == Operator.OR);
  }

  private static @Nullable Boolean compare(double a, Operator operator, double b) {
    return switch (operator) {
      case LESS -> a < b;
      case LESS_EQUAL -> a <= b;
      case GREATER -> a > b;
      case GREATER_EQUAL -> a >= b;
      default -> null;
    };
  }

  private static @Nullable Object sum(Object left, Object right) {
    if (left instanceof Double a && right instanceof Double b) {
      return a + b;
    }
    String head = text(left);
    String tail = text(right);
    return head == null || tail == null ? null : head + tail;
  }

  private static @Nullable String text(Object value) {
    if (value instanceof Double number) {
      return number == number.intValue() ? Integer.toString(number.intValue()) : null;
    }
    return value instanceof String text ? text : null;
  }

  private static boolean same(Object left, Object right) {
    return (left instanceof Double a && right instanceof Double b)
        ? a.doubleValue() == b.doubleValue()
        : left.equals(right);
  }

  private static @Nullable Boolean alike(Object left, Object right, boolean wanted) {
    if (left instanceof Nothing || right instanceof Nothing) {
      return (left instanceof Nothing && right instanceof Nothing) == wanted;
    }
    return left.getClass().equals(right.getClass()) ? same(left, right) == wanted : null;
  }
}
