package org.cjsify.js.minify;

import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Property;
import org.cjsify.js.print.Spelling;
import org.jspecify.annotations.Nullable;

/** Shorter spellings of single expressions. */
final class ShortForms {
  /** The only type name that sorts after this is {@code undefined}. */
  private static final String BEFORE_UNDEFINED = "u";

  private ShortForms() {}

  /** Puts the constant of an equality last, so that like tests read alike and compress well. */
  static Expr equality(Expr.Binary binary) {
    if (Values.isConstant(binary.left) && !Values.isConstant(binary.right)) {
      Expr constant = binary.left;
      binary.left = binary.right;
      binary.right = constant;
    }
    Operator operator = binary.operator;
    boolean asksEqual = operator == Operator.STRICT_EQUAL || operator == Operator.LOOSE_EQUAL;
    Operator loose = asksEqual ? Operator.LOOSE_EQUAL : Operator.LOOSE_NOT_EQUAL;
    if (isTypeofAgainst(binary, "undefined")) {
      binary.operator = asksEqual ? Operator.GREATER : Operator.LESS;
      binary.right = ConstantFolding.place(new Literal.Str(BEFORE_UNDEFINED), binary.right);
    } else if (operator == loose && Values.isUndefined(binary.right)) {
      binary.right = ConstantFolding.place(new Literal.Null(), binary.right);
    } else if (haveOneType(binary.left, binary.right)) {
      binary.operator = loose;
    }
    return binary;
  }

  /** Whether it is an ordering such as {@link #equality} makes, which is never a tie. */
  static boolean isUndefinedCheck(Expr.Binary binary) {
    return isTypeofAgainst(binary, BEFORE_UNDEFINED);
  }

  private static boolean isTypeofAgainst(Expr.Binary binary, String text) {
    return binary.right instanceof Literal.Str name
        && name.value().equals(text)
        && Values.operandOf(Operator.TYPEOF, binary.left) != null;
  }

  private static boolean haveOneType(Expr left, Expr right) {
    Values.Type type = Values.type(left);
    return type != Values.Type.UNKNOWN && type == Values.type(right);
  }

  /** {@code a["b"]} is {@code a.b}, and {@code a["1"]} is {@code a[1]}. */
  static Expr index(Expr.Index index) {
    if (!(index.key instanceof Literal.Str key)) {
      return index;
    }
    if (Spelling.isIndex(key.value())) {
      index.key = ConstantFolding.place(new Literal.Num(Double.parseDouble(key.value())), key);
    }
    if (!Spelling.isPlainName(key.value())) {
      return index;
    }
    Expr.Member member = new Expr.Member(index.object, key.value());
    member.nameStart = key.start;
    member.chain = index.chain;
    return ConstantFolding.place(member, index);
  }

  /** Drops the brackets of a constant key, unless the bare name has a meaning of its own. */
  static void key(Property property) {
    if (property.key instanceof Literal.Str key) {
      String name = key.value();
      property.computed =
          name.equals("__proto__")
              || name.equals("constructor")
              || name.equals("prototype")
              || name.equals("#constructor");
    }
  }

  /** {@code a = a + b} is {@code a += b}. */
  static Expr assignment(Expr.Assign assign) {
    if (assign.operator == Operator.ASSIGN
        && assign.value instanceof Expr.Binary value
        && Variables.isSame(assign.target, value.left)
        && Variables.local(assign.target) != null) {
      Operator compound = compound(value.operator);
      if (compound != null) {
        Variables.forget(value.left);
        assign.operator = compound;
        assign.value = value.right;
      }
    }
    return assign;
  }

  private static @Nullable Operator compound(Operator operator) {
    return switch (operator) {
      case ADD -> Operator.ADD_ASSIGN;
      case SUBTRACT -> Operator.SUBTRACT_ASSIGN;
      case MULTIPLY -> Operator.MULTIPLY_ASSIGN;
      case DIVIDE -> Operator.DIVIDE_ASSIGN;
      case REMAINDER -> Operator.REMAINDER_ASSIGN;
      case BIT_AND -> Operator.BIT_AND_ASSIGN;
      case BIT_OR -> Operator.BIT_OR_ASSIGN;
      case BIT_XOR -> Operator.BIT_XOR_ASSIGN;
      case SHIFT_LEFT -> Operator.SHIFT_LEFT_ASSIGN;
      case SHIFT_RIGHT -> Operator.SHIFT_RIGHT_ASSIGN;
      case SHIFT_RIGHT_UNSIGNED -> Operator.SHIFT_RIGHT_UNSIGNED_ASSIGN;
      default -> null;
    };
  }

  /** A template of plain text is a string. */
  static Expr template(Expr.Template template) {
    String raw = template.raws.get(0);
    boolean plain = template.raws.size() == 1 && raw.indexOf('\\') < 0 && raw.indexOf('\n') < 0;
    return plain ? ConstantFolding.place(new Literal.Str(raw, true), template) : template;
  }
}
