package org.cjsify.closure.es5;

import java.util.ArrayList;
import java.util.function.Supplier;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.build.Js;

/** Lowers {@code super.key} and {@code new.target} in one method or initialiser, and its arrows. */
final class MethodBody extends Rewriter {
  private final Context context;
  private final Supplier<Expr> home;
  private final Supplier<Expr> newTarget;
  private final boolean strict;

  /**
   * @param home names the object that holds the method, and is asked only if that is needed
   */
  MethodBody(Context context, Supplier<Expr> home, Supplier<Expr> newTarget, boolean strict) {
    this.context = context;
    this.home = home;
    this.newTarget = newTarget;
    this.strict = strict;
  }

  @Override
  public void function(Function function) {
    if (function.arrow) {
      super.function(function);
    }
  }

  @Override
  public Expr expr(Expr expr) {
    if (expr.kind == Kind.NEW_TARGET) {
      return Js.at(expr.start, newTarget.get());
    }
    if (isSuperAccess(expr)) {
      return access(Helper.SUPER_GET, expr);
    }
    if (expr instanceof Expr.Unary unary
        && unary.operator == Operator.DELETE
        && isSuperAccess(unary.operand)) {
      return access(Helper.SUPER_DELETE, unary.operand);
    }
    boolean callsSuperMethod = expr instanceof Expr.Call call && isSuperAccess(call.callee);
    super.expr(expr);
    if (callsSuperMethod) {
      passThis((Expr.Call) expr);
    }
    return expr;
  }

  // super.f(a)  →  superGet(home, this, "f").call(this, a)
  private static void passThis(Expr.Call call) {
    Expr.Member method = Js.member(call.callee, "call");
    method.chain = call.chain;
    call.callee = method;
    call.chain = call.chain == Expr.Chain.NONE ? Expr.Chain.NONE : Expr.Chain.CONTINUED;
    call.arguments = new ArrayList<>(call.arguments);
    call.arguments.add(0, new Expr.This());
  }

  // super.n += 1  →  superReference(home, this, "n", strict).value += 1
  @Override
  public Expr target(Expr target) {
    if (!isSuperAccess(target)) {
      return super.target(target);
    }
    Expr.Call reference = access(Helper.SUPER_REFERENCE, target);
    reference.arguments.add(Js.bool(strict));
    return Js.member(reference, "value");
  }

  private Expr.Call access(Helper helper, Expr access) {
    Expr key =
        access instanceof Expr.Member member
            ? Js.string(member.name)
            : expr(((Expr.Index) access).key);
    return Js.at(access.start, context.call(helper, home.get(), new Expr.This(), key));
  }

  private static boolean isSuperAccess(Expr expr) {
    return expr instanceof Expr.Member member
        ? member.object.kind == Kind.SUPER
        : expr instanceof Expr.Index index && index.object.kind == Kind.SUPER;
  }
}
