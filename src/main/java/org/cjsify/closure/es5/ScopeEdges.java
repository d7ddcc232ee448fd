package org.cjsify.closure.es5;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;

/** Rewrites the two places where Closure takes a name for that of another scope. */
final class ScopeEdges extends Pass {
  /** The variables of this function that are declared inside a catch clause of the same name. */
  private Set<String> caught = new TreeSet<>();

  ScopeEdges(Context context) {
    super(context);
  }

  // try {} catch (e) { var e; }  →  var e; try {} catch (e) { var e; }
  @Override
  public void function(Function function) {
    Set<String> outer = caught;
    caught = new TreeSet<>();
    super.function(function);
    if (!caught.isEmpty()) {
      Trees.prepend(function, Js.stmts(Js.declareAll(List.copyOf(caught))));
    }
    caught = outer;
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    super.stmt(stmt);
    if (stmt instanceof Stmt.Try attempt
        && attempt.parameter instanceof Expr.Identifier name
        && Trees.contains(List.of(stmt), node -> declaresVariable(node, name.name))) {
      caught.add(name.name);
    } else if (stmt instanceof Stmt.Switch choice && choice.scope != null) {
      // switch (a) { case 1: let a; }  →  { var _subject = a; switch (_subject) { ... } }
      String subject = context.fresh("subject");
      Stmt first = Trees.variable(subject, choice.subject);
      choice.subject = Js.id(subject);
      return Js.block(first, choice);
    }
    return stmt;
  }

  private static boolean declaresVariable(Node node, String name) {
    return (node instanceof Stmt.ForEach loop ? loop.left : node) instanceof Stmt.Var declaration
        && declaration.keyword == Stmt.Keyword.VAR
        && declaration.declarators.stream()
            .flatMap(each -> Trees.namesIn(each.target).stream())
            .anyMatch(each -> each.name.equals(name));
  }
}
