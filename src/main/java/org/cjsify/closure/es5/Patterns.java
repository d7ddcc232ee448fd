package org.cjsify.closure.es5;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;

/** Finds the patterns in declarations, assignments and catch clauses, and has them taken apart. */
final class Patterns extends Pass {
  Patterns(Context context) {
    super(context);
  }

  // catch ({code}) { f(); }  →  catch (_error) { let {code} = _error; { f(); } }
  static void moveParameterInside(Stmt.Try attempt, Context context) {
    String error = context.fresh("error");
    Stmt declaration =
        Js.declare(Stmt.Keyword.LET, requireNonNull(attempt.parameter), Js.id(error));
    attempt.parameter = Js.id(error);
    attempt.handler = Js.block(declaration, requireNonNull(attempt.handler));
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Try attempt && attempt.parameter instanceof Pattern) {
      moveParameterInside(attempt, context);
    }
    super.stmt(stmt);
    if (stmt instanceof Stmt.Var declaration) {
      List<Stmt.Declarator> all = declaration.declarators;
      declaration.declarators = new ArrayList<>();
      for (Stmt.Declarator each : all) {
        if (each.target instanceof Pattern && each.value != null) {
          declare(each.target, each.value, declaration);
        } else {
          declaration.declarators.add(each);
        }
      }
    }
    return stmt;
  }

  // const {a, b} = f();  →  let a = (_source = f(), _source.a), b = _source.b;
  private void declare(Expr pattern, Expr value, Stmt.Var declaration) {
    if (declaration.keyword == Stmt.Keyword.CONST) {
      declaration.keyword = Stmt.Keyword.LET;
    }
    List<Expr.Identifier> undeclared = Trees.namesIn(pattern);
    List<Stmt.Declarator> declarators = new ArrayList<>();
    List<Expr> waiting = new ArrayList<>();
    for (Expr step : new Destructuring(this).steps(pattern, value)) {
      if (step instanceof Expr.Assign assignment
          && assignment.target instanceof Expr.Identifier name
          && undeclared.removeIf(each -> each.name.equals(name.name))) {
        waiting.add(assignment.value);
        declarators.add(new Stmt.Declarator(name, Trees.inOrder(waiting)));
        waiting = new ArrayList<>();
      } else {
        waiting.add(step);
      }
    }
    if (!waiting.isEmpty()) {
      declarators.add(new Stmt.Declarator(Js.id(context.fresh("done")), Trees.inOrder(waiting)));
    }
    // These are assigned deeper inside a step.
    undeclared.forEach(name -> declaration.declarators.add(new Stmt.Declarator(name, null)));
    declaration.declarators.addAll(declarators);
  }

  // ({a} = f())  →  (_value = f(), a = _value.a, _value)
  @Override
  public Expr expr(Expr expr) {
    super.expr(expr);
    if (!(expr instanceof Expr.Assign assignment && assignment.target instanceof Pattern)) {
      return expr;
    }
    Destructuring destructuring = new Destructuring(this);
    return Js.at(expr.start, destructuring.assignment(assignment.target, assignment.value));
  }
}
