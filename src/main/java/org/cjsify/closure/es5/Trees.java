package org.cjsify.closure.es5;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.cjsify.js.ast.Binding;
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
import org.cjsify.js.build.Js;
import org.jspecify.annotations.Nullable;

/** Questions about trees, and forms, that several passes need. */
final class Trees {
  static final String ARGUMENTS = "arguments";

  private Trees() {}

  static void prepend(Function function, List<Stmt> first) {
    List<Stmt> body = new ArrayList<>(first);
    body.addAll(function.body);
    function.body = body;
  }

  static Stmt.Var variable(String name, @Nullable Expr value) {
    return Js.declare(Stmt.Keyword.VAR, Js.id(name), value);
  }

  /** Another use of the same variable. */
  static Expr.Identifier copy(Expr.Identifier name) {
    Expr.Identifier copy = Node.at(Js.id(name.name), name.start, name.end);
    copy.binding = name.binding;
    return copy;
  }

  static Expr.Identifier use(Binding binding) {
    Expr.Identifier name = Js.id(binding.name);
    name.binding = binding;
    return name;
  }

  static boolean isLoop(Stmt stmt) {
    return switch (stmt.kind) {
      case FOR, FOR_EACH, WHILE, DO_WHILE -> true;
      default -> false;
    };
  }

  static Expr isUndefined(Expr value) {
    return Js.binary(value, Operator.STRICT_EQUAL, Js.undefined());
  }

  /** Whether {@code value}, which is kept in {@code name}, is null or undefined. */
  static Expr isNullish(String name, Expr value) {
    Expr isNull =
        Js.binary(Js.assign(Js.id(name), value), Operator.STRICT_EQUAL, new Literal.Null());
    return Js.binary(isNull, Operator.OR, isUndefined(Js.id(name)));
  }

  static Expr inOrder(List<Expr> steps) {
    return steps.size() == 1 ? steps.get(0) : new Expr.Sequence(steps);
  }

  /** The {@code arguments} of {@code function} itself, which an arrow will have once lowered. */
  static Expr.Identifier ownArguments(Function function) {
    // Arrows looks outward for an `arguments` that has a binding, and leaves one that has none.
    return function.arrow
        ? Js.id(ARGUMENTS)
        : use(new Binding(ARGUMENTS, Binding.Origin.ARGUMENTS, null));
  }

  /** A generator that shares {@code this} and {@code arguments} with the code round it. */
  static Expr.FunctionExpr generatorArrow(List<Expr> parameters, List<Stmt> body) {
    Expr.FunctionExpr arrow = Js.arrow(parameters, body);
    arrow.function.generator = true;
    return arrow;
  }

  /** Runs {@code arrow} where an expression is due. It may yield for the function round it. */
  static Expr runInPlace(Expr.FunctionExpr arrow, List<Expr> arguments) {
    Expr call = new Expr.Call(arrow, arguments);
    arrow.function.generator |= contains(arrow.function.body, node -> node.kind == Kind.YIELD);
    return arrow.function.generator ? new Expr.Yield(call, true) : call;
  }

  /** Whether {@code body} has such a node, outside the functions in it. */
  static boolean contains(List<Stmt> body, Predicate<Node> wanted) {
    Search search = new Search(wanted, false);
    search.stmts(body);
    return search.found;
  }

  /** Whether {@code expr} has such an expression anywhere. */
  static boolean mentions(Expr expr, Predicate<Node> wanted) {
    Search search = new Search(wanted, true);
    search.expr(expr);
    return search.found;
  }

  /** Replaces each name or member that {@code target} assigns to. */
  static Expr mapTargets(Expr target, UnaryOperator<Expr> change) {
    if (target instanceof Pattern.Default element) {
      element.target = mapTargets(element.target, change);
    } else if (target instanceof Pattern.Rest rest) {
      rest.target = mapTargets(rest.target, change);
    } else if (target instanceof Pattern.ArrayPattern array) {
      array.items.replaceAll(item -> mapTargets(item, change));
    } else if (target instanceof Pattern.ObjectPattern object) {
      for (Property property : object.properties) {
        property.value = mapTargets(requireNonNull(property.value), change);
      }
    } else if (target.kind != Kind.HOLE) {
      return change.apply(target);
    }
    return target;
  }

  /** A copy of each name that a declaring {@code pattern} has. */
  static List<Expr.Identifier> namesIn(Expr pattern) {
    List<Expr.Identifier> names = new ArrayList<>();
    mapTargets(
        pattern,
        name -> {
          names.add(copy((Expr.Identifier) name));
          return name;
        });
    return names;
  }

  private static final class Search extends Rewriter {
    private final Predicate<Node> wanted;
    private final boolean entersFunctions;
    private boolean found;

    Search(Predicate<Node> wanted, boolean entersFunctions) {
      this.wanted = wanted;
      this.entersFunctions = entersFunctions;
    }

    @Override
    public Expr expr(Expr expr) {
      found = found || wanted.test(expr);
      return found ? expr : super.expr(expr);
    }

    @Override
    public Expr target(Expr target) {
      return expr(target);
    }

    @Override
    public Stmt stmt(Stmt stmt) {
      found = found || wanted.test(stmt);
      return found ? stmt : super.stmt(stmt);
    }

    @Override
    public void function(Function function) {
      if (entersFunctions) {
        super.function(function);
      }
    }
  }
}
