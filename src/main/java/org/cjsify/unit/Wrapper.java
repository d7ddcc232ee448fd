package org.cjsify.unit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.cjsify.js.scope.Scopes;
import org.jspecify.annotations.Nullable;

/** The function round a module: its parameters, and the statements before the module's own. */
final class Wrapper {
  final List<Binding> parameters = new ArrayList<>();
  final List<Stmt> prologue = new ArrayList<>();
  private final Scopes scopes;
  private final Set<String> invented = new HashSet<>();
  private int counter = 1;
  private @Nullable Binding tools;

  Wrapper(Scopes scopes) {
    this.scopes = scopes;
  }

  /** A new top-level variable, whose name no part of the file uses. */
  Binding invent(String hint, Binding.Origin origin) {
    String name = "_" + hint;
    while (scopes.isNameUsed(name) || !invented.add(name)) {
      name = "_" + hint + ++counter;
    }
    return declare(new Binding(name, origin, null), origin);
  }

  /**
   * The parameter for a script's publisher, or for the loader's function that does {@code
   * import()}.
   */
  Binding tools() {
    if (tools == null) {
      tools = invent("loader", Binding.Origin.PARAMETER);
    }
    return tools;
  }

  boolean usesTools() {
    return tools != null;
  }

  /** Adds the parameter that supplies {@code name}, as Node's wrapper does. */
  void supplyAsParameter(String name) {
    Binding own = scopes.topLevel(name);
    Binding free = scopes.free(name);
    Binding.Origin parameter = Binding.Origin.PARAMETER;
    if (own == null) {
      parameters.add(declare(free != null ? free : new Binding(name, parameter, null), parameter));
    } else if (own.origin == Binding.Origin.VAR || own.origin == Binding.Origin.FUNCTION) {
      own.origin = parameter;
      parameters.add(own);
    } else {
      parameters.add(invent(name, parameter));
    }
  }

  /** Gives {@code name} a first value, if the file reads it without declaring it. */
  void supply(String name, Expr value) {
    Binding free = scopes.free(name);
    if (free != null) {
      initialize(declare(free, Binding.Origin.VAR), value);
    }
  }

  /** Declares a top-level binding in the prologue. */
  void initialize(Binding binding, Expr value) {
    binding.declarations++;
    prologue.add(Js.declare(Stmt.Keyword.VAR, use(binding), value));
  }

  /** Makes {@code binding} one of the top level's. */
  Binding declare(Binding binding, Binding.Origin origin) {
    binding.origin = origin;
    binding.scope = scopes.top();
    binding.pinned = scopes.top().hasEval || binding.pinned;
    binding.declarations = origin == Binding.Origin.PARAMETER ? 1 : 0;
    scopes.top().bindings.add(binding);
    return binding;
  }

  static Expr.Identifier use(Binding binding) {
    Expr.Identifier id = new Expr.Identifier(binding.name);
    id.binding = binding;
    return id;
  }
}
