package org.cjsify.js.minify;

import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Stmt;

/** Replaces variables that only ever hold one short literal, so that tests of them fold. */
final class ConstantVariables {
  private static final int MAX_NUMBER_LENGTH = 3;

  private ConstantVariables() {}

  /** Notes the value of a declarator, for the uses that the walk has still to reach. */
  static void learn(Stmt.Declarator declarator) {
    Binding binding = Variables.local(declarator.target);
    Expr value = declarator.value;
    if (binding != null
        && value != null
        && Variables.isDeclaredByStatement(binding)
        && Variables.isFixed(binding)
        && isWorthCopying(value, binding.uses)) {
      binding.constant = value;
    }
  }

  private static boolean isWorthCopying(Expr value, int uses) {
    return switch (value.kind) {
      case BOOLEAN, NULL -> true;
      case NUMBER -> uses == 1 || isShort(((Literal.Num) value).value);
      case STRING -> uses == 1;
      default -> false;
    };
  }

  /** To spell a long fraction is slow, and a short number has at most two decimal places. */
  private static boolean isShort(double value) {
    boolean hundredths = !(Math.abs(value) < 1e3) || Math.rint(value * 100) / 100 == value;
    return hundredths && ConstantFolding.length(value) <= MAX_NUMBER_LENGTH;
  }

  /** What to write for a read of {@code identifier}. */
  static Expr read(Expr.Identifier identifier) {
    Binding binding = identifier.binding;
    if (binding == null) {
      return identifier;
    }
    Expr value;
    if (binding.constant != null) {
      value = copy(binding.constant, identifier);
    } else if (binding.origin != Binding.Origin.FREE || binding.pinned) {
      return identifier;
    } else if (binding.name.equals("undefined")) {
      value = ConstantFolding.place(Values.undefined(), identifier);
    } else if (binding.name.equals("Infinity")) {
      value = ConstantFolding.place(new Literal.Num(Double.POSITIVE_INFINITY), identifier);
    } else {
      return identifier;
    }
    Variables.forgetUse(binding);
    return value;
  }

  private static Expr copy(Expr constant, Expr.Identifier use) {
    return switch (constant.kind) {
      case BOOLEAN -> ConstantFolding.place(new Literal.Bool(((Literal.Bool) constant).value), use);
      case NUMBER -> ConstantFolding.place(new Literal.Num(((Literal.Num) constant).value), use);
      case STRING -> {
        Literal.Str text = (Literal.Str) constant;
        yield ConstantFolding.place(new Literal.Str(text.value(), text.isUnescaped()), constant);
      }
      default -> ConstantFolding.place(new Literal.Null(), use);
    };
  }
}
