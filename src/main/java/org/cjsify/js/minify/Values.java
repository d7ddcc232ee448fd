package org.cjsify.js.minify;

import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Precedence;
import org.jspecify.annotations.Nullable;

/** What can be told of an expression's value without running it. */
final class Values {
  /** How far a question looks into an expression, so that asking it at every node stays linear. */
  private static final int REACH = 6;

  enum Type {
    UNKNOWN,
    UNDEFINED,
    NULL,
    BOOLEAN,
    NUMBER,
    STRING
  }

  /** What a value counts as in a test. Knowing it does not mean that the expression is pure. */
  enum Truth {
    UNKNOWN,
    TRUE,
    FALSE;

    static Truth of(boolean value) {
      return value ? TRUE : FALSE;
    }
  }

  private Values() {}

  static Expr undefined() {
    return new Expr.Unary(Operator.VOID, new Literal.Num(0));
  }

  static boolean isUndefined(@Nullable Expr expr) {
    return expr instanceof Expr.Unary unary
        && unary.operator == Operator.VOID
        && unary.operand.kind == Kind.NUMBER;
  }

  /** Whether it is undefined, or a literal of one of the types. */
  static boolean isConstant(Expr expr) {
    return switch (expr.kind) {
      case NULL, BOOLEAN, NUMBER, STRING -> true;
      default -> isUndefined(expr);
    };
  }

  /** The operand of {@code expr}, if it applies {@code operator}. */
  static @Nullable Expr operandOf(Operator operator, Expr expr) {
    return expr instanceof Expr.Unary unary && unary.operator == operator ? unary.operand : null;
  }

  static Type type(Expr expr) {
    return type(expr, REACH);
  }

  private static Type type(Expr expr, int reach) {
    if (reach == 0) {
      return Type.UNKNOWN;
    }
    return switch (expr.kind) {
      case NULL -> Type.NULL;
      case BOOLEAN -> Type.BOOLEAN;
      case NUMBER -> Type.NUMBER;
      case STRING -> Type.STRING;
      case TEMPLATE -> ((Expr.Template) expr).tag == null ? Type.STRING : Type.UNKNOWN;
      case UNARY -> unaryType(((Expr.Unary) expr).operator);
      case BINARY -> binaryType((Expr.Binary) expr, reach - 1);
      case CONDITIONAL ->
          common(((Expr.Conditional) expr).then, ((Expr.Conditional) expr).otherwise, reach - 1);
      default -> Type.UNKNOWN;
    };
  }

  private static Type unaryType(Operator operator) {
    return switch (operator) {
      case NOT, DELETE -> Type.BOOLEAN;
      case TYPEOF -> Type.STRING;
      case VOID -> Type.UNDEFINED;
      case PLUS -> Type.NUMBER;
      default -> Type.UNKNOWN;
    };
  }

  private static Type binaryType(Expr.Binary binary, int reach) {
    Operator operator = binary.operator;
    if (operator.precedence == Precedence.EQUALS || operator.precedence == Precedence.COMPARE) {
      return Type.BOOLEAN;
    }
    if (operator.isLogical()) {
      return common(binary.left, binary.right, reach);
    }
    Type right = type(binary.right, reach);
    Type left = type(binary.left, reach);
    if (operator == Operator.ADD) {
      return left == Type.STRING || right == Type.STRING ? Type.STRING : Type.UNKNOWN;
    }
    // One operand that is no BigInt rules out a BigInt result.
    return left != Type.UNKNOWN || right != Type.UNKNOWN ? Type.NUMBER : Type.UNKNOWN;
  }

  private static Type common(Expr a, Expr b, int reach) {
    Type type = type(b, reach);
    return type != Type.UNKNOWN && type == type(a, reach) ? type : Type.UNKNOWN;
  }

  static Truth truth(Expr expr) {
    return truth(expr, REACH);
  }

  private static Truth truth(Expr expr, int reach) {
    if (reach == 0) {
      return Truth.UNKNOWN;
    }
    return switch (expr.kind) {
      case NULL -> Truth.FALSE;
      case BOOLEAN -> Truth.of(((Literal.Bool) expr).value);
      case NUMBER -> Truth.of(Math.abs(((Literal.Num) expr).value) > 0);
      case STRING -> Truth.of(!((Literal.Str) expr).value().isEmpty());
      case FUNCTION, CLASS, OBJECT, ARRAY, REGEX -> Truth.TRUE;
      case UNARY -> unaryTruth((Expr.Unary) expr, reach - 1);
      case BINARY -> logicalTruth((Expr.Binary) expr, reach - 1);
      case SEQUENCE -> truth(Sequences.last(expr), reach - 1);
      default -> Truth.UNKNOWN;
    };
  }

  private static Truth unaryTruth(Expr.Unary unary, int reach) {
    if (unary.operator == Operator.NOT) {
      Truth operand = truth(unary.operand, reach);
      return operand == Truth.UNKNOWN ? operand : Truth.of(operand == Truth.FALSE);
    }
    return unary.operator == Operator.VOID ? Truth.FALSE : Truth.UNKNOWN;
  }

  private static Truth logicalTruth(Expr.Binary binary, int reach) {
    if (binary.operator != Operator.AND && binary.operator != Operator.OR) {
      return Truth.UNKNOWN;
    }
    Truth deciding = Truth.of(binary.operator == Operator.OR);
    return truth(binary.right, reach) == deciding ? deciding : Truth.UNKNOWN;
  }

  /** Whether both are the same small expression, so that either can stand for the other. */
  static boolean isSame(@Nullable Expr a, @Nullable Expr b) {
    if (a == null || b == null || a.kind != b.kind) {
      return a == null && b == null;
    }
    return switch (a.kind) {
      case NULL, THIS -> true;
      case IDENTIFIER -> Variables.isSame(a, b);
      case BOOLEAN -> ((Literal.Bool) a).value == ((Literal.Bool) b).value;
      case NUMBER -> Double.compare(((Literal.Num) a).value, ((Literal.Num) b).value) == 0;
      case STRING -> ((Literal.Str) a).value().equals(((Literal.Str) b).value());
      default -> isUndefined(a) && isUndefined(b);
    };
  }
}
