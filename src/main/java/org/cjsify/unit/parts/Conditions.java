package org.cjsify.unit.parts;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Precedence;

/** Finds the tests that could be decided once the linker knows other modules' constants. */
final class Conditions {
  private static final Condition UNKNOWN = new Condition(null, List.of(), -1, "");

  final List<Condition> all = new ArrayList<>();
  private final SymbolTable symbols;

  Conditions(SymbolTable symbols) {
    this.symbols = symbols;
  }

  /** The index of the condition for {@code test}, or -1 if no symbol could decide it. */
  int add(Expr test) {
    Condition condition = of(test, Condition.MAX_DEPTH);
    if (condition == UNKNOWN || !condition.literal().isEmpty()) {
      return -1;
    }
    all.add(condition);
    return all.size() - 1;
  }

  boolean couldDecide(Expr value) {
    return of(value, 1) != UNKNOWN;
  }

  private Condition of(Expr expr, int depth) {
    if (depth == 0) {
      return UNKNOWN;
    }
    if (expr instanceof Expr.Sequence sequence) {
      // The minifier joins the statements before a test to it: if (a(), FLAG).
      return of(sequence.items.get(sequence.items.size() - 1), depth);
    }
    if (expr instanceof Expr.Unary unary && unary.operator == Operator.NOT) {
      Condition operand = of(unary.operand, depth - 1);
      return operand == UNKNOWN ? UNKNOWN : new Condition(Operator.NOT, List.of(operand), -1, "");
    }
    if (expr instanceof Expr.Binary binary) {
      return binary(binary, depth - 1);
    }
    int symbol = symbols.find(expr);
    return symbol >= 0 && symbols.mayBeConstant(symbol)
        ? new Condition(null, List.of(), symbol, "")
        : UNKNOWN;
  }

  private Condition binary(Expr.Binary binary, int depth) {
    Operator operator = binary.operator;
    boolean logical = operator == Operator.AND || operator == Operator.OR;
    if (!logical
        && operator.precedence != Precedence.EQUALS
        && operator.precedence != Precedence.COMPARE) {
      return UNKNOWN;
    }
    Condition left = of(binary.left, depth);
    Condition right = of(binary.right, depth);
    if (left == UNKNOWN && right == UNKNOWN) {
      return UNKNOWN;
    }
    left = left == UNKNOWN ? literal(binary.left) : left;
    right = right == UNKNOWN ? literal(binary.right) : right;
    return logical || (left != UNKNOWN && right != UNKNOWN)
        ? new Condition(operator, List.of(left, right), -1, "")
        : UNKNOWN;
  }

  private static Condition literal(Expr expr) {
    String text = Literals.textOf(expr);
    return text.isEmpty() ? UNKNOWN : new Condition(null, List.of(), -1, text);
  }
}
