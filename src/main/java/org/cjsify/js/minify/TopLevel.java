package org.cjsify.js.minify;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;

/**
 * Lays out the top level of an ES module for the linker, which keeps or drops whole statements: one
 * variable or one expression in each.
 */
final class TopLevel {
  private TopLevel() {}

  // var a = 1, b = f(); g(), h();  →  var a = 1; var b = f(); g(); h();
  static List<Stmt> split(List<Stmt> stmts) {
    List<Stmt> split = new ArrayList<>(stmts.size());
    for (Stmt stmt : stmts) {
      if (stmt instanceof Stmt.Var variables && variables.declarators.size() > 1) {
        for (Stmt.Declarator each : variables.declarators) {
          Stmt one = Js.declare(variables.keyword, each.target, each.value);
          split.add(Node.at(one, stmt.start, stmt.end));
        }
      } else if (stmt instanceof Stmt.ExprStmt line && line.expr instanceof Expr.Sequence all) {
        for (Expr item : all.items) {
          split.add(new Stmt.ExprStmt(item));
        }
      } else {
        split.add(stmt);
      }
    }
    return split;
  }

  /** Tidies each statement alone. A value that moved into the next would share that one's fate. */
  static List<Stmt> tidy(List<Stmt> stmts) {
    List<Stmt> tidied = new ArrayList<>(stmts.size());
    List<Stmt> one = new ArrayList<>();
    for (Stmt stmt : stmts) {
      one.clear();
      new Joiner(one, true).add(stmt);
      tidied.addAll(one);
    }
    return split(tidied);
  }
}
