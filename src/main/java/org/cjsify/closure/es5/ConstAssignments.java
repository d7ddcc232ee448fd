package org.cjsify.closure.es5;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;

/** Keeps an assignment to a constant throwing, once the constant is a {@code var}. */
final class ConstAssignments extends Pass {
  /** The classes round the code that is being visited. Inside, a class's name is a constant. */
  private final List<Binding> classes = new ArrayList<>();

  ConstAssignments(Context context) {
    super(context);
  }

  @Override
  public Expr expr(Expr expr) {
    super.expr(expr);
    if (expr instanceof Expr.Assign assignment) {
      assignment.target = Trees.mapTargets(assignment.target, this::guarded);
    } else if (expr instanceof Expr.Unary update && update.operator.isUpdate()) {
      update.operand = guarded(update.operand);
    }
    return expr;
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    super.stmt(stmt);
    if (stmt instanceof Stmt.ForEach loop && loop.left instanceof Expr target) {
      loop.left = Trees.mapTargets(target, this::guarded);
    }
    return stmt;
  }

  @Override
  public void classBody(ClassBody body) {
    Binding own = body.name == null ? null : body.name.binding;
    if (own != null) {
      classes.add(own);
    }
    super.classBody(body);
    classes.remove(own);
  }

  // limit += 1  →  readOnly(limit).value += 1
  private Expr guarded(Expr target) {
    if (target instanceof Expr.Identifier name
        && name.binding != null
        && (name.binding.origin == Binding.Origin.CONST || classes.contains(name.binding))) {
      return Js.at(name.start, Js.member(context.call(Helper.READ_ONLY, name), "value"));
    }
    return target;
  }
}
