package org.cjsify.closure.es5;

import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.jspecify.annotations.Nullable;

/** Notes the name that each anonymous function and class gets from its place, before it moves. */
final class InferredNames extends Rewriter {
  private static final Set<Operator> NAMING =
      Set.of(Operator.ASSIGN, Operator.AND_ASSIGN, Operator.OR_ASSIGN, Operator.NULLISH_ASSIGN);

  private final Context context;

  InferredNames(Context context) {
    this.context = context;
  }

  /** The variable whose name a function would get as the value of {@code assignment}. */
  static Expr.@Nullable Identifier namesake(Expr.Assign assignment) {
    return NAMING.contains(assignment.operator) && assignment.target instanceof Expr.Identifier name
        ? name
        : null;
  }

  @Override
  public Expr expr(Expr expr) {
    note("", expr);
    super.expr(expr);
    if (expr instanceof Expr.Assign assignment) {
      noteVariable(namesake(assignment), assignment.value);
    } else if (expr instanceof Expr.Member member) {
      context.keepsNames |= member.name.equals("name");
    }
    return expr;
  }

  @Override
  public Expr target(Expr target) {
    super.target(target);
    if (target instanceof Pattern.Default element) {
      noteVariable(element.target, element.value);
    }
    return target;
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    super.stmt(stmt);
    if (stmt instanceof Stmt.Var declaration) {
      declaration.declarators.forEach(each -> noteVariable(each.target, each.value));
    }
    return stmt;
  }

  @Override
  public void properties(List<Property> properties) {
    super.properties(properties);
    for (Property property : properties) {
      String key = Keys.text(property);
      if (key != null && !Keys.setsPrototype(property)) {
        note(key, property.value);
      } else if (property.computed && isAnonymous(property.value)) {
        context.namedByKey.add(property);
      }
    }
  }

  private static boolean isAnonymous(@Nullable Expr value) {
    return value instanceof Expr.FunctionExpr held
        ? held.function.name == null
        : value instanceof Expr.ClassExpr type && type.body.name == null;
  }

  private void noteVariable(@Nullable Expr target, @Nullable Expr value) {
    if (target instanceof Expr.Identifier variable) {
      note(variable.parenthesized ? "" : context.nameFrom(variable.name), value);
    }
  }

  private void note(String name, @Nullable Expr value) {
    if (value instanceof Expr.FunctionExpr held && held.function.name == null) {
      context.functionNames.put(held.function, name);
    } else if (value instanceof Expr.ClassExpr held && held.body.name == null) {
      context.classNames.put(held.body, name);
    }
  }
}
