package org.cjsify.link.select;

import org.cjsify.js.ast.Operator;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.unit.parts.Condition;
import org.jspecify.annotations.Nullable;

/** Decides a module's conditions, as far as constants do. Values are minified literals. */
final class Tests {
  private static final String UNKNOWN = "";
  private static final String TRUE = "!0";
  private static final String FALSE = "!1";

  private final Inliner inliner;
  private final LinkedModule module;

  Tests(Inliner inliner, LinkedModule module) {
    this.inliner = inliner;
    this.module = module;
  }

  /** Null if it is unknown. */
  @Nullable Boolean truthOf(Condition condition) {
    Operator operator = condition.operator();
    if (operator == Operator.AND || operator == Operator.OR) {
      Boolean deciding = operator == Operator.OR;
      Boolean left = truthOf(condition.operands().get(0));
      Boolean right = truthOf(condition.operands().get(1));
      if (deciding.equals(left) || deciding.equals(right)) {
        return deciding;
      }
      return left == null ? null : right;
    }
    return switch (valueOf(condition)) {
      case UNKNOWN -> null;
      case FALSE, "null", "void 0", "0", "-0", "\"\"" -> false;
      default -> true;
    };
  }

  private String valueOf(Condition condition) {
    Operator operator = condition.operator();
    if (operator == null) {
      return condition.symbol() < 0
          ? condition.literal()
          : inliner.constantOf(module, condition.symbol());
    }
    if (operator == Operator.NOT) {
      Boolean operand = truthOf(condition.operands().get(0));
      return operand == null ? UNKNOWN : of(!operand);
    }
    String left = valueOf(condition.operands().get(0));
    String right = valueOf(condition.operands().get(1));
    if (left.isEmpty() || right.isEmpty() || operator.isLogical()) {
      return UNKNOWN;
    }
    return isNumber(left) && isNumber(right)
        ? compare(Double.parseDouble(left), operator, Double.parseDouble(right))
        : compare(left, operator, right);
  }

  private static String compare(double left, Operator operator, double right) {
    return switch (operator) {
      case STRICT_EQUAL, LOOSE_EQUAL -> of(left == right);
      case STRICT_NOT_EQUAL, LOOSE_NOT_EQUAL -> of(left != right);
      case LESS -> of(left < right);
      case LESS_EQUAL -> of(left <= right);
      case GREATER -> of(left > right);
      case GREATER_EQUAL -> of(left >= right);
      default -> UNKNOWN;
    };
  }

  private static String compare(String left, Operator operator, String right) {
    if (operator == Operator.STRICT_EQUAL || operator == Operator.STRICT_NOT_EQUAL) {
      return of(left.equals(right) == (operator == Operator.STRICT_EQUAL));
    }
    if (operator != Operator.LOOSE_EQUAL && operator != Operator.LOOSE_NOT_EQUAL) {
      return UNKNOWN;
    }
    boolean wanted = operator == Operator.LOOSE_EQUAL;
    if (isNullish(left) || isNullish(right)) {
      return of((isNullish(left) && isNullish(right)) == wanted);
    }
    return isString(left) && isString(right) ? of(left.equals(right) == wanted) : UNKNOWN;
  }

  private static String of(boolean value) {
    return value ? TRUE : FALSE;
  }

  private static boolean isNullish(String literal) {
    return literal.equals("null") || literal.equals("void 0");
  }

  private static boolean isString(String literal) {
    return literal.charAt(0) == '"' || literal.charAt(0) == '\'';
  }

  private static boolean isNumber(String literal) {
    return "-.0123456789".indexOf(literal.charAt(0)) >= 0 && !literal.contains("x");
  }
}
