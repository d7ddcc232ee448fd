package org.cjsify.closure.es5;

import java.util.List;
import java.util.function.Supplier;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the constructor of one class. In a derived class {@code this} is whatever the parent
 * constructs, which lets a class extend those of the host.
 */
final class Constructor extends Rewriter {
  private final Context context;
  private final String type;
  private final @Nullable String fields;
  private final String newTarget;
  private final String instance;

  /** Whether {@code super()} has surely run before the code that is being visited. */
  private boolean bound;

  /**
   * @param type the variable that holds the class
   * @param fields the one that holds the function which defines an instance's fields, if any
   */
  Constructor(Context context, String type, @Nullable String fields) {
    this.context = context;
    this.type = type;
    this.fields = fields;
    this.newTarget = context.fresh("target");
    this.instance = context.fresh("this");
  }

  Expr lower(@Nullable Expr written, boolean derived) {
    Expr.FunctionExpr result =
        written == null ? Js.function(Js.exprs(), Js.stmts()) : (Expr.FunctionExpr) written;
    Function function = result.function;
    context.functionNames.remove(function);
    Supplier<Expr> home = () -> Js.member(Js.id(type), "prototype");
    new MethodBody(context, home, () -> Js.id(newTarget), true).stmts(function.body);
    Expr check = context.call(Helper.NEW_TARGET, new Expr.This(), Js.id(type));
    List<Stmt> first = Js.stmts(Trees.variable(newTarget, check));
    if (derived) {
      first.add(Trees.variable(instance, null));
      function.body = written == null ? passingOn(function) : derived(function.body);
    } else if (fields != null) {
      first.add(Js.statement(Js.invoke(Js.id(fields), "call", new Expr.This())));
    }
    Trees.prepend(function, first);
    return result;
  }

  private List<Stmt> passingOn(Function function) {
    return Js.stmts(Js.returns(superCall(Trees.ownArguments(function))));
  }

  // super(a); this.b = 1;  →  _this = superCall(_class, [a], _target); _this.b = 1; return _this;
  private List<Stmt> derived(List<Stmt> body) {
    for (int i = 0; i < body.size(); i++) {
      boolean binds = body.get(i) instanceof Stmt.ExprStmt only && callsSuper(only.expr);
      // A function declaration has its own `this`, so that it is hoisted does not matter.
      body.set(i, stmt(body.get(i)));
      bound |= binds;
    }
    if (!Trees.contains(body, node -> node.kind == Kind.RETURN)) {
      body.add(Js.returns(instance()));
      return body;
    }
    // The result is judged only once every `finally` has run.
    Expr result = Js.call(Js.arrow(Js.exprs(), body));
    return Js.stmts(Js.returns(context.call(Helper.CONSTRUCTED, result, Js.id(instance))));
  }

  private static boolean callsSuper(Expr expr) {
    return expr instanceof Expr.Sequence sequence
        ? sequence.items.stream().anyMatch(Constructor::callsSuper)
        : expr instanceof Expr.Call call && call.callee.kind == Kind.SUPER;
  }

  @Override
  public void function(Function function) {
    if (function.arrow) {
      super.function(function);
    }
  }

  @Override
  public Expr expr(Expr expr) {
    super.expr(expr);
    if (expr.kind == Kind.THIS) {
      return Js.at(expr.start, instance());
    }
    if (expr instanceof Expr.Call call && call.callee.kind == Kind.SUPER) {
      return Js.at(expr.start, superCall(new Expr.ArrayLiteral(call.arguments)));
    }
    return expr;
  }

  private Expr instance() {
    return bound ? Js.id(instance) : context.call(Helper.BOUND, Js.id(instance));
  }

  private Expr superCall(Expr arguments) {
    Expr made = context.call(Helper.SUPER_CALL, Js.id(type), arguments, Js.id(newTarget));
    Expr binding =
        Js.assign(Js.id(instance), context.call(Helper.BIND_THIS, made, Js.id(instance)));
    return fields == null
        ? binding
        : Js.sequence(binding, Js.invoke(Js.id(fields), "call", Js.id(instance)), Js.id(instance));
  }
}
