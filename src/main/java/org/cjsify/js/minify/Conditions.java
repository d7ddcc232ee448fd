package org.cjsify.js.minify;

import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Operator;
import org.jspecify.annotations.Nullable;

/** Shortens tests, negations, and the operators that choose between values. */
final class Conditions {
  /** Engines parse nested choices by recursion, so deeper ones stay statements. */
  private static final int MAX_DEPTH = 32;

  private static final int NEGATION_REACH = 4;

  private Conditions() {}

  /** {@code expr}, where only whether it is truthy matters. */
  static Expr test(Expr expr) {
    Expr operand = Values.operandOf(Operator.NOT, expr);
    if (operand != null) {
      Expr twiceNegated = Values.operandOf(Operator.NOT, operand);
      return twiceNegated == null ? expr : twiceNegated;
    }
    if (expr instanceof Expr.Binary binary && isAndOr(binary)) {
      binary.left = test(binary.left);
      binary.right = test(binary.right);
      boolean neutral =
          Values.isConstant(binary.right)
              && Values.truth(binary.right) == Values.Truth.of(binary.operator == Operator.AND);
      return neutral ? binary.left : binary;
    }
    return expr;
  }

  /** The opposite of a {@link #test}. */
  static Expr negate(Expr test) {
    if (test.kind == Kind.SEQUENCE) {
      return Sequences.withLast(test, negate(Sequences.last(test)));
    }
    Expr operand = Values.operandOf(Operator.NOT, test);
    if (operand != null) {
      return operand;
    }
    if (test instanceof Expr.Binary binary
        && isAndOr(binary)
        && extraCost(test, NEGATION_REACH) < 3) {
      binary.operator = binary.operator == Operator.AND ? Operator.OR : Operator.AND;
      binary.left = negate(binary.left);
      binary.right = negate(binary.right);
      return binary;
    }
    return not(test);
  }

  /** How many characters longer a test gets if its negation is pushed inward. */
  private static int extraCost(Expr test, int reach) {
    if (!(test instanceof Expr.Binary binary)) {
      if (Values.operandOf(Operator.NOT, test) != null) {
        return -1;
      }
      return test.kind == Kind.ASSIGN || test.kind == Kind.CONDITIONAL ? 3 : 1;
    }
    if (isAndOr(binary) && reach > 0) {
      return extraCost(binary.left, reach - 1) + extraCost(binary.right, reach - 1);
    }
    return opposite(binary) == null ? 3 : 0;
  }

  /** {@code !operand}, where the value matters. */
  static Expr not(Expr operand) {
    Values.Truth truth = Values.truth(operand);
    if (truth != Values.Truth.UNKNOWN) {
      return UnusedValues.after(operand, new Literal.Bool(truth == Values.Truth.FALSE));
    }
    Operator opposite = operand instanceof Expr.Binary binary ? opposite(binary) : null;
    if (opposite != null) {
      ((Expr.Binary) operand).operator = opposite;
      return operand;
    }
    Expr inner = Values.operandOf(Operator.NOT, operand);
    if (inner != null && Values.type(inner) == Values.Type.BOOLEAN) {
      return inner;
    }
    return new Expr.Unary(Operator.NOT, operand);
  }

  /** Other orderings have no opposite, because of NaN. */
  private static @Nullable Operator opposite(Expr.Binary binary) {
    return switch (binary.operator) {
      case STRICT_EQUAL -> Operator.STRICT_NOT_EQUAL;
      case STRICT_NOT_EQUAL -> Operator.STRICT_EQUAL;
      case LOOSE_EQUAL -> Operator.LOOSE_NOT_EQUAL;
      case LOOSE_NOT_EQUAL -> Operator.LOOSE_EQUAL;
      case GREATER -> ShortForms.isUndefinedCheck(binary) ? Operator.LESS : null;
      case LESS -> ShortForms.isUndefinedCheck(binary) ? Operator.GREATER : null;
      default -> null;
    };
  }

  /** Runs {@code action} when the truth of {@code test} is {@code when}; its value is unused. */
  static Expr guard(Expr test, boolean when, Expr action) {
    Expr last = Sequences.last(test);
    boolean flip =
        isShorterNegated(last)
            || (needsParentheses(last, when) && extraCost(last, NEGATION_REACH) < 2);
    Operator operator = when == flip ? Operator.OR : Operator.AND;
    return Sequences.withLast(test, new Expr.Binary(operator, flip ? negate(last) : last, action));
  }

  private static boolean needsParentheses(Expr test, boolean beforeAnd) {
    return beforeAnd && test instanceof Expr.Binary binary && binary.operator == Operator.OR;
  }

  static boolean isShorterNegated(Expr test) {
    return extraCost(test, NEGATION_REACH) < 0;
  }

  /** Folds {@code &&}, {@code ||} and {@code ??} whose left side decides. */
  static Expr logical(Expr.Binary binary) {
    Values.Truth goesOn = goesOn(binary.operator, binary.left);
    if (goesOn == Values.Truth.UNKNOWN) {
      return binary;
    }
    if (goesOn == Values.Truth.TRUE) {
      return UnusedValues.after(binary.left, binary.right);
    }
    Variables.forget(binary.right);
    return binary.left;
  }

