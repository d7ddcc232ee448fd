package org.cjsify.unit.parts;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.scope.Scopes;
import org.jspecify.annotations.Nullable;

/** Passes on to the linker what comments and TypeScript say about top-level declarations. */
public final class Annotations {
  private Annotations() {}

  /**
   * Flags the functions that {@code stmt} declares, if an annotation stands before it or before the
   * function itself.
   *
   * @param annotated where each token that follows a {@code @__NO_SIDE_EFFECTS__} comment starts
   * @param start where the statement starts, with any {@code export}
   */
  public static void noSideEffects(
      Stmt stmt, int start, Set<Integer> annotated, SymbolTable symbols) {
    boolean whole = annotated.contains(start) || annotated.contains(stmt.start);
    if (stmt instanceof Stmt.FunctionDecl declaration && whole) {
      flag(declaration.function.name, symbols);
    } else if (stmt instanceof Stmt.Var variables) {
      for (Stmt.Declarator each : variables.declarators) {
        if (each.value instanceof Expr.FunctionExpr function
            && (whole || annotated.contains(function.start))) {
          flag(each.target, symbols);
        }
        whole = false;
      }
    }
  }

  private static void flag(@Nullable Expr name, SymbolTable symbols) {
    if (name instanceof Expr.Identifier id && id.binding != null && !id.binding.assigned) {
      symbols.addFlags(id.binding.symbol, Symbol.NO_SIDE_EFFECTS);
    }
  }

  /** Adds a symbol for each constant member of each enum. */
  public static void enums(Program program, Scopes scopes, SymbolTable symbols) {
    for (Map.Entry<String, Map<String, Expr>> each : new TreeMap<>(program.enums).entrySet()) {
      Binding variable = scopes.topLevel(each.getKey());
      for (Map.Entry<String, Expr> member : new TreeMap<>(each.getValue()).entrySet()) {
        String literal = Literals.textOf(member.getValue(), Integer.MAX_VALUE);
        if (variable != null && variable.symbol >= 0 && !literal.isEmpty()) {
          symbols.add(
              Symbol.Kind.ENUM_MEMBER, member.getKey(), variable.symbol, literal, Symbol.NOWHERE);
        }
      }
    }
  }
}
