package org.cjsify.closure.es5;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Scope;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;

/**
 * Turns each generator and async function into a plain function that hands its body, as a bare
 * generator, to a helper. Closure then has only to make the state machine.
 */
final class Coroutines extends Pass {
  private boolean inCoroutine;
  private boolean inAsyncGenerator;

  Coroutines(Context context) {
    super(context);
  }

  @Override
  public void function(Function function) {
    boolean outerCoroutine = inCoroutine;
    boolean outerAsyncGenerator = inAsyncGenerator;
    inCoroutine = function.async || function.generator;
    inAsyncGenerator = function.async && function.generator;
    super.function(function);
    if (inCoroutine) {
      context.needCoroutines();
      function.body =
          Js.stmts(Js.returns(function.generator ? generator(function) : async(function)));
      function.async = false;
      function.generator = false;
    }
    inCoroutine = outerCoroutine;
    inAsyncGenerator = outerAsyncGenerator;
  }

  // The parameters stay outside, since the call evaluates them and not the first next().
  // function* f(a) { ... }  →  function f(a) { return generatorObject(f, function* () { ... }()); }
  private Expr generator(Function function) {
    context.coroutines.put(
        function, function.async ? Helper.ASYNC_GENERATOR_FUNCTION : Helper.GENERATOR_FUNCTION);
    Expr self = self(function);
    Expr body = Trees.generatorArrow(Parameters.redeclared(function), function.body);
    Expr started = new Expr.Call(body, Parameters.redeclared(function));
    forgetBody(function);
    return context.call(
        function.async ? Helper.ASYNC_GENERATOR_OBJECT : Helper.GENERATOR_OBJECT, self, started);
  }

  /** The function as its own code can name it, for the sake of its {@code prototype}. */
  private Expr self(Function function) {
    Expr.Identifier name = function.name;
    if (name == null) {
      function.name = Js.id(context.fresh("generator"));
      return Trees.copy(function.name);
    }
    for (Binding parameter : requireNonNull(function.scope).bindings) {
      if (parameter.origin == Binding.Origin.PARAMETER && parameter.name.equals(name.name)) {
        parameter.printedName = context.fresh(parameter.name);
      }
    }
    return Trees.copy(name);
  }

  // Parameters that can throw go inside, since their error must reject the promise.
  // async function f(a) { ... }  →  function f(a) { return runAsync(function* () { ... }); }
  private Expr async(Function function) {
    context.coroutines.put(function, Helper.ASYNC_FUNCTION);
    Expr.FunctionExpr body = Trees.generatorArrow(Js.exprs(), function.body);
    if (Parameters.areSimple(function) && Parameters.redeclared(function).isEmpty()) {
      forgetBody(function);
      return context.call(Helper.RUN_ASYNC, body);
    }
    Scope scope = requireNonNull(function.scope);
    body.function.parameters = function.parameters;
    body.function.scope = scope;
    function.parameters = Js.exprs();
    for (int i = Parameters.length(body.function); i > 0; i--) {
      function.parameters.add(Js.id(context.fresh("argument")));
    }
    function.scope = new Scope(null, true);
    function.scope.strict = scope.strict;
    return context.call(Helper.RUN_ASYNC, body, Trees.ownArguments(function));
  }

  /** Leaves in the function's scope only what it still declares, now that its body has moved. */
  private static void forgetBody(Function function) {
    List<Binding> bindings = requireNonNull(function.scope).bindings;
    bindings.removeIf(Parameters::isDeclaredByBody);
    for (Binding binding : bindings) {
      if (binding.origin == Binding.Origin.PARAMETER) {
        binding.declarations = 1;
      }
    }
  }

  @Override
  public Expr expr(Expr expr) {
    super.expr(expr);
    if (expr instanceof Expr.Await await) {
      return Js.at(await.start, pause(await.value));
    }
    if (inAsyncGenerator && expr instanceof Expr.Yield yield && yield.delegates) {
      yield.value = context.call(Helper.DELEGATED, requireNonNull(yield.value));
      yield.delegates = false;
    }
    return expr;
  }

  /** An async generator yields too, so its helper must be told which values are awaited. */
  private Expr pause(Expr value) {
    return new Expr.Yield(inAsyncGenerator ? context.call(Helper.AWAITED, value) : value, false);
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    super.stmt(stmt);
    if (inAsyncGenerator && stmt instanceof Stmt.Return exit && exit.value != null) {
      exit.value = pause(exit.value);
    } else if (inCoroutine
        && stmt instanceof Stmt.Try attempt
        && attempt.parameter instanceof Expr.Identifier name
        && name.binding != null
        && !name.binding.pinned) {
      // Closure would make the parameter one variable, which all the turns of a loop would share.
      Patterns.moveParameterInside(attempt, context);
    }
    return stmt;
  }
}
