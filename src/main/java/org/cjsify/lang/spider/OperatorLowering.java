package org.cjsify.lang.spider;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Precedence;
import org.cjsify.js.build.Js;
import org.cjsify.lang.spider.Term.Infix;
import org.cjsify.lang.spider.Term.Step;
import org.cjsify.lang.spider.Token.Level;

/** Lowers prefix, postfix and infix operators. */
final class OperatorLowering {
  /** Operators that become calls nest in the output, so a longer run goes through a variable. */
  private static final int MAX_NESTED_CALLS = 16;

  private final Lowering file;

  OperatorLowering(Lowering file) {
    this.file = file;
  }

  private Expr lower(Term term) {
    return file.expressions.lower(term);
  }

  /** An expression of which only the truth matters. */
  Expr test(Term term) {
    if (term.unwrapped() instanceof Infix infix && isLogical(infix)) {
      return logical(infix, false);
    }
    return lower(term);
  }

  Expr prefix(Term.Prefix term) {
    Term operand = term.operand();
    return switch (term.operator()) {
      case BANG, NOT -> Js.unary(Operator.NOT, test(operand));
      case PLUS -> Js.unary(Operator.PLUS, lower(operand));
      case MINUS -> Js.unary(Operator.NEGATE, lower(operand));
      case INCREMENT -> Js.unary(Operator.PRE_INCREMENT, lower(operand));
      case DECREMENT -> Js.unary(Operator.PRE_DECREMENT, lower(operand));
      case TYPEOF -> file.names.call(Helper.TYPE_OF, file.expressions.lenient(operand));
      case DELETE -> delete(operand.unwrapped());
      default -> await(operand);
    };
  }

  private Expr delete(Term operand) {
    return operand instanceof Term.Chain chain
        ? file.chains.lower(chain, true)
        : Js.unary(Operator.DELETE, lower(operand));
  }

  private Expr await(Term operand) {
    file.frame().awaits = true;
    return new Expr.Await(lower(operand));
  }

  Expr postfix(Term.Postfix term) {
    return switch (term.operator()) {
      case INCREMENT -> Js.unary(Operator.POST_INCREMENT, lower(term.operand()));
      case DECREMENT -> Js.unary(Operator.POST_DECREMENT, lower(term.operand()));
      default -> Js.exists(file.expressions.lenient(term.operand()));
    };
  }

  Expr infix(Infix term) {
    if (isLogical(term)) {
      return logical(term, true);
    }
    List<Step> steps = term.steps();
    int level = steps.get(0).operator().level;
    if (level == Level.COMPARE && steps.size() > 1) {
      return comparisons(term);
    }
    if (level >= Level.MULTIPLY && calls(steps) > MAX_NESTED_CALLS) {
      return stepByStep(term);
    }
    Term first = term.first();
    Expr result = level == Level.COALESCE ? file.expressions.lenient(first) : lower(first);
    for (int i = 0; i < steps.size(); i++) {
      result = apply(result, steps.get(i));
    }
    return result;
  }

  private static int calls(List<Step> steps) {
    int calls = 0;
    for (int i = 0; i < steps.size(); i++) {
      calls += steps.get(i).operator().hasOperator() ? 0 : 1;
    }
    return calls;
  }

  private Expr stepByStep(Infix term) {
    String result = file.temporary();
    List<Expr> items = new ArrayList<>();
    items.add(Js.assign(Js.id(result), lower(term.first())));
    for (Step step : term.steps()) {
      items.add(Js.assign(Js.id(result), apply(Js.id(result), step)));
    }
    file.release();
    return new Expr.Sequence(items);
  }

  private Expr apply(Expr left, Step step) {
    Expr right = lower(step.operand());
    OutputNames names = file.names;
    return switch (step.operator()) {
      case POWER -> Js.invoke(names.global("Math"), "pow", left, right);
      case HASH ->
          Js.invoke(names.global("Math"), "floor", Js.binary(left, Operator.DIVIDE, right));
      case MODULO -> names.call(Helper.MODULO, left, right);
      case IN -> names.call(Helper.IS_IN, left, right);
      default -> Js.binary(left, step.operator().operator(), right);
    };
  }

  private static boolean isLogical(Infix term) {
    int level = term.steps().get(0).operator().level;
    return level == Level.AND || level == Level.OR;
  }

  private Expr logical(Infix term, boolean asBoolean) {
    Expr result = test(term.first());
    boolean isBoolean = isBoolean(result);
    for (Step step : term.steps()) {
      Expr right = test(step.operand());
      isBoolean &= isBoolean(right);
      result = Js.binary(result, step.operator().operator(), right);
    }
    return asBoolean && !isBoolean
        ? Js.unary(Operator.NOT, Js.unary(Operator.NOT, result))
        : result;
  }

  private static boolean isBoolean(Expr value) {
    if (value instanceof Expr.Binary binary) {
      int precedence = binary.operator.precedence;
      return precedence == Precedence.COMPARE || precedence == Precedence.EQUALS;
    }
    return value instanceof Literal.Bool
        || (value instanceof Expr.Unary unary && unary.operator == Operator.NOT);
  }

  /** A run of comparisons, in which each {@code instanceof} ends one chain and starts the next. */
  private Expr comparisons(Infix term) {
    String saved = file.temporary();
    List<Step> steps = term.steps();
    List<Expr> parts = new ArrayList<>();
    Expr left = lower(term.first());
    Expr earlier = null;
    for (int i = 0; i < steps.size(); i++) {
      Token operator = steps.get(i).operator();
      boolean chained =
          operator != Token.INSTANCEOF
              && i + 1 < steps.size()
              && steps.get(i + 1).operator() != Token.INSTANCEOF;
      Expr right = lower(steps.get(i).operand());
      Expr link =
          Js.binary(left, operator.operator(), chained ? Js.assign(Js.id(saved), right) : right);
      Expr soFar = earlier == null ? link : Js.binary(earlier, Operator.AND, link);
      earlier = chained ? soFar : null;
      left = chained ? Js.id(saved) : soFar;
      if (!chained && soFar != link && i + 1 < steps.size()) {
        // Parentheses round each finished chain would nest as deep as the run is long.
        parts.add(Js.assign(Js.id(saved), soFar));
        left = Js.id(saved);
      }
    }
    file.release();
    parts.add(left);
    return parts.size() == 1 ? left : new Expr.Sequence(parts);
  }
}
