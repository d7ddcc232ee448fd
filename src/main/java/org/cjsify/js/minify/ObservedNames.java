package org.cjsify.js.minify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.jspecify.annotations.Nullable;

/**
 * Pins the functions and classes whose names the file itself asks for: {@code f} if it reads {@code
 * f.name}, and all its classes if it reads any {@code constructor.name}.
 */
final class ObservedNames {
  /** A function or class, held by {@code variable}, that takes its name from {@code namesake}. */
  private record Definition(Binding variable, Binding namesake, boolean isClass) {}

  private final List<Definition> definitions = new ArrayList<>();
  private final Set<Binding> asked = new HashSet<>();
  private boolean asksConstructors;

  void noteRead(Expr.Member member) {
    if (!member.name.equals("name")) {
      return;
    }
    if (member.object instanceof Expr.Identifier holder && holder.binding != null) {
      asked.add(holder.binding);
    } else if (member.object instanceof Expr.Member inner) {
      asksConstructors |= inner.name.equals("constructor");
    }
  }

  /** Notes the name that follows {@code function} or {@code class}. */
  void noteDefinition(Expr.@Nullable Identifier name, boolean isClass) {
    if (name != null) {
      add(name, name, isClass);
    }
  }

  /** Notes a declarator or assignment, which names a function or class that has no name. */
  void noteValue(Expr target, @Nullable Expr value) {
    if (!(target instanceof Expr.Identifier variable)) {
      return;
    }
    if (value instanceof Expr.FunctionExpr held) {
      add(variable, held.function.name, false);
    } else if (value instanceof Expr.ClassExpr held) {
      add(variable, held.body.name, true);
    }
  }

  private void add(Expr.Identifier variable, Expr.@Nullable Identifier ownName, boolean isClass) {
    Binding namesake = ownName == null ? variable.binding : ownName.binding;
    if (variable.binding != null && namesake != null && namesake.origin != Binding.Origin.FREE) {
      definitions.add(new Definition(variable.binding, namesake, isClass));
    }
  }

  void pin() {
    if (asked.isEmpty() && !asksConstructors) {
      return;
    }
    for (Definition definition : definitions) {
      definition.namesake.pinned |=
          (asksConstructors && definition.isClass) || asked.contains(definition.variable);
    }
  }
}
