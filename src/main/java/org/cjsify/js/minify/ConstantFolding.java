package org.cjsify.js.minify;

import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Precedence;
import org.cjsify.js.print.Numbers;
import org.jspecify.annotations.Nullable;

/** Works out operators on constants, where the answer is no longer than the question. */
final class ConstantFolding {
  /** Joining copies the string, so without a bound a long chain would take quadratic time. */
  private static final int MAX_JOINED = 2_000;

  private static final double TWO_TO_32 = 0x1p32;

  private ConstantFolding() {}

  static Expr unary(Expr.Unary unary) {
    Expr operand = unary.operand;
    if (unary.operator == Operator.VOID) {
      Expr effects = UnusedValues.effects(operand);
      unary.operand = effects == null ? new Literal.Num(0) : effects;
      return unary;
    }
    if (unary.operator == Operator.TYPEOF) {
      return Values.isConstant(operand) ? place(new Literal.Str(typeName(operand)), unary) : unary;
    }
    if (!(operand instanceof Literal.Num number)) {
      return unary;
    }
    return switch (unary.operator) {
      case NEGATE -> place(new Literal.Num(-number.value), unary);
      case PLUS -> number;
      case BIT_NOT -> place(new Literal.Num(~toInt32(number.value)), unary);
      default -> unary;
    };
  }

  static Expr binary(Expr.Binary binary) {
    if (!Values.isConstant(binary.right)) {
      return binary;
    }
    Expr folded = null;
    if (binary.operator == Operator.ADD && binary.left instanceof Expr.Binary sum) {
      return joinTail(sum, binary.right) ? sum : binary;
    } else if (!Values.isConstant(binary.left)) {
      return binary;
    } else if (binary.operator.precedence == Precedence.EQUALS) {
      folded = equality(binary.operator, binary.left, binary.right);
    } else if (binary.left instanceof Literal.Num a && binary.right instanceof Literal.Num b) {
      folded = ofNumbers(binary.operator, a.value, b.value);
    } else if (binary.operator == Operator.ADD) {
      folded = join(binary.left, binary.right);
    }
    return folded == null ? binary : place(folded, binary.left);
  }

  /** In {@code x + "a" + "b"}, the first sum is a string whatever {@code x} is. */
  private static boolean joinTail(Expr.Binary sum, Expr more) {
    if (sum.operator != Operator.ADD || sum.right.kind != Kind.STRING) {
      return false;
    }
    Expr joined = join(sum.right, more);
    if (joined != null) {
      sum.right = place(joined, sum.right);
    }
    return joined != null;
  }

  private static @Nullable Expr join(Expr left, Expr right) {
    if (left.kind != Kind.STRING && right.kind != Kind.STRING) {
      return null;
    }
    if (left instanceof Literal.Str head && right instanceof Literal.Str tail) {
      // A character takes up to three bytes.
      Expr joined = head.joinedAsWritten(tail, 3 * MAX_JOINED);
      if (joined != null) {
        return joined;
      }
    }
    String first = text(left);
    return first.length() > MAX_JOINED
        ? null
        : new Literal.Str(first + text(right), isUnescaped(left) && isUnescaped(right));
  }

  private static boolean isUnescaped(Expr constant) {
    return !(constant instanceof Literal.Str text) || text.isUnescaped();
  }

  private static String text(Expr constant) {
    return switch (constant.kind) {
      case STRING -> ((Literal.Str) constant).value();
      case NUMBER -> Numbers.toString(((Literal.Num) constant).value);
      case BOOLEAN -> Boolean.toString(((Literal.Bool) constant).value);
      case NULL -> "null";
      default -> "undefined";
    };
  }

  private static String typeName(Expr constant) {
    return switch (constant.kind) {
      case STRING -> "string";
      case NUMBER -> "number";
      case BOOLEAN -> "boolean";
      case NULL -> "object";
      default -> "undefined";
    };
  }

  private static @Nullable Expr equality(Operator operator, Expr left, Expr right) {
    boolean loose = operator == Operator.LOOSE_EQUAL || operator == Operator.LOOSE_NOT_EQUAL;
    boolean equal;
    if (left instanceof Literal.Num a && right instanceof Literal.Num b) {
      equal = a.value == b.value;
    } else if (!loose || left.kind == right.kind) {
      equal = Values.isSame(left, right);
    } else if (isNullish(left) || isNullish(right)) {
      equal = isNullish(left) && isNullish(right);
    } else {
      return null;
    }
    boolean asksEqual = operator == Operator.LOOSE_EQUAL || operator == Operator.STRICT_EQUAL;
    return new Literal.Bool(equal == asksEqual);
  }

  private static boolean isNullish(Expr constant) {
    return constant.kind == Kind.NULL || Values.isUndefined(constant);
  }

  private static @Nullable Expr ofNumbers(Operator operator, double a, double b) {
    return switch (operator) {
      case LESS -> new Literal.Bool(a < b);
      case LESS_EQUAL -> new Literal.Bool(a <= b);
      case GREATER -> new Literal.Bool(a > b);
      case GREATER_EQUAL -> new Literal.Bool(a >= b);
      // Engines round powers differently.
      case POWER, IN, INSTANCEOF -> null;
      default -> {
        double result = arithmetic(operator, a, b);
        int room = length(a) + operator.text.length() + length(b);
        yield fits(result, room) ? new Literal.Num(result) : null;
      }
    };
  }

  /** To spell a long fraction, such as that of {@code 1 / 3}, is slow. */
  private static boolean fits(double value, int room) {
    return (room >= Numbers.LONG_FRACTION_LENGTH || !Numbers.isLongFraction(Math.abs(value)))
        && length(value) <= room;
  }

  private static double arithmetic(Operator operator, double a, double b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case BIT_AND -> toInt32(a) & toInt32(b);
      case BIT_OR -> toInt32(a) | toInt32(b);
      case BIT_XOR -> toInt32(a) ^ toInt32(b);
      case SHIFT_LEFT -> toInt32(a) << toInt32(b);
      case SHIFT_RIGHT -> toInt32(a) >> toInt32(b);
      case SHIFT_RIGHT_UNSIGNED -> (double) Integer.toUnsignedLong(toInt32(a) >>> toInt32(b));
      default -> throw new IllegalArgumentException("not arithmetic: " + operator);
    };
  }

  private static int toInt32(double value) {
    return (int) (long) (value % TWO_TO_32);
  }

  /** How many characters the number takes in compact text. */
  static int length(double value) {
    int sign = Double.compare(value, 0.0) < 0 ? 1 : 0;
    return sign + (Double.isFinite(value) ? Numbers.toLiteral(Math.abs(value)).length() : 3);
  }

  /** Gives {@code made} the source position of what it replaces. */
  static Expr place(Expr made, Node replaced) {
    return Node.at(made, replaced.start, replaced.end);
  }
}
