package org.cjsify.closure.es5;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.build.Js;

/** Lowers spreads among items and arguments. Closure would keep holes, and skip an iterator. */
final class Spreads extends Pass {
  Spreads(Context context) {
    super(context);
  }

  static boolean hasSpread(List<Expr> items) {
    return items.stream().anyMatch(item -> item.kind == Kind.SPREAD);
  }

  @Override
  public Expr expr(Expr expr) {
    super.expr(expr);
    if (expr instanceof Expr.ArrayLiteral array && hasSpread(array.items)) {
      return Js.at(expr.start, joined(array.items));
    }
    if (expr instanceof Expr.Call call && hasSpread(call.arguments)) {
      // o.f(...a)  →  apply((_object = o).f, _object, spread(a))
      Expr receiver = keepObject(call.callee);
      return Js.at(
          expr.start, context.call(Helper.APPLY, call.callee, receiver, joined(call.arguments)));
    }
    if (expr instanceof Expr.New creation && hasSpread(creation.arguments)) {
      return Js.at(
          expr.start, context.call(Helper.CREATE, creation.callee, joined(creation.arguments)));
    }
    return expr;
  }

  // [a, ...b, c]  →  [a].concat(spread(b), [c])
  private Expr joined(List<Expr> items) {
    List<Expr> parts = new ArrayList<>();
    Expr.ArrayLiteral run = null;
    for (Expr item : items) {
      if (item instanceof Expr.Spread spread) {
        parts.add(Js.at(item.start, context.call(Helper.SPREAD, spread.value)));
        run = null;
      } else if (run == null) {
        run = Js.array(item);
        parts.add(run);
      } else {
        run.items.add(item);
      }
    }
    Expr first = parts.remove(0);
    return parts.isEmpty() ? first : new Expr.Call(Js.member(first, "concat"), parts);
  }
}
