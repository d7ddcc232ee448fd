package org.cjsify.unit.parts;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Stmt;
import org.jspecify.annotations.Nullable;

/**
 * Finds the functions whose calls do nothing but make a value, such as one that only returns
 * another function. An unused call of one is dropped as if the function were annotated.
 */
final class SilentFunctions {
  /** A function has these already, and a write to one may throw or change what it is. */
  private static final Set<String> SPECIAL =
      Set.of("name", "length", "prototype", "caller", "arguments", "__proto__");

  /** Each call that stands in another's body is a level. */
  private static final int MAX_DEPTH = 4;

  /** The variables of the call that have their values so far. */
  private final Set<Binding> ready = new HashSet<>();

  private final Effects effects;
  private final int depth;

  private SilentFunctions(SymbolTable symbols, int depth) {
    this.depth = depth;
    effects = new Effects(symbols, this);
  }

  /** {@code caller} is the function in whose body this one is called, if any. */
  static boolean isSilent(
      Function function, SymbolTable symbols, @Nullable SilentFunctions caller) {
    int depth = caller == null ? 0 : caller.depth + 1;
    return !function.async
        && !function.generator
        && depth < MAX_DEPTH
        && mayBeSilent(function.body)
        && new SilentFunctions(symbols, depth).isSilent(function);
  }

  /** A quick look, which most functions fail. */
  private static boolean mayBeSilent(List<Stmt> body) {
    for (int i = 0; i < body.size(); i++) {
      Kind kind = body.get(i).kind;
      if (kind != Kind.FUNCTION_DECLARATION
          && kind != Kind.VAR
          && kind != Kind.RETURN
          && kind != Kind.EXPRESSION) {
        return false;
      }
    }
    return true;
  }

  private boolean isSilent(Function function) {
    if (function.name != null && function.name.binding != null) {
      ready.add(function.name.binding);
    }
    for (Expr parameter : function.parameters) {
      boolean declared =
          parameter instanceof Pattern.Default optional
              ? declare(optional.target, optional.value)
              : declare(parameter, null);
      if (!declared) {
        return false;
      }
    }
    for (Stmt stmt : function.body) {
      if (stmt instanceof Stmt.FunctionDecl inner && inner.function.name != null) {
        declare(inner.function.name, null);
      }
    }
    for (Stmt stmt : function.body) {
      if (!isSilent(stmt)) {
        return false;
      }
    }
    return true;
  }

  private boolean isSilent(Stmt stmt) {
    if (stmt instanceof Stmt.Var variables) {
      for (Stmt.Declarator each : variables.declarators) {
        if (!declare(each.target, each.value)) {
          return false;
        }
      }
      return true;
    }
    Expr value =
        stmt instanceof Stmt.Return result
            ? result.value
            : stmt instanceof Stmt.ExprStmt line ? line.expr : null;
    return value == null || effects.isSilent(value);
  }

  private boolean declare(Expr target, @Nullable Expr value) {
    if (!(target instanceof Expr.Identifier id)
        || id.binding == null
        || (value != null && !effects.isSilent(value))) {
      return false;
    }
    ready.add(id.binding);
    return true;
  }

  /** Whether reading a variable cannot throw, whenever the function is called. */
  boolean isReadable(Binding binding) {
    return ready.contains(binding)
        || binding.origin == Binding.Origin.FUNCTION
        || (binding.origin == Binding.Origin.VAR && binding.declarations > 0);
  }

  // function make() { function inner() {} inner.option = 1; return inner; }
  boolean isOwnProperty(Expr target) {
    return target instanceof Expr.Member member
        && member.object instanceof Expr.Identifier id
        && id.binding != null
        && id.binding.symbol < 0
        && id.binding.origin == Binding.Origin.FUNCTION
        && !id.binding.assigned
        && ready.contains(id.binding)
        && member.name.charAt(0) != '#'
        && !SPECIAL.contains(member.name);
  }
}
