package org.cjsify.closure;

import java.util.List;
import org.cjsify.closure.es5.Lowering;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.jspecify.annotations.Nullable;

/** Looks over a bound tree for syntax newer than ES5. */
final class Survey extends Rewriter {
  /** The first node that ES5 lacks. */
  @Nullable Node newer;

  private boolean strict;
  private int blockDepth;

  static Survey of(List<Stmt> body) {
    Survey survey = new Survey();
    survey.stmts(body);
    return survey;
  }

  private void note(Node node, boolean isNewer) {
    if (isNewer && newer == null) {
      newer = node;
    }
  }

  @Override
  public Expr expr(Expr expr) {
    note(expr, isNewer(expr));
    return super.expr(expr);
  }

  private static boolean isNewer(Expr expr) {
    return switch (expr.kind) {
      case TEMPLATE, SPREAD, CLASS, BIGINT, NEW_TARGET, SUPER, AWAIT, YIELD -> true;
      case FUNCTION -> isNewer(((Expr.FunctionExpr) expr).function);
      case MEMBER -> ((Expr.Member) expr).chain != Expr.Chain.NONE;
      case INDEX -> ((Expr.Index) expr).chain != Expr.Chain.NONE;
      case CALL -> ((Expr.Call) expr).chain != Expr.Chain.NONE;
      case BINARY -> isNewer(((Expr.Binary) expr).operator);
      case ASSIGN -> isNewer(((Expr.Assign) expr).operator);
      case OBJECT -> isNewer((Expr.ObjectLiteral) expr);
      case REGEX -> Lowering.isNewer((Literal.Regex) expr);
      default -> false;
    };
  }

  private static boolean isNewer(Expr.ObjectLiteral object) {
    return object.properties.stream().anyMatch(Survey::isNewer) || Lowering.repeatsKey(object);
  }

  private static boolean isNewer(Operator operator) {
    return switch (operator) {
      case POWER, NULLISH, POWER_ASSIGN, AND_ASSIGN, OR_ASSIGN, NULLISH_ASSIGN -> true;
      default -> false;
    };
  }

  private static boolean isNewer(Function function) {
    return function.arrow || function.async || function.generator;
  }

  private static boolean isNewer(Property property) {
    return property.computed
        || property.key instanceof Literal.BigInt
        || property.shorthand
        || property.form == Property.Form.METHOD
        || property.form == Property.Form.SPREAD;
  }

  @Override
  public Expr target(Expr target) {
    note(target, target instanceof Pattern);
    return super.target(target);
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    note(stmt, isNewer(stmt));
    boolean inBlock = stmt.kind == Kind.FUNCTION_DECLARATION && blockDepth > 0;
    // In strict code such a function belongs to its block, which ES5 cannot say.
    note(stmt, inBlock && strict);
    blockDepth++;
    super.stmt(stmt);
    blockDepth--;
    return stmt;
  }

  private static boolean isNewer(Stmt stmt) {
    return switch (stmt.kind) {
      case CLASS_DECLARATION -> true;
      case VAR -> ((Stmt.Var) stmt).keyword != Stmt.Keyword.VAR;
      case FUNCTION_DECLARATION -> isNewer(((Stmt.FunctionDecl) stmt).function);
      case TRY -> ((Stmt.Try) stmt).handler != null && ((Stmt.Try) stmt).parameter == null;
      case FOR_EACH ->
          ((Stmt.ForEach) stmt).of
              || (((Stmt.ForEach) stmt).left instanceof Stmt left && isNewer(left));
      default -> false;
    };
  }

  @Override
  public void function(Function function) {
    boolean outerStrict = strict;
    int outerDepth = blockDepth;
    strict = function.scope != null && function.scope.strict;
    blockDepth = 0;
    super.function(function);
    strict = outerStrict;
    blockDepth = outerDepth;
  }
}
