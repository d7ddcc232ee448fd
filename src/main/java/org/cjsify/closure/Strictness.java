package org.cjsify.closure;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cjsify.builtin.Es5Libraries;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.jspecify.annotations.Nullable;

/**
 * Carries {@code "use strict"} through Closure, which drops it from functions. It travels as a call
 * of an unknown function, which nothing may remove.
 */
final class Strictness {
  private static final String MARKER = "$cjsify$strict";

  private Strictness() {}

  /**
   * Puts a marker in each function where strict code begins.
   *
   * @param es5 whether classes will be lowered, and so stop being strict by themselves
   * @return whether every marker is sure to stay in its function under optimisation
   */
  static boolean mark(List<Stmt> body, boolean es5) {
    Marker marker = new Marker(es5);
    marker.stmts(body);
    return marker.anchored;
  }

  /** Turns the markers back into directives. */
  static void restore(List<Stmt> body) {
    new Restorer().stmts(body);
  }

  private static final class Marker extends Rewriter {
    private final boolean es5;
    private boolean strict;
    private boolean anchored = true;

    Marker(boolean es5) {
      this.es5 = es5;
    }

    @Override
    public void function(Function function) {
      boolean outer = strict;
      boolean implied = es5 && function.scope != null && function.scope.strict;
      strict = outer || implied || function.directives.contains("use strict");
      super.function(function);
      if (strict && !outer) {
        // Closure never inlines a function that reads its own `arguments`.
        Expr.Call call = Js.call(Js.id(MARKER));
        if (function.arrow) {
          anchored = false;
        } else {
          call.arguments.add(Js.id("arguments"));
        }
        function.body = new ArrayList<>(function.body);
        function.body.add(0, Js.statement(call));
      }
      function.directives = List.of();
      strict = outer;
    }
  }

  private static final class Restorer extends Rewriter {
    /** What Closure hands the body of a generator or an async function to, as a new function. */
    private static final Set<String> DRIVERS =
        Set.of("createGenerator", "asyncExecutePromiseGeneratorProgram", "AsyncGeneratorWrapper");

    private @Nullable Function current;

    /** A body that was moved so. Its marker is for the function that it left, which binds this. */
    private @Nullable Function moved;

    @Override
    public void function(Function function) {
      Function outer = current;
      current = function.equals(moved) ? outer : function;
      super.function(function);
      current = outer;
    }

    @Override
    public void stmts(List<Stmt> stmts) {
      if (stmts.stream().anyMatch(Restorer::isMarker)) {
        stmts.removeIf(Restorer::isMarker);
        makeStrict();
      }
      super.stmts(stmts);
    }

    /** Optimisation may have joined the marker to the expression after it. */
    @Override
    public Expr expr(Expr expr) {
      if (isMarker(expr)) {
        makeStrict();
        return Js.undefined();
      }
      if (expr instanceof Expr.Call call) {
        noteMovedBody(call.callee, call.arguments);
      } else if (expr instanceof Expr.New creation) {
        noteMovedBody(creation.callee, creation.arguments);
      }
      return super.expr(expr);
    }

    private void noteMovedBody(Expr callee, List<Expr> arguments) {
      if (callee instanceof Expr.Member driver
          && DRIVERS.contains(driver.name)
          && isClosures(driver)
          && !arguments.isEmpty()) {
        Expr last = arguments.get(arguments.size() - 1);
        Expr body = last instanceof Expr.Call call ? call.callee : last;
        moved = body instanceof Expr.FunctionExpr literal ? literal.function : null;
      }
    }

    private static boolean isClosures(Expr expr) {
      return expr instanceof Expr.Member member
          ? isClosures(member.object)
          : expr instanceof Expr.Identifier id && id.name.equals(Es5Libraries.NAMESPACE);
    }

    private void makeStrict() {
      if (current != null) {
        current.directives = List.of("use strict");
      }
    }

    private static boolean isMarker(Stmt stmt) {
      return stmt instanceof Stmt.ExprStmt only && isMarker(only.expr);
    }

    private static boolean isMarker(Expr expr) {
      return expr instanceof Expr.Call call
          && call.callee instanceof Expr.Identifier id
          && id.name.equals(MARKER);
    }
  }
}
