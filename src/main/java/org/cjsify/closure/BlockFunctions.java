package org.cjsify.closure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Scope;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;

/**
 * Turns each function in a block of sloppy code into a {@code var} that is set as the block starts.
 * Such a function is seen outside its block too, but Closure would lower it as a {@code let}.
 */
final class BlockFunctions extends Rewriter {
  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Block block) {
      block(block);
      return stmt;
    }
    return super.stmt(stmt);
  }

  @Override
  public void block(Stmt.Block block) {
    super.block(block);
    List<Stmt> first = new ArrayList<>();
    List<Stmt> rest = new ArrayList<>();
    for (Stmt stmt : block.body) {
      if (stmt instanceof Stmt.FunctionDecl declaration && isSeenOutside(declaration.function)) {
        first.add(asVariable(declaration));
      } else {
        rest.add(stmt);
      }
    }
    first.addAll(rest);
    block.body = first;
  }

  private static Stmt asVariable(Stmt.FunctionDecl declaration) {
    Function function = declaration.function;
    Expr name = Objects.requireNonNull(function.name);
    function.name = null;
    Expr value = Node.at(new Expr.FunctionExpr(function), declaration.start, declaration.end);
    return Js.at(declaration.start, Js.declare(Stmt.Keyword.VAR, name, value));
  }

  /** Scope analysis has given it a variable further out, unless another kind has the name there. */
  private static boolean isSeenOutside(Function function) {
    Binding own = function.name == null ? null : function.name.binding;
    if (own == null || own.scope == null || own.scope.strict) {
      return false;
    }
    if (function.async || function.generator) {
      return false;
    }
    for (Scope scope = own.scope.parent; scope != null; scope = scope.parent) {
      for (Binding outer : scope.bindings) {
        if (outer.name.equals(own.name)) {
          return outer.origin == Binding.Origin.VAR || outer.origin == Binding.Origin.FUNCTION;
        }
      }
    }
    return false;
  }
}
