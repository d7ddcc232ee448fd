package org.cjsify.closure.es5;

import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;

/** Refuses private names, BigInts, and a direct {@code eval} that could see what lowering does. */
final class Inexpressible extends Rewriter {
  /** The words by which evaluated code reads or changes the function that it runs in. */
  private static final Set<String> REACHING_OUT =
      Set.of("this", "arguments", "super", "target", "var", "function", "eval");

  private final Context context;

  /** Whether the code here will stand in another function than it does now. */
  private boolean moves;

  private boolean seesBlockVariables;

  Inexpressible(Context context) {
    this.context = context;
  }

  @Override
  public Expr expr(Expr expr) {
    refuseNewerValue(expr);
    if (expr instanceof Expr.Identifier name
        && name.binding != null
        && name.binding.origin == Binding.Origin.FREE
        && name.name.equals("yield")) {
      throw new Refusal(expr.start, "a global is named 'yield'");
    }
    if (expr instanceof Expr.Call call
        && call.chain == Expr.Chain.NONE
        && call.callee instanceof Expr.Identifier name
        && name.name.equals("eval")
        && !isHarmless(call.arguments)) {
      throw new Refusal(call.start, "the code of this direct eval would see other variables");
    }
    return super.expr(expr);
  }

  private static void refuseNewerValue(Expr expr) {
    if (expr.kind == Kind.PRIVATE_NAME) {
      throw new Refusal(expr.start, "ES5 has no private names");
    }
    if (expr.kind == Kind.BIGINT) {
      throw new Refusal(expr.start, "ES5 has no BigInt literals");
    }
  }

  private boolean isHarmless(List<Expr> arguments) {
    if (Spreads.hasSpread(arguments)) {
      return false;
    }
    if (arguments.isEmpty() || !(arguments.get(0) instanceof Literal.Str code)) {
      return !moves && !seesBlockVariables;
    }
    for (String word : code.value().split("[^\\w$]+", -1)) {
      if (context.blockNames.contains(word) || (moves && REACHING_OUT.contains(word))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    boolean outer = seesBlockVariables;
    seesBlockVariables |=
        switch (stmt.kind) {
          case BLOCK -> ((Stmt.Block) stmt).scope != null;
          case FOR -> ((Stmt.For) stmt).scope != null;
          case FOR_EACH -> ((Stmt.ForEach) stmt).scope != null;
          case SWITCH -> ((Stmt.Switch) stmt).scope != null;
          default -> false;
        };
    super.stmt(stmt);
    seesBlockVariables = outer;
    return stmt;
  }

  @Override
  public void block(Stmt.Block block) {
    stmt(block);
  }

  @Override
  public void function(Function function) {
    visit(function, false);
  }

  private void visit(Function function, boolean method) {
    boolean outer = moves;
    moves =
        method
            || function.arrow
            || function.async
            || function.generator
            || !Parameters.areSimple(function);
    super.function(function);
    moves = outer;
  }

  @Override
  public void classBody(ClassBody body) {
    boolean outer = moves;
    moves = true;
    super.classBody(body);
    moves = outer;
  }

  @Override
  public void properties(List<Property> properties) {
    for (Property property : properties) {
      if (property.key != null) {
        expr(property.key);
      }
      if (property.form != Property.Form.VALUE
          && property.value instanceof Expr.FunctionExpr method) {
        visit(method.function, true);
      } else if (property.value != null) {
        expr(property.value);
      }
    }
  }
}
