package org.cjsify.closure.es5;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;

/**
 * Turns arrows into functions, which reach the {@code this} and {@code arguments} of the code round
 * them through variables. Closure cannot, since by now some have parameters to read, or yield.
 */
final class Arrows extends Rewriter {
  private final Context context;

  /** What the arrows in the nearest other function take from it, by the variables that hold it. */
  private Map<Kind, Stmt.Declarator> captured = new LinkedHashMap<>();

  private boolean inArrow;

  Arrows(Context context) {
    this.context = context;
  }

  /** A copy of {@code arguments} stands for it only while nothing else takes that name. */
  static void requireUntouched(Binding arguments, Expr place) {
    if (arguments.declarations > 0 || arguments.assigned) {
      throw new Refusal(place.start, "this function declares or assigns 'arguments'");
    }
  }

  // function f() { return () => this; }  →
  // function f() { var _this = this; return function () { return _this; }; }
  @Override
  public void function(Function function) {
    boolean outerArrow = inArrow;
    Map<Kind, Stmt.Declarator> outer = captured;
    inArrow = function.arrow;
    captured = inArrow ? outer : new LinkedHashMap<>();
    super.function(function);
    if (!inArrow && !captured.isEmpty()) {
      Stmt captures = new Stmt.Var(Stmt.Keyword.VAR, new ArrayList<>(captured.values()));
      Trees.prepend(function, Js.stmts(captures));
    }
    function.arrow = false;
    inArrow = outerArrow;
    captured = outer;
  }

  @Override
  public Expr expr(Expr expr) {
    if (expr.kind == Kind.NEW_TARGET) {
      throw new Refusal(expr.start, "ES5 cannot tell whether a plain function was called by new");
    }
    if (inArrow && expr.kind == Kind.THIS) {
      return capture("this", expr);
    }
    if (inArrow
        && expr instanceof Expr.Identifier name
        && name.name.equals(Trees.ARGUMENTS)
        && name.binding != null) {
      requireUntouched(name.binding, name);
      return capture(Trees.ARGUMENTS, name);
    }
    return super.expr(expr);
  }

  @Override
  public Expr target(Expr target) {
    return target.kind == Kind.IDENTIFIER ? expr(target) : super.target(target);
  }

  private Expr capture(String hint, Expr value) {
    Stmt.Declarator variable =
        captured.computeIfAbsent(
            value.kind, kind -> new Stmt.Declarator(Js.id(context.fresh(hint)), value));
    return Js.at(value.start, Js.id(((Expr.Identifier) variable.target).name));
  }
}
