package org.cjsify.closure.es5;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Scope;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;

/**
 * Lowers defaults, patterns and rests among parameters to declarations. The function keeps its
 * {@code length}, and its parameters still do not see what its body declares.
 */
final class Parameters extends Pass {
  Parameters(Context context) {
    super(context);
  }

  static boolean areSimple(Function function) {
    return function.parameters.stream().allMatch(each -> each.kind == Kind.IDENTIFIER);
  }

  /** The function's {@code length}: how many parameters come before a default or rest. */
  static int length(Function function) {
    return (int)
        function.parameters.stream()
            .takeWhile(each -> each.kind != Kind.DEFAULT && each.kind != Kind.REST)
            .count();
  }

  /** The parameters whose names the body declares again. */
  static List<Expr> redeclared(Function function) {
    List<Expr> names = new ArrayList<>();
    for (Binding binding : requireNonNull(function.scope).bindings) {
      if (binding.origin == Binding.Origin.PARAMETER && binding.declarations > 1) {
        names.add(Trees.use(binding));
      }
    }
    return names;
  }

  static boolean isDeclaredByBody(Binding binding) {
    return binding.origin != Binding.Origin.PARAMETER && binding.origin != Binding.Origin.ARGUMENTS;
  }

  // function f(a, b = 1) {}  →
  // function f(a) { var b = arguments.length > 1 && arguments[1] !== void 0 ? arguments[1] : 1; }
  @Override
  public void function(Function function) {
    super.function(function);
    if (areSimple(function)) {
      return;
    }
    boolean aliased = wouldAliasArguments(function);
    if (clashesWithBody(function)) {
      Expr.FunctionExpr body = Js.arrow(redeclared(function), function.body);
      function.body = Js.stmts(Js.returns(Trees.runInPlace(body, redeclared(function))));
    }
    int length = length(function);
    List<Expr> formals = new ArrayList<>();
    List<Stmt> prologue = new ArrayList<>();
    for (int i = 0; i < function.parameters.size(); i++) {
      Expr parameter = function.parameters.get(i);
      if (i >= length) {
        prologue.add(Js.at(parameter.start, fromArguments(function, parameter, i)));
      } else if (parameter.kind == Kind.IDENTIFIER && !aliased) {
        formals.add(parameter);
      } else {
        String formal = context.fresh("argument");
        formals.add(Js.id(formal));
        prologue.add(Js.at(parameter.start, declare(parameter, Js.id(formal))));
      }
    }
    function.parameters = formals;
    Trees.prepend(function, prologue);
  }

  /** In sloppy code, simple parameters and the elements of {@code arguments} are one. */
  private static boolean wouldAliasArguments(Function function) {
    Scope scope = requireNonNull(function.scope);
    boolean used = false;
    for (Binding binding : scope.bindings) {
      if (binding.name.equals(Trees.ARGUMENTS)) {
        Arrows.requireUntouched(binding, function.parameters.get(0));
        used = true;
      }
    }
    return used && !scope.strict;
  }

  private static boolean clashesWithBody(Function function) {
    Set<String> declared = new HashSet<>();
    for (Binding binding : requireNonNull(function.scope).bindings) {
      if (isDeclaredByBody(binding)) {
        declared.add(binding.name);
      }
    }
    Predicate<Node> clashes =
        node -> node instanceof Expr.Identifier name && declared.contains(name.name);
    return !redeclared(function).isEmpty()
        || function.parameters.stream().anyMatch(each -> Trees.mentions(each, clashes));
  }

  private Stmt fromArguments(Function function, Expr parameter, int index) {
    if (parameter instanceof Pattern.Rest rest) {
      Expr all = Trees.ownArguments(function);
      return declare(rest.target, context.call(Helper.REST, all, Js.number(index)));
    }
    if (parameter instanceof Pattern.Default element) {
      Expr count = Js.member(Trees.ownArguments(function), "length");
      Expr given =
          Js.binary(
              Js.binary(count, Operator.GREATER, Js.number(index)),
              Operator.AND,
              Js.binary(argument(function, index), Operator.STRICT_NOT_EQUAL, Js.undefined()));
      return declare(
          element.target, Js.conditional(given, argument(function, index), element.value));
    }
    return declare(parameter, argument(function, index));
  }

  private static Expr argument(Function function, int index) {
    return new Expr.Index(Trees.ownArguments(function), Js.number(index));
  }

  private static Stmt declare(Expr target, Expr value) {
    return Js.declare(Stmt.Keyword.VAR, target, value);
  }
}
