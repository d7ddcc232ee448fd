package org.cjsify.unit.parts;

import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.print.Printer;
import org.cjsify.js.print.StringLiterals;
import org.cjsify.source.ByteBuilder;

/** Constants as the linker handles them: as minified text, which is equal for equal values. */
final class Literals {
  private static final int LONGEST_STRING = 200;

  private Literals() {}

  /** Empty unless it is {@code undefined}, null, a boolean, a finite number or a short string. */
  static String textOf(Expr expr) {
    return textOf(expr, LONGEST_STRING);
  }

  static String textOf(Expr expr, int longestString) {
    boolean constant =
        switch (expr.kind) {
          case NULL, BOOLEAN -> true;
          case NUMBER -> Double.isFinite(((Literal.Num) expr).value);
          case STRING -> ((Literal.Str) expr).value().length() <= longestString;
          case UNARY -> isSignedOrVoid((Expr.Unary) expr);
          default -> false;
        };
    if (!constant) {
      return "";
    }
    ByteBuilder text = new ByteBuilder(16);
    if (expr instanceof Literal.Str string) {
      // The printer would keep the source's choice of escapes.
      StringLiterals.write(string.value(), false, text);
    } else {
      Printer.print(expr, Printer.Style.COMPACT, text, null);
    }

    return text.toString();
  }

  private static boolean isSignedOrVoid(Expr.Unary unary) {
    return unary.operand instanceof Literal.Num number
        && (unary.operator == Operator.VOID
            ? number.value == 0
            : unary.operator == Operator.NEGATE
                && number.value > 0
                && Double.isFinite(number.value));
  }
}
