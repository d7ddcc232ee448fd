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
import org.cjsify.js.ast.Scope;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;

/**
 * Turns each function in a block into a {@code let} that is set as the block starts. In sloppy code
 * the declaration's own place also sets a {@code var} of that name, which Closure would leave out.
 */
final class BlockFunctions extends Pass {
  BlockFunctions(Context context) {
    super(context);
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Block block) {
      block(block);
      return stmt;
    }
    if (stmt instanceof Stmt.If choice) {
      choice.then = braced(choice.then);
      choice.otherwise = choice.otherwise == null ? null : braced(choice.otherwise);
    }
    super.stmt(stmt);
    return stmt instanceof Stmt.Switch choice ? switchStatement(choice) : stmt;
  }

  private static Stmt braced(Stmt branch) {
    return branch.kind == Kind.FUNCTION_DECLARATION ? Js.block(branch) : branch;
  }

  // { a(); function f() {} }  →  { let _f = function () {}; a(); var f = _f; }
  @Override
  public void block(Stmt.Block block) {
    super.block(block);
    Map<Binding, Stmt.Declarator> functions = new LinkedHashMap<>();
    block.body.replaceAll(stmt -> takeFunction(stmt, functions));
    if (!functions.isEmpty()) {
      block.body.add(0, new Stmt.Var(Stmt.Keyword.LET, new ArrayList<>(functions.values())));
    }
  }

  // The functions must see the switch's own variables, so a clause that never matches makes them.
  // switch (x) { ... }  →  { let _f; switch (x) { case _f = function () {}, 0 / 0: ... } }
  private Stmt switchStatement(Stmt.Switch choice) {
    Map<Binding, Stmt.Declarator> functions = new LinkedHashMap<>();
    for (Stmt.Case clause : choice.cases) {
      clause.body.replaceAll(stmt -> takeFunction(stmt, functions));
    }
    if (functions.isEmpty()) {
      return choice;
    }
    List<Expr> steps = new ArrayList<>();
    functions.forEach(
        (binding, declarator) -> {
          binding.printedName = context.fresh(binding.name);
          steps.add(Js.assign(Trees.use(binding), requireNonNull(declarator.value)));
          declarator.value = null;
        });
    steps.add(Js.number(Double.NaN));
    choice.cases.add(0, new Stmt.Case(Trees.inOrder(steps), Js.stmts()));
    return Js.block(new Stmt.Var(Stmt.Keyword.LET, new ArrayList<>(functions.values())), choice);
  }

  /** If {@code stmt} declares a function, notes that and gives what stands in its place. */
  private Stmt takeFunction(Stmt stmt, Map<Binding, Stmt.Declarator> functions) {
    Stmt inner = stmt;
    while (inner instanceof Stmt.Labeled labeled) {
      inner = labeled.body;
    }
    if (!(inner instanceof Stmt.FunctionDecl declaration)) {
      return stmt;
    }
    Function function = declaration.function;
    Expr.Identifier name = requireNonNull(function.name);
    Binding own = requireNonNull(name.binding);
    function.name = null;
    context.functionNames.put(function, name.name);
    Expr value = Js.at(declaration.start, new Expr.FunctionExpr(function));
    functions.put(own, new Stmt.Declarator(name, value));
    if (function.async || function.generator || !isSeenOutside(own, name)) {
      return new Stmt.Empty();
    }
    own.printedName = context.fresh(own.name);
    return Js.at(declaration.start, Trees.variable(own.name, Trees.use(own)));
  }

  /** Scope analysis has given it a variable further out, unless another kind has the name there. */
  private static boolean isSeenOutside(Binding own, Expr.Identifier name) {
    Scope block = requireNonNull(own.scope);
    for (Scope scope = block.parent; scope != null && !block.strict; scope = scope.parent) {
      for (Binding outer : scope.bindings) {
        if (!outer.name.equals(own.name)) {
          continue;
        }
        if (outer.origin == Binding.Origin.CATCH_PARAMETER || own.name.equals(Trees.ARGUMENTS)) {
          throw new Refusal(name.start, "this function in a block needs a name of its own");
        }
        return outer.origin == Binding.Origin.VAR || outer.origin == Binding.Origin.FUNCTION;
      }
    }
    return false;
  }
}
