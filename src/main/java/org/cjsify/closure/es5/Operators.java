package org.cjsify.closure.es5;

import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.build.Js;

/**
 * Lowers {@code **}, {@code ??} and their like among assignments. Closure would evaluate the target
 * of {@code **=} twice, and takes {@code document.all} for null.
 */
final class Operators extends Pass {
  Operators(Context context) {
    super(context);
  }

  @Override
  public Expr expr(Expr expr) {
    super.expr(expr);
    if (expr instanceof Expr.Binary binary) {
      return switch (binary.operator) {
        case POWER -> Js.at(expr.start, context.call(Helper.POWER, binary.left, binary.right));
        case NULLISH -> Js.at(expr.start, nullish(binary.left, binary.right));
        default -> expr;
      };
    }
    return expr instanceof Expr.Assign assignment ? assignment(assignment) : expr;
  }

  // f().n ||= 2  →  (_object = f()).n || (_object.n = 2)
  private Expr assignment(Expr.Assign assignment) {
    Expr target = assignment.target;
    Expr value = assignment.value;
    Expr lowered =
        switch (assignment.operator) {
          case POWER_ASSIGN -> Js.assign(target, context.call(Helper.POWER, again(target), value));
          case AND_ASSIGN -> Js.binary(target, Operator.AND, Js.assign(again(target), value));
          case OR_ASSIGN -> Js.binary(target, Operator.OR, Js.assign(again(target), value));
          case NULLISH_ASSIGN -> nullish(target, Js.assign(again(target), value));
          default -> null;
        };
    return lowered == null ? assignment : Js.at(assignment.start, lowered);
  }

  // a ?? b  →  (_value = a) === null || _value === void 0 ? b : _value
  private Expr nullish(Expr first, Expr otherwise) {
    String value = temporary("value");
    return Js.conditional(Trees.isNullish(value, first), otherwise, Js.id(value));
  }

  /** Makes {@code target} keep its object and key, and gives the same place by way of those. */
  private Expr again(Expr target) {
    if (target instanceof Expr.Member member) {
      return Js.member(keepObject(member), member.name);
    }
    if (target instanceof Expr.Index index) {
      String key = temporary("key");
      index.key = Js.assign(Js.id(key), index.key);
      return new Expr.Index(keepObject(index), Js.id(key));
    }
    return Trees.copy((Expr.Identifier) target);
  }
}
