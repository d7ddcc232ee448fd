package org.cjsify.closure.es5;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.cjsify.builtin.Es5Libraries;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;

/**
 * Takes the yields out of an ES5 expression. Each becomes a statement, after those that keep in
 * temporaries all that was to be evaluated before it.
 */
final class Flattening {
  private final Pass pass;
  private final List<Stmt> out;

  Flattening(Pass pass, List<Stmt> out) {
    this.pass = pass;
    this.out = out;
  }

  static boolean isYield(Node node) {
    return node.kind == Kind.YIELD;
  }

  static boolean yields(Expr expr) {
    return Trees.contains(List.of(Js.statement(expr)), Flattening::isYield);
  }

  /** What is left to do of an expression whose value is not wanted. It may be a yield. */
  Expr unused(Expr expr) {
    if (expr instanceof Expr.Yield pause) {
      pause.value = pause.value == null ? null : value(pause.value);
      return pause;
    }
    return value(expr);
  }

  // a() + (yield b)  →  _kept = a(); _kept2 = yield b;  and then  _kept + _kept2
  Expr value(Expr expr) {
    if (!yields(expr)) {
      return expr;
    }
    switch (expr.kind) {
      case YIELD -> {
        return keep(unused(expr));
      }
      case SEQUENCE -> {
        return sequence(((Expr.Sequence) expr).items);
      }
      case CONDITIONAL -> {
        return conditional((Expr.Conditional) expr);
      }
      case ASSIGN -> {
        return assignment((Expr.Assign) expr);
      }
      case CALL -> {
        return call((Expr.Call) expr);
      }
      default -> {
        return expr instanceof Expr.Binary binary && binary.operator.isLogical()
            ? logical(binary)
            : inOrder(expr);
      }
    }
  }

  /** For an expression that evaluates all of its operands, from left to right. */
  private Expr inOrder(Expr expr) {
    List<Expr> operands = new ArrayList<>();
    replaceOperands(
        expr,
        operand -> {
          operands.add(operand);
          return operand;
        });
    inOrder(operands);
    Iterator<Expr> flat = operands.iterator();
    replaceOperands(expr, operand -> flat.next());
    return expr;
  }

  private void inOrder(List<Expr> operands) {
    int last = operands.size() - 1;
    while (last >= 0 && !yields(operands.get(last))) {
      last--;
    }
    for (int i = 0; i <= last; i++) {
      Expr operand = value(operands.get(i));
      operands.set(i, i == last || isFixed(operand) ? operand : keep(operand));
    }
  }

  private static void replaceOperands(Expr expr, UnaryOperator<Expr> change) {
    expr.rewriteChildren(
        new Rewriter() {
          @Override
          public Expr expr(Expr operand) {
            return change.apply(operand);
          }

          @Override
          public Expr target(Expr operand) {
            return change.apply(operand);
          }
        });
  }

  /** Whether it makes no difference when {@code expr} is evaluated. */
  private static boolean isFixed(Expr expr) {
    return expr instanceof Literal || expr.kind == Kind.HOLE || expr.kind == Kind.FUNCTION;
  }

  private Expr sequence(List<Expr> items) {
    for (Expr item : items.subList(0, items.size() - 1)) {
      out.add(Js.statement(unused(item)));
    }
    return keep(value(items.get(items.size() - 1)));
  }

  private Expr conditional(Expr.Conditional choice) {
    String result = pass.temporary("result");
    Expr test = value(choice.test);
    out.add(new Stmt.If(test, branch(result, choice.then), branch(result, choice.otherwise)));
    return Js.id(result);
  }

  // a || (yield)  →  _result = a; if (!_result) _result = yield;
  private Expr logical(Expr.Binary logical) {
    String result = pass.temporary("result");
    store(result, value(logical.left));
    Expr test =
        logical.operator == Operator.AND ? Js.id(result) : Js.unary(Operator.NOT, Js.id(result));
    out.add(new Stmt.If(test, branch(result, logical.right), null));
    return Js.id(result);
  }

  private Stmt branch(String result, Expr expr) {
    Flattening inner = new Flattening(pass, new ArrayList<>());
    inner.store(result, inner.unused(expr));
    return new Stmt.Block(inner.out);
  }

  // o.n += yield  →  _kept = o; _kept2 = _kept.n; _kept3 = yield;  and  _kept.n = _kept2 + _kept3
  private Expr assignment(Expr.Assign assignment) {
    if (!yields(assignment.value)) {
      assignment.target = value(assignment.target);
      return assignment;
    }
    Supplier<Expr> place = place(assignment.target);
    assignment.target = place.get();
    if (assignment.operator != Operator.ASSIGN) {
      Operator operator = Operator.valueOf(assignment.operator.name().replace("_ASSIGN", ""));
      assignment.value = Js.binary(place.get(), operator, assignment.value);
      assignment.operator = Operator.ASSIGN;
    }
    assignment.value = value(assignment.value);
    return assignment;
  }

  /** Evaluates the object and key of {@code target} now, and gives ways to name the same place. */
  private Supplier<Expr> place(Expr target) {
    if (target instanceof Expr.Member member) {
      Expr.Identifier object = keep(value(member.object));
      return () -> Js.at(target.start, Js.member(Trees.copy(object), member.name));
    }
    if (target instanceof Expr.Index index) {
      Expr.Identifier object = keep(value(index.object));
      Expr.Identifier key = keep(value(index.key));
      return () -> Js.at(target.start, new Expr.Index(Trees.copy(object), Trees.copy(key)));
    }
    return () -> Trees.copy((Expr.Identifier) target);
  }

  // o.f(yield)  →  _kept = (_object = o).f; _kept2 = yield;  and  apply(_kept, _object, [_kept2])
  private Expr call(Expr.Call call) {
    if (call.arguments.stream().noneMatch(Flattening::yields)) {
      call.callee = value(call.callee);
      return call;
    }
    if (isHelper(call.callee)) {
      inOrder(call.arguments);
      return call;
    }
    if (call.callee.kind != Kind.MEMBER && call.callee.kind != Kind.INDEX) {
      return inOrder(call);
    }
    Expr receiver = pass.keepObject(call.callee);
    Expr function = keep(value(call.callee));
    inOrder(call.arguments);
    Expr arguments = new Expr.ArrayLiteral(call.arguments);
    return Js.at(call.start, pass.context.call(Helper.APPLY, function, receiver, arguments));
  }

  private static boolean isHelper(Expr callee) {
    return callee instanceof Expr.Member member
        && member.object instanceof Expr.Identifier name
        && name.binding == null
        && name.name.equals(Es5Libraries.NAMESPACE);
  }

  private Expr.Identifier keep(Expr value) {
    String name = pass.temporary("kept");
    store(name, value);
    return Js.id(name);
  }

  private void store(String name, Expr value) {
    // Without the comma, a function would take the temporary's name.
    Expr nameless = value.kind == Kind.FUNCTION ? Js.sequence(Js.number(0), value) : value;
    out.add(Js.statement(Js.at(value.start, Js.assign(Js.id(name), nameless))));
  }
}
