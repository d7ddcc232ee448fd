package org.cjsify.js.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.ast.TypeScriptStmt;
import org.jspecify.annotations.Nullable;

/**
 * Inlines, in a bound tree, the const enums of {@code declare namespace} and {@code declare
 * global}. They have no object to be read at run time.
 */
final class AmbientEnums extends Rewriter implements EnumValues.Resolver {
  /** Real paths are short, and the limit keeps a long chain of members linear. */
  private static final int LONGEST_PATH = 16;

  /** By full name, such as {@code Api.Level.High}. */
  private final Map<String, Object> constants = new HashMap<>();

  /** The full name that each {@code import A = B.C} stands for. */
  private final Map<Binding, String> aliases = new HashMap<>();

  /** The full name of the enum whose members are being worked out, with a last dot. */
  private String scope = "";

  AmbientEnums(List<TypeScriptStmt.AmbientEnum> enums, List<Stmt.Var> aliasDeclarations) {
    for (TypeScriptStmt.AmbientEnum each : enums) {
      scope = each.prefix() + each.declaration().name.name + ".";
      settle(each.declaration().members);
    }
    for (Stmt.Var declaration : aliasDeclarations) {
      Stmt.Declarator alias = declaration.declarators.get(0);
      String path = pathOf(alias.value, 0);
      if (path != null && alias.target instanceof Expr.Identifier name && name.binding != null) {
        aliases.put(name.binding, path);
      }
    }
  }

  private void settle(List<TypeScriptStmt.EnumMember> members) {
    EnumValues values = new EnumValues(this);
    Object value = -1.0;
    for (TypeScriptStmt.EnumMember member : members) {
      if (member.value != null) {
        value = values.of(member.value);
      } else {
        value = value instanceof Double previous ? Double.valueOf(previous + 1) : null;
      }
      if (value != null) {
        constants.put(scope + member.name.value(), value);
      }
    }
  }

  /** Looks in the enum, then in each namespace round it. */
  @Override
  public @Nullable Object constantOf(Expr access) {
    String path = pathOf(access, 0);
    if (path == null) {
      return null;
    }
    for (int dot = scope.length() - 1; dot > 0; dot = scope.lastIndexOf('.', dot - 1)) {
      Object value = constants.get(scope.substring(0, dot + 1) + path);
      if (value != null) {
        return value;
      }
    }
    return constants.get(path);
  }

  /** The dotted name that this spells, unless it starts with a local variable. */
  private @Nullable String pathOf(@Nullable Expr access, int depth) {
    if (access instanceof Expr.Identifier name) {
      Binding binding = name.binding;
      boolean local = binding != null && binding.scope != null && binding.scope.parent != null;
      return aliases.getOrDefault(binding, local ? null : name.name);
    }
    String key = access == null || depth > LONGEST_PATH ? null : MemberResolver.nameOf(access);
    if (access == null || key == null) {
      return null;
    }
    String owner = pathOf(MemberResolver.objectOf(access), depth + 1);
    return owner == null ? null : owner + "." + key;
  }

  // Api.Level.High  →  2
  @Override
  public Expr expr(Expr expr) {
    Object value = constants.get(pathOf(expr, 0));
    return value == null
        ? super.expr(expr)
        : Node.at(EnumValues.literal(value), expr.start, expr.end);
  }
}
