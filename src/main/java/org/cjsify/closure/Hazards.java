package org.cjsify.closure;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;

/**
 * Finds code whose result rests on what Closure disregards: how arithmetic rounds, and that an
 * operator can throw.
 */
final class Hazards extends Rewriter {
  private final Set<Binding> numbers = new HashSet<>();

  /** How many calls and property accesses were passed. Closure knows that these may throw. */
  private int knownToThrow;

  private boolean found;

  private Hazards() {}

  static boolean in(List<Stmt> body) {
    Hazards hazards = new Hazards();
    hazards.stmts(body);
    return hazards.found;
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Var declaration) {
      noteNumbers(declaration);
    }
    if (stmt instanceof Stmt.Try attempt && attempt.handler != null) {
      return attempt(attempt, attempt.handler);
    }
    knownToThrow += stmt.kind == Kind.THROW ? 1 : 0;
    return super.stmt(stmt);
  }

  /** Closure drops the handler of a probe such as {@code try { '' + value } catch {}}. */
  private Stmt attempt(Stmt.Try attempt, Stmt.Block handler) {
    int before = knownToThrow;
    block(attempt.body);
    found |= knownToThrow == before;
    block(handler);
    if (attempt.finalizer != null) {
      block(attempt.finalizer);
    }
    return attempt;
  }

  private void noteNumbers(Stmt.Var declaration) {
    for (Stmt.Declarator declarator : declaration.declarators) {
      if (declarator.target instanceof Expr.Identifier id
          && id.binding != null
          && !id.binding.assigned
          && declarator.value != null
          && isConstant(declarator.value)) {
        numbers.add(id.binding);
      }
    }
  }

  @Override
  public Expr expr(Expr expr) {
    switch (expr.kind) {
      case CALL, NEW, MEMBER, INDEX, AWAIT, YIELD -> knownToThrow++;
      case BINARY -> found |= isRegrouped((Expr.Binary) expr);
      default -> {}
    }
    return super.expr(expr);
  }

  @Override
  public Expr target(Expr target) {
    knownToThrow += target.kind == Kind.MEMBER || target.kind == Kind.INDEX ? 1 : 0;
    return super.target(target);
  }

  /** Closure turns {@code x * 3 * 5} into {@code x * 15}, which rounds differently. */
  private boolean isRegrouped(Expr.Binary outer) {
    return (outer.operator == Operator.MULTIPLY || outer.operator == Operator.ADD)
        && (joinsConstants(outer.operator, outer.left, outer.right)
            || joinsConstants(outer.operator, outer.right, outer.left));
  }

  private boolean joinsConstants(Operator operator, Expr group, Expr other) {
    return group instanceof Expr.Binary inner
        && inner.operator == operator
        && isConstant(other)
        && isConstant(inner.left) != isConstant(inner.right);
  }

  private boolean isConstant(Expr expr) {
    return expr instanceof Expr.Binary binary
        ? isNumber(binary.left) && isNumber(binary.right)
        : isNumber(expr);
  }

  private boolean isNumber(Expr expr) {
    Expr operand =
        expr instanceof Expr.Unary unary && unary.operator == Operator.NEGATE
            ? unary.operand
            : expr;
    return operand.kind == Kind.NUMBER
        || (operand instanceof Expr.Identifier id && numbers.contains(id.binding));
  }
}
