package org.cjsify.closure.es5;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.build.Js;

/**
 * Lowers optional chains. Closure refuses them in some places, and loses {@code this} in others.
 */
final class OptionalChains extends Pass {
  OptionalChains(Context context) {
    super(context);
  }

  // a?.b.c  →  (_link = a) === null || _link === void 0 ? void 0 : _link.b.c
  @Override
  public Expr expr(Expr expr) {
    List<Expr> stops = new ArrayList<>();
    if (linkOf(expr) != Expr.Chain.NONE) {
      return unless(stops, Js.undefined(), unchain(expr, stops));
    }
    if (expr instanceof Expr.Unary unary
        && unary.operator == Operator.DELETE
        && linkOf(unary.operand) != Expr.Chain.NONE) {
      unary.operand = unchain(unary.operand, stops);
      return unless(stops, Js.bool(true), unary);
    }
    if (expr instanceof Expr.Call call && linkOf(call.callee) != Expr.Chain.NONE) {
      // Parentheses end the chain in (a?.f)(), and yet `a` is the call's `this`.
      Expr callee = unchain(call.callee, stops);
      Expr receiver = keepObject(callee);
      exprs(call.arguments);
      return apply(unless(stops, Js.undefined(), callee), receiver, call);
    }
    return super.expr(expr);
  }

  /** The chain as plain accesses and calls. Each {@code ?.} adds its tests to {@code stops}. */
  private Expr unchain(Expr expr, List<Expr> stops) {
    Expr.Chain link = linkOf(expr);
    if (link == Expr.Chain.NONE) {
      return expr(expr);
    }
    if (expr instanceof Expr.Member member) {
      member.object = tested(unchain(member.object, stops), link, stops);
      member.chain = Expr.Chain.NONE;
      return member;
    }
    if (expr instanceof Expr.Index index) {
      index.object = tested(unchain(index.object, stops), link, stops);
      index.key = expr(index.key);
      index.chain = Expr.Chain.NONE;
      return index;
    }
    Expr.Call call = (Expr.Call) expr;
    Expr callee = unchain(call.callee, stops);
    exprs(call.arguments);
    if (link == Expr.Chain.OPTIONAL && (callee.kind == Kind.MEMBER || callee.kind == Kind.INDEX)) {
      Expr receiver = keepObject(callee);
      return apply(tested(callee, link, stops), receiver, call);
    }
    call.callee = tested(callee, link, stops);
    call.chain = Expr.Chain.NONE;
    return call;
  }

  private Expr tested(Expr subject, Expr.Chain link, List<Expr> stops) {
    if (link != Expr.Chain.OPTIONAL) {
      return subject;
    }
    String name = temporary("link");
    stops.add(Trees.isNullish(name, subject));
    return Js.id(name);
  }

  private Expr apply(Expr function, Expr receiver, Expr.Call call) {
    Expr arguments = new Expr.ArrayLiteral(call.arguments);
    return Js.at(call.start, context.call(Helper.APPLY, function, receiver, arguments));
  }

  private static Expr unless(List<Expr> stops, Expr stopped, Expr rest) {
    Expr test = stops.stream().reduce((a, b) -> Js.binary(a, Operator.OR, b)).orElseThrow();
    return Js.at(rest.start, Js.conditional(test, stopped, rest));
  }

  private static Expr.Chain linkOf(Expr expr) {
    return switch (expr.kind) {
      case MEMBER -> ((Expr.Member) expr).chain;
      case INDEX -> ((Expr.Index) expr).chain;
      case CALL -> ((Expr.Call) expr).chain;
      default -> Expr.Chain.NONE;
    };
  }
}