  private static Values.Truth goesOn(Operator operator, Expr left) {
    if (operator == Operator.NULLISH) {
      Values.Type type = Values.type(left);
      return type == Values.Type.UNKNOWN
          ? Values.Truth.UNKNOWN
          : Values.Truth.of(type == Values.Type.NULL || type == Values.Type.UNDEFINED);
    }
    Values.Truth truth = Values.truth(left);
    return truth == Values.Truth.UNKNOWN
        ? truth
        : Values.Truth.of((truth == Values.Truth.TRUE) == (operator == Operator.AND));
  }

  /** Whether {@code arm} can go inside one more choice. */
  static boolean isShallow(Expr arm) {
    return isWithin(arm, MAX_DEPTH);
  }

  private static boolean isWithin(Expr arm, int depth) {
    if (depth == 0) {
      return false;
    }
    Expr last = Sequences.last(arm);
    return switch (last.kind) {
      case CONDITIONAL ->
          isWithin(((Expr.Conditional) last).otherwise, depth - 1)
              && isWithin(((Expr.Conditional) last).then, depth - 1);
      case BINARY -> isWithin(((Expr.Binary) last).right, depth - 1);
      case ASSIGN -> isWithin(((Expr.Assign) last).value, depth - 1);
      case UNARY -> isWithin(((Expr.Unary) last).operand, depth - 1);
      default -> true;
    };
  }

  /** The shortest form of {@code test ? then : otherwise}. */
  static Expr choose(Expr test, Expr then, Expr otherwise) {
    Values.Truth truth = Values.truth(test);
    if (truth != Values.Truth.UNKNOWN) {
      Variables.forget(truth == Values.Truth.TRUE ? otherwise : then);
      return UnusedValues.after(test, truth == Values.Truth.TRUE ? then : otherwise);
    }
    if (test.kind == Kind.SEQUENCE) {
      return Sequences.withLast(test, choose(Sequences.last(test), then, otherwise));
    }
    if (isShorterNegated(test)) {
      return ofArms(negate(test), otherwise, then);
    }
    return ofArms(test, then, otherwise);
  }

  private static Expr ofArms(Expr test, Expr then, Expr otherwise) {
    if (Values.isSame(then, otherwise)) {
      Variables.forget(otherwise);
      return UnusedValues.after(test, then);
    }
    if (then instanceof Literal.Bool first && otherwise.kind == Kind.BOOLEAN) {
      return first.value ? not(not(test)) : not(test);
    }
    if (Variables.local(test) != null && Variables.isSame(test, then)) {
      Variables.forget(then);
      return new Expr.Binary(Operator.OR, test, otherwise);
    }
    if (Variables.local(test) != null && Variables.isSame(test, otherwise)) {
      Variables.forget(otherwise);
      return new Expr.Binary(Operator.AND, test, then);
    }
    Expr merged = withSharedPart(test, then, otherwise);
    return merged != null ? merged : withBooleanArm(test, then, otherwise);
  }

  private static @Nullable Expr withSharedPart(Expr test, Expr then, Expr otherwise) {
    if (then instanceof Expr.Conditional inner && Values.isSame(inner.otherwise, otherwise)) {
      Variables.forget(otherwise);
      inner.test = new Expr.Binary(Operator.AND, test, inner.test);
      return inner;
    }
    if (otherwise instanceof Expr.Conditional inner && Values.isSame(inner.then, then)) {
      Variables.forget(then);
      inner.test = new Expr.Binary(Operator.OR, test, inner.test);
      return inner;
    }
    if (then instanceof Expr.Assign first
        && otherwise instanceof Expr.Assign second
        && first.operator == Operator.ASSIGN
        && second.operator == Operator.ASSIGN
        && Variables.local(first.target) != null
        && Variables.isSame(first.target, second.target)
        && isShallow(second.value)) {
      Variables.forget(second.target);
      first.value = choose(test, first.value, second.value);
      return first;
    }
    return null;
  }

  private static Expr withBooleanArm(Expr test, Expr then, Expr otherwise) {
    boolean isBoolean = Values.type(test) == Values.Type.BOOLEAN;
    if (then instanceof Literal.Bool arm && (isBoolean || !arm.value)) {
      return arm.value
          ? new Expr.Binary(Operator.OR, test, otherwise)
          : new Expr.Binary(Operator.AND, not(test), otherwise);
    }
    if (otherwise instanceof Literal.Bool arm && (isBoolean || arm.value)) {
      return arm.value
          ? new Expr.Binary(Operator.OR, not(test), then)
          : new Expr.Binary(Operator.AND, test, then);
    }
    return new Expr.Conditional(test, then, otherwise);
  }

  private static boolean isAndOr(Expr.Binary binary) {
    return binary.operator == Operator.AND || binary.operator == Operator.OR;
  }
}
