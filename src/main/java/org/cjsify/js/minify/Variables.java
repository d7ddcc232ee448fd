package org.cjsify.js.minify;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;
import org.jspecify.annotations.Nullable;

/** What the counts of the {@link Census} prove about a variable. */
final class Variables {
  private Variables() {}

  /** The variable that {@code expr} names, if the file declares it and all its uses are in view. */
  static @Nullable Binding local(@Nullable Expr expr) {
    if (expr instanceof Expr.Identifier identifier) {
      Binding binding = identifier.binding;
      if (binding != null && !binding.pinned && binding.origin != Binding.Origin.FREE) {
        return binding;
      }
    }
    return null;
  }

  /** Whether {@code expr} is a variable whose reading cannot throw or run code. */
  static boolean isSafeToRead(Expr expr) {
    Binding binding = local(expr);
    if (binding == null) {
      return false;
    }
    return switch (binding.origin) {
      case VAR, FUNCTION -> true;
      case IMPORT -> false;
      default -> !binding.usedEarly;
    };
  }

  /** Whether every use of the variable sees the same value. */
  static boolean isFixed(@Nullable Binding binding) {
    return binding != null
        && !binding.assigned
        && binding.declarations <= 1
        && binding.origin != Binding.Origin.IMPORT
        && (!binding.usedEarly || isHoistedWithItsValue(binding));
  }

  private static boolean isHoistedWithItsValue(Binding binding) {
    return binding.origin == Binding.Origin.FUNCTION
        && binding.scope != null
        && (binding.scope.isFunction || binding.scope.strict);
  }

  /** Whether the variable exists only by its declaration statements, so they alone can go. */
  static boolean isDeclaredByStatement(Binding binding) {
    return switch (binding.origin) {
      case VAR, LET, CONST, FUNCTION, CLASS -> true;
      default -> false;
    };
  }

  static boolean isUnused(@Nullable Expr name) {
    Binding binding = local(name);
    return binding != null && binding.uses == 0 && isDeclaredByStatement(binding);
  }

  /** Whether both are the same variable. */
  static boolean isSame(Expr a, Expr b) {
    return a instanceof Expr.Identifier left
        && b instanceof Expr.Identifier right
        && left.binding != null
        && left.binding == right.binding;
  }

  /** The identifiers that a declaration declares. */
  static List<Expr.Identifier> declaredBy(Stmt.Var declaration) {
    List<Expr.Identifier> names = new ArrayList<>();
    for (int i = 0; i < declaration.declarators.size(); i++) {
      collect(declaration.declarators.get(i).target, names);
    }
    return names;
  }

  private static void collect(@Nullable Expr pattern, List<Expr.Identifier> names) {
    if (pattern instanceof Expr.Identifier name) {
      names.add(name);
    } else if (pattern instanceof Pattern.Default withDefault) {
      collect(withDefault.target, names);
    } else if (pattern instanceof Pattern.Rest rest) {
      collect(rest.target, names);
    } else if (pattern instanceof Pattern.ArrayPattern array) {
      for (Expr item : array.items) {
        collect(item, names);
      }
    } else if (pattern instanceof Pattern.ObjectPattern object) {
      for (Property property : object.properties) {
        collect(property.value, names);
      }
    }
  }

  /** Takes the uses in code that is being dropped off the counts. */
  static void forget(Expr dropped) {
    new Forgetter().expr(dropped);
  }

  static void forget(Stmt dropped) {
    new Forgetter().stmt(dropped);
  }

  static void forgetUse(Binding binding) {
    // The functions of a large list are simplified side by side, and share its variables.
    synchronized (binding) {
      binding.uses--;
    }
  }

  private static final class Forgetter extends ReferenceWalker {
    @Override
    void use(Expr.Identifier identifier) {
      if (identifier.binding != null) {
        forgetUse(identifier.binding);
      }
    }
  }
}
