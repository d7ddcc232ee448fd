package org.cjsify.closure.es5;

import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.build.Js;

/** Lowers {@code **}. Closure would evaluate the target of {@code **=} twice. */
final class Powers extends Pass {
  Powers(Context context) {
    super(context);
  }

  @Override
  public Expr expr(Expr expr) {
    super.expr(expr);
    if (expr instanceof Expr.Binary power && power.operator == Operator.POWER) {
      return Js.at(expr.start, context.call(Helper.POWER, power.left, power.right));
    }
    if (expr instanceof Expr.Assign assignment && assignment.operator == Operator.POWER_ASSIGN) {
      // f().n **= 2  →  (_object = f()).n = power(_object.n, 2)
      assignment.operator = Operator.ASSIGN;
      assignment.value = context.call(Helper.POWER, reread(assignment.target), assignment.value);
    }
    return expr;
  }

  private Expr reread(Expr target) {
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
