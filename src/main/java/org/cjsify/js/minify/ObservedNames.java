package org.cjsify.js.minify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Rewriter;
import org.jspecify.annotations.Nullable;

/**
 * Pins the functions and classes whose names the file itself asks for: {@code f} if it reads {@code
 * f.name}, and all its classes if it reads the name of one that it cannot tell, as in {@code
 * x.constructor.name}.
 */
final class ObservedNames {
  /** A function or class, held by {@code variable}, that takes its name from {@code namesake}. */
  private record Definition(Binding variable, Binding namesake, boolean isClass) {}

  /** A variable that gets the value of another, or else that of some class. */
  private record Copy(Binding variable, @Nullable Binding source) {}

  private final List<Definition> definitions = new ArrayList<>();
  private final List<Copy> copies = new ArrayList<>();
  private final Set<Binding> asked = new HashSet<>();

  /** Each {@code this} and {@code super} of a static member, which is a class or a subclass. */
  private final Set<Expr> staticReceivers = new HashSet<>();

  private boolean asksClasses;

  /** Notes a member or index. */
  void noteRead(Expr access) {
    if (access instanceof Expr.Member member && member.name.equals("name")) {
      ask(member.object);
    } else if (access instanceof Expr.Index index && isKey(index.key, "name")) {
      ask(index.object);
    }
  }

  private static boolean isKey(@Nullable Expr key, String name) {
    return key instanceof Literal.Str text && text.value().equals(name);
  }

  private void ask(Expr holder) {
    if (holder instanceof Expr.Identifier variable && variable.binding != null) {
      asked.add(variable.binding);
    } else {
      asksClasses |= isSomeClass(holder);
    }
  }

  private boolean isSomeClass(Expr value) {
    return switch (value.kind) {
      case MEMBER -> ((Expr.Member) value).name.equals("constructor");
      case NEW_TARGET -> true;
      case THIS, SUPER -> staticReceivers.contains(value);
      default -> false;
    };
  }

  void noteFunction(Function function) {
    if (function.name != null) {
      add(function.name, function.name, false);
    }
  }

  /** Must come before the notes on the class's members. */
  void noteClass(ClassBody body) {
    if (body.name != null) {
      add(body.name, body.name, true);
    }
    for (Property member : body.members) {
      if (member.value != null && (member.isStatic || member.form == Property.Form.STATIC_BLOCK)) {
        if (member.form != Property.Form.FIELD && member.value instanceof Expr.FunctionExpr held) {
          new Receivers().method(held.function);
        } else {
          new Receivers().expr(member.value);
        }
      }
    }
  }

  private final class Receivers extends Rewriter {
    @Override
    public Expr expr(Expr expr) {
      if (expr.kind == Kind.THIS || expr.kind == Kind.SUPER) {
        staticReceivers.add(expr);
      }
      return super.expr(expr);
    }

    @Override
    public void function(Function function) {
      if (function.arrow) {
        super.function(function);
      }
    }

    void method(Function method) {
      super.function(method);
    }
  }

  /** Notes a declarator, default or assignment, which names a function or class that has none. */
  void noteValue(Expr target, @Nullable Expr value) {
    if (value == null) {
      return;
    }
    if (target instanceof Pattern.ObjectPattern pattern) {
      notePattern(pattern, value);
    }
    if (!(target instanceof Expr.Identifier variable) || variable.binding == null) {
      return;
    }
    if (value instanceof Expr.FunctionExpr held) {
      add(variable, held.function.name, false);
    } else if (value instanceof Expr.ClassExpr held) {
      add(variable, held.body.name, true);
    } else if (value instanceof Expr.Identifier source && source.binding != null) {
      copies.add(new Copy(variable.binding, source.binding));
    } else if (isSomeClass(value)) {
      copies.add(new Copy(variable.binding, null));
    }
  }

  // const {name} = f;  const {constructor} = x;
  private void notePattern(Pattern.ObjectPattern pattern, Expr value) {
    for (Property property : pattern.properties) {
      if (isKey(property.key, "name")) {
        ask(value);
      } else if (isKey(property.key, "constructor")
          && property.value instanceof Expr.Identifier variable
          && variable.binding != null) {
        copies.add(new Copy(variable.binding, null));
      }
    }
  }

  private void add(Expr.Identifier variable, Expr.@Nullable Identifier ownName, boolean isClass) {
    Binding namesake = ownName == null ? variable.binding : ownName.binding;
    if (variable.binding != null && namesake != null && namesake.origin != Binding.Origin.FREE) {
      definitions.add(new Definition(variable.binding, namesake, isClass));
    }
  }

  void pin() {
    if (asked.isEmpty() && !asksClasses) {
      return;
    }
    // Backwards, since a copy of a copy comes after it.
    for (int i = copies.size() - 1; i >= 0; i--) {
      Copy copy = copies.get(i);
      if (asked.contains(copy.variable)) {
        asksClasses |= copy.source == null;
        if (copy.source != null) {
          asked.add(copy.source);
        }
      }
    }
    for (Definition definition : definitions) {
      definition.namesake.pinned |=
          (asksClasses && definition.isClass) || asked.contains(definition.variable);
    }
  }
}
