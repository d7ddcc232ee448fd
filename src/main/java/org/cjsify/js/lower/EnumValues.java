package org.cjsify.js.lower;

import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Escapes;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.build.Js;
import org.cjsify.js.print.Numbers;
import org.jspecify.annotations.Nullable;

/** Works out TypeScript's constant expressions, each a {@code Double} or a {@code String}. */
final class EnumValues {
  /** Members can double a string at each step, so a long one is left to run time. */
  private static final int LONGEST_STRING = 10_000;

  private static final double TWO_TO_THE_32 = 0x1p32;

  /** What knows the values of members. */
  interface Resolver {
    /** The value of the enum's member that this reads, or null. */
    @Nullable Object constantOf(Expr access);
  }

  private final Resolver resolver;

  EnumValues(Resolver resolver) {
    this.resolver = resolver;
  }

  static Expr literal(Object value) {
    return value instanceof Double number ? Js.number(number) : Js.string((String) value);
  }

  /** Whether it is made of names, literals and arithmetic alone. */
  static boolean hasConstantForm(Expr expr) {
    if (expr instanceof Expr.Binary binary) {
      return hasConstantForm(binary.right) && hasConstantForm(binary.left);
    } else if (expr instanceof Expr.Unary unary) {
      return !unary.operator.isUpdate() && hasConstantForm(unary.operand);
    } else if (expr instanceof Expr.Member member) {
      return hasConstantForm(member.object);
    } else if (expr instanceof Expr.Index index) {
      return index.key.kind == Kind.STRING && hasConstantForm(index.object);
    } else if (expr instanceof Expr.Template template) {
      for (Expr substitution : template.substitutions) {
        if (!hasConstantForm(substitution)) {
          return false;
        }
      }
      return template.tag == null;
    }
    return expr instanceof Literal || expr.kind == Kind.IDENTIFIER;
  }

  /** Null if it is no constant that this file knows. */
  @Nullable Object of(Expr expr) {
    return switch (expr.kind) {
      case NUMBER -> Double.valueOf(((Literal.Num) expr).value);
      case STRING -> ((Literal.Str) expr).value();
      case TEMPLATE -> template((Expr.Template) expr);
      case UNARY -> unary((Expr.Unary) expr);
      case BINARY -> binary((Expr.Binary) expr);
      case IDENTIFIER -> name((Expr.Identifier) expr);
      default -> resolver.constantOf(expr);
    };
  }

  private @Nullable Object name(Expr.Identifier name) {
    if (name.binding == null || name.binding.origin != Binding.Origin.FREE) {
      return resolver.constantOf(name);
    }
    return name.name.equals("NaN") || name.name.equals("Infinity")
        ? Double.valueOf(name.name)
        : null;
  }

  private @Nullable Object template(Expr.Template template) {
    if (template.tag != null) {
      return null;
    }
    StringBuilder text = new StringBuilder(Escapes.cook(template.raws.get(0)));
    for (int i = 0; i < template.substitutions.size(); i++) {
      Object part = of(template.substitutions.get(i));
      if (part == null || text.length() > LONGEST_STRING) {
        return null;
      }
      text.append(text(part)).append(Escapes.cook(template.raws.get(i + 1)));
    }
    return text.toString();
  }

  private static String text(Object value) {
    return value instanceof Double number ? Numbers.toString(number) : (String) value;
  }

  private @Nullable Object unary(Expr.Unary unary) {
    if (!(of(unary.operand) instanceof Double operand)) {
      return null;
    }
    return switch (unary.operator) {
      case PLUS -> operand;
      case NEGATE -> Double.valueOf(-operand);
      case BIT_NOT -> Double.valueOf(~int32(operand));
      default -> null;
    };
  }

  private @Nullable Object binary(Expr.Binary binary) {
    Object left = of(binary.left);
    Object right = of(binary.right);
    if (left instanceof Double a && right instanceof Double b) {
      return arithmetic(a, binary.operator, b);
    }
    if (left == null || right == null || binary.operator != Operator.ADD) {
      return null;
    }
    String sum = text(left) + text(right);
    return sum.length() > LONGEST_STRING ? null : sum;
  }

  private static @Nullable Double arithmetic(double a, Operator operator, double b) {
    return switch (operator) {
      case ADD -> Double.valueOf(a + b);
      case SUBTRACT -> Double.valueOf(a - b);
      case MULTIPLY -> Double.valueOf(a * b);
      case DIVIDE -> Double.valueOf(a / b);
      case REMAINDER -> Double.valueOf(a % b);
      case POWER -> Double.valueOf(StrictMath.pow(a, b));
      case BIT_OR -> Double.valueOf(int32(a) | int32(b));
      case BIT_AND -> Double.valueOf(int32(a) & int32(b));
      case BIT_XOR -> Double.valueOf(int32(a) ^ int32(b));
      case SHIFT_LEFT -> Double.valueOf(int32(a) << int32(b));
      case SHIFT_RIGHT -> Double.valueOf(int32(a) >> int32(b));
      case SHIFT_RIGHT_UNSIGNED ->
          Double.valueOf((double) Integer.toUnsignedLong(int32(a) >>> int32(b)));
      default -> null;
    };
  }

  private static int int32(double value) {
    return (int) (long) (value % TWO_TO_THE_32);
  }
}
