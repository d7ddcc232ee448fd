package org.cjsify.closure.es5;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.jspecify.annotations.Nullable;

/**
 * Gives back what lowering took from functions as objects: the name that each got from its place,
 * and the prototype by which code tells a generator or an async function.
 */
final class FunctionObjects extends Pass {
  FunctionObjects(Context context) {
    super(context);
  }

  // function f() { ... }  →  asyncFunction(f); function f() { ... }
  @Override
  public void function(Function function) {
    super.function(function);
    Map<String, Function> declared = new LinkedHashMap<>();
    for (Stmt stmt : function.body) {
      if (stmt instanceof Stmt.FunctionDecl declaration) {
        declared.put(requireNonNull(declaration.function.name).name, declaration.function);
      }
    }
    List<Stmt> marks = new ArrayList<>();
    for (Function each : declared.values()) {
      Expr.Identifier variable = Trees.copy(requireNonNull(each.name));
      Expr marked = marked(each, variable);
      String name = context.nameFrom(variable.name);
      if (!name.equals(variable.name)) {
        marked = context.call(Helper.NAMED, marked, Js.string(name));
      }
      if (marked != variable) {
        marks.add(Js.statement(marked));
      }
    }
    Trees.prepend(function, marks);
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (!(stmt instanceof Stmt.Var declaration)) {
      return super.stmt(stmt);
    }
    for (Stmt.Declarator each : declaration.declarators) {
      if (each.value != null) {
        Expr.Identifier variable = (Expr.Identifier) each.target;
        nameInPlace(variable, each.value);
        each.value = placed(each.value, nameFrom(variable));
      }
    }
    return stmt;
  }

  // A function that is its variable's only value can have that name for its own, at no cost.
  // { const f = function () {}; }  →  { const f = function f() {}; }
  private void nameInPlace(Expr.Identifier variable, Expr value) {
    Binding binding = variable.binding;
    if (binding != null
        && Context.isInBlock(binding)
        && !binding.assigned
        && !Context.RESERVED.contains(binding.name)
        && value instanceof Expr.FunctionExpr held
        && held.function.name == null
        && context.functionNames.remove(held.function, binding.name)) {
      held.function.name = Js.id(binding.name);
    }
  }

  /** The name that a variable will give, or null if Closure may change or move the variable. */
  private static @Nullable String nameFrom(Expr.Identifier variable) {
    return Context.isInBlock(variable.binding) ? null : variable.name;
  }

  @Override
  public Expr expr(Expr expr) {
    if (expr instanceof Expr.Assign assignment) {
      Expr.Identifier variable = InferredNames.namesake(assignment);
      assignment.target = target(assignment.target);
      assignment.value = placed(assignment.value, variable == null ? "" : nameFrom(variable));
      return expr;
    }
    return placed(expr, "");
  }

  @Override
  public void properties(List<Property> properties) {
    for (Property property : properties) {
      Expr value = requireNonNull(property.value);
      if (property.form == Property.Form.VALUE) {
        property.value = placed(value, Keys.setsPrototype(property) ? "" : Keys.text(property));
      } else {
        value.rewriteChildren(this);
      }
    }
  }

  /** {@code value}, inside the calls that say what kind of function it is. */
  private Expr marked(Function function, Expr value) {
    Helper kind = context.coroutines.get(function);
    Expr marked = kind == null ? value : Js.at(value.start, context.call(kind, value));
    return context.nonConstructors.contains(function)
        ? Js.at(value.start, context.call(Helper.NON_CONSTRUCTOR, marked))
        : marked;
  }

  /** Visits a value whose place would give a function the name {@code given}. */
  private Expr placed(Expr value, @Nullable String given) {
    if (!(value instanceof Expr.FunctionExpr held)) {
      return value.kind == Kind.ASSIGN ? expr(value) : super.expr(value);
    }
    function(held.function);
    Expr marked = marked(held.function, value);
    String wanted = context.functionNames.get(held.function);
    boolean right = marked == value && given != null && given.equals(wanted);
    // A computed key names only a value whose name is empty, so an empty name is always given.
    if (wanted == null || right || (!context.keepsNames && !wanted.isEmpty())) {
      return marked;
    }
    if (wanted.isEmpty() && held.function.name == null) {
      return marked == value ? Js.sequence(Js.number(0), value) : marked;
    }
    return Js.at(value.start, context.call(Helper.NAMED, marked, Js.string(wanted)));
  }
}
