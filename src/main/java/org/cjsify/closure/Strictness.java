package org.cjsify.closure;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;

/**
 * Carries {@code "use strict"} through Closure, which drops it from functions. It travels as a call
 * of an unknown function, which nothing may remove.
 */
final class Strictness {
  private static final String MARKER = "$cjsify$strict";
  private static final List<String> STRICT = List.of("use strict");

  private Strictness() {}

  /** Puts a marker in each function where strict code begins. */
  static void mark(List<Stmt> body) {
    new Marker().stmts(body);
  }

  /** Turns the markers back into directives. */
  static void restore(List<Stmt> body) {
    new Restorer().stmts(body);
  }

  private static final class Marker extends Rewriter {
    private boolean strict;

    @Override
    public void function(Function function) {
      boolean outer = strict;
      strict |= function.directives.containsAll(STRICT);
      super.function(function);
      if (strict && !outer) {
        function.body = new ArrayList<>(function.body);
        function.body.add(0, Js.statement(Js.call(Js.id(MARKER))));
      }
      function.directives = List.of();
      strict = outer;
    }
  }

  private static final class Restorer extends Rewriter {
    private boolean marked;

    @Override
    public void function(Function function) {
      boolean outer = marked;
      marked = false;
      super.function(function);
      // Closure prints a string that stands first as it would a directive.
      function.directives = marked ? STRICT : List.of();
      marked = outer;
    }

    /** In a state machine the marker is no longer at the top of its function. */
    @Override
    public void stmts(List<Stmt> stmts) {
      marked |= stmts.removeIf(Restorer::isMarker);
      super.stmts(stmts);
    }

    private static boolean isMarker(Stmt stmt) {
      return stmt instanceof Stmt.ExprStmt only
          && only.expr instanceof Expr.Call call
          && call.callee instanceof Expr.Identifier id
          && id.name.equals(MARKER);
    }
  }
}
