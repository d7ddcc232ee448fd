package org.cjsify.js.minify;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.jspecify.annotations.Nullable;

/**
 * Moves a variable's value into its only use, in the very next expression. The value may pass only
 * what it cannot affect or be affected by, and must still be evaluated exactly once.
 */
final class SingleUse {
  /** How many nodes a search may visit, which keeps the rule linear. */
  private static final int BUDGET = 48;

  private final Binding variable;
  private final Expr value;
  private final boolean thisIsBound;

  /** Whether it makes no difference when the value is evaluated, or whether it is at all. */
  private final boolean timeless;

  private int budget = BUDGET;
  private boolean stopped;
  private boolean moved;

  private SingleUse(Binding variable, Expr value, boolean thisIsBound) {
    this.variable = variable;
    this.value = value;
    this.thisIsBound = thisIsBound;
    this.timeless = isTimeless(value);
  }

  /** {@code user} with the declarator's value in it, or null if the value cannot move there. */
  static @Nullable Expr inline(Stmt.Declarator declarator, Expr user, boolean thisIsBound) {
    Binding variable = Variables.local(declarator.target);
    if (variable == null
        || variable.uses != 1
        || variable.declarations > 1
        || declarator.value == null
        || !Variables.isDeclaredByStatement(variable)) {
      return null;
    }
    SingleUse search = new SingleUse(variable, declarator.value, thisIsBound);
    Expr result = search.visit(user);
    if (!search.moved) {
      return null;
    }
    variable.uses = 0;
    return result;
  }

  private boolean isTimeless(Expr expr) {
    return switch (expr.kind) {
      case FUNCTION, REGEX, BIGINT, HOLE -> true;
      case THIS -> thisIsBound;
      case IDENTIFIER -> Variables.isFixed(Variables.local(expr));
      default -> Values.isConstant(expr);
    };
  }

  private boolean isUse(Expr expr) {
    return expr instanceof Expr.Identifier identifier && identifier.binding == variable;
  }

  /** Says that what comes next in the order of evaluation may run code, or skip some. */
  private void barrier() {
    stopped |= !timeless;
  }

  private Expr visit(Expr expr) {
    if (stopped || --budget < 0) {
      stopped = true;
      return expr;
    }
    if (isUse(expr)) {
      stopped = true;
      moved = new DepthCheck().fits(value);
      return moved ? value : expr;
    }
    if (!isTimeless(expr)) {
      visitParts(expr);
    }
    return expr;
  }

  private void visitParts(Expr expr) {
    switch (expr.kind) {
      case ARRAY -> visitAll(((Expr.ArrayLiteral) expr).items);
      case SEQUENCE -> visitAll(((Expr.Sequence) expr).items);
      case OBJECT -> object((Expr.ObjectLiteral) expr);
      default -> {
        visitOperands(expr);
        barrier();
      }
    }
  }

  private void visitOperands(Expr expr) {
    switch (expr.kind) {
      case MEMBER -> ((Expr.Member) expr).object = visit(((Expr.Member) expr).object);
      case SPREAD -> ((Expr.Spread) expr).value = visit(((Expr.Spread) expr).value);
      case AWAIT -> ((Expr.Await) expr).value = visit(((Expr.Await) expr).value);
      case INDEX -> index((Expr.Index) expr);
      case CALL -> call((Expr.Call) expr);
      case NEW -> {
        ((Expr.New) expr).callee = visit(((Expr.New) expr).callee);
        visitAll(((Expr.New) expr).arguments);
      }
      case UNARY -> unary((Expr.Unary) expr);
      case BINARY -> binary((Expr.Binary) expr);
      case ASSIGN -> assign((Expr.Assign) expr);
      case CONDITIONAL -> conditional((Expr.Conditional) expr);
      default -> {}
    }
  }

  private void visitAll(List<Expr> items) {
    for (int i = 0; i < items.size() && !stopped; i++) {
      Expr item = visit(items.get(i));
      if (moved) {
        items.set(i, item);
      }
    }
  }

  private void object(Expr.ObjectLiteral object) {
    for (int i = 0; i < object.properties.size() && !stopped; i++) {
      Property property = object.properties.get(i);
      if (property.computed || property.form == Property.Form.SPREAD) {
        barrier();
      }
      property.value = visit(requireNonNull(property.value));
    }
  }

  private void index(Expr.Index index) {
    index.object = visit(index.object);
    if (index.chain != Expr.Chain.NONE) {
      barrier();
    }
    index.key = visit(index.key);
  }

  private void call(Expr.Call call) {
    stopped |= isUse(call.callee) && References.mattersToCall(value);
    call.callee = visit(call.callee);
    if (call.chain != Expr.Chain.NONE) {
      barrier();
    }
    visitAll(call.arguments);
  }

  private void unary(Expr.Unary unary) {
    if (isUse(unary.operand)) {
      stopped |=
          unary.operator.isUpdate()
              || unary.operator == Operator.DELETE
              || (unary.operator == Operator.TYPEOF && References.mattersToTypeof(value));
    }
    unary.operand = visit(unary.operand);
  }

  private void binary(Expr.Binary binary) {
    binary.left = visit(binary.left);
    if (binary.operator.isLogical()) {
      barrier();
    }
    binary.right = visit(binary.right);
  }

  private void assign(Expr.Assign assign) {
    Expr target = assign.target;
    if (target.kind == Kind.MEMBER || target.kind == Kind.INDEX) {
      visitOperands(target);
    } else if (Variables.local(target) == null) {
      barrier();
    }
    // Engines disagree on whether a key is converted before the right side runs.
    if (assign.operator != Operator.ASSIGN || target.kind == Kind.INDEX) {
      barrier();
    }
    assign.value = visit(assign.value);
  }

  private void conditional(Expr.Conditional conditional) {
    conditional.test = visit(conditional.test);
    barrier();
    conditional.then = visit(conditional.then);
    conditional.otherwise = visit(conditional.otherwise);
  }

  /** Each move nests a value deeper, and engines parse nesting by recursion. */
  private static final class DepthCheck extends Rewriter {
    private static final int MAX_DEPTH = 32;

    private int depth;
    private boolean tooDeep;

    boolean fits(Expr value) {
      expr(value);
      return !tooDeep;
    }

    @Override
    public Expr expr(Expr expr) {
      tooDeep |= depth == MAX_DEPTH;
      if (!tooDeep && expr.kind != Kind.FUNCTION) {
        depth++;
        expr.rewriteChildren(this);
        depth--;
      }
      return expr;
    }
  }
}
