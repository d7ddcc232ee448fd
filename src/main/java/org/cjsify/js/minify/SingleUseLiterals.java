package org.cjsify.js.minify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;
import org.jspecify.annotations.Nullable;

/**
 * Moves a value that is the same whenever it is evaluated to its variable's only use, past any code
 * between them.
 */
final class SingleUseLiterals extends OncePerCall {
  /** Each move nests a value deeper, and engines parse nesting by recursion. */
  private static final int MAX_DEPTH = 16;

  /** The declarators that the walk has passed, and whose use it has not reached. */
  private final Map<Binding, Stmt.Declarator> candidates = new HashMap<>();

  private boolean moved;

  private SingleUseLiterals() {}

  // var list = [1, 2]; f(); return {list};  →  return f(), {list: [1, 2]};
  static List<Stmt> inline(List<Stmt> body, boolean thisIsBound) {
    SingleUseLiterals walk = null;
    for (int i = 0; i < body.size(); i++) {
      if (!(body.get(i) instanceof Stmt.Var variables)) {
        if (walk != null && !walk.candidates.isEmpty()) {
          walk.stmt(body.get(i));
        }
        continue;
      }
      for (int j = 0; j < variables.declarators.size(); j++) {
        Stmt.Declarator declarator = variables.declarators.get(j);
        if (walk != null && !walk.candidates.isEmpty() && declarator.value != null) {
          declarator.value = walk.expr(declarator.value);
        }
        Binding binding = candidate(declarator);
        if (binding != null) {
          walk = walk == null ? new SingleUseLiterals() : walk;
          walk.candidates.put(binding, declarator);
        }
      }
    }
    if (walk == null || !walk.moved) {
      return body;
    }
    // The joiner drops the emptied declarators, and joins what they kept apart.
    List<Stmt> joined = new ArrayList<>(body.size());
    new Joiner(joined, thisIsBound).addAll(body);
    return joined;
  }

  private static @Nullable Binding candidate(Stmt.Declarator declarator) {
    Binding binding = Variables.local(declarator.target);
    return binding != null
            && binding.uses == 1
            && Variables.isFixed(binding)
            && Variables.isDeclaredByStatement(binding)
            && declarator.value != null
            && isTimeless(declarator.value, MAX_DEPTH)
            && !References.mattersToCall(declarator.value)
        ? binding
        : null;
  }

  private static boolean isTimeless(Expr value, int depth) {
    return switch (value.kind) {
      case FUNCTION, REGEX, BIGINT, HOLE -> true;
      case IDENTIFIER -> Variables.isFixed(Variables.local(value));
      case ARRAY -> depth > 0 && areTimeless(((Expr.ArrayLiteral) value).items, depth - 1);
      case OBJECT -> depth > 0 && isTimeless((Expr.ObjectLiteral) value, depth - 1);
      default -> Values.isConstant(value);
    };
  }

  private static boolean isTimeless(Expr.ObjectLiteral object, int depth) {
    for (int i = 0; i < object.properties.size(); i++) {
      Property property = object.properties.get(i);
      if (property.computed
          || property.form == Property.Form.SPREAD
          || !isTimeless(requireNonNull(property.value), depth)) {
        return false;
      }
    }
    return true;
  }

  private static boolean areTimeless(List<Expr> items, int depth) {
    for (int i = 0; i < items.size(); i++) {
      if (!isTimeless(items.get(i), depth)) {
        return false;
      }
    }
    return true;
  }

  @Override
  Expr read(Expr.Identifier use) {
    Stmt.Declarator declarator = candidates.remove(use.binding);
    if (declarator == null) {
      return use;
    }
    Expr value = requireNonNull(declarator.value);
    Variables.forget(use);
    declarator.value = null;
    moved = true;
    return value;
  }
}
