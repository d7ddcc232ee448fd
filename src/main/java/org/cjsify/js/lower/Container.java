package org.cjsify.js.lower;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.ast.TypeScriptStmt;

/** All the enums and namespaces of one name in one scope, which make one object. */
final class Container {
  /** The values that its namespaces export, which each of them may name alone. */
  final Set<String> exports = new HashSet<>();

  /** The members of its enums, which each of them may name alone. */
  final Set<String> members = new HashSet<>();

  /** The enums and namespaces among its exports. */
  final Map<String, Container> children = new HashMap<>();

  /** The members that are known to be a {@code Double} or {@code String}. */
  final Map<String, Object> constants = new LinkedHashMap<>();

  /** Whether the program changes a property of it, so that its members are not inlined. */
  boolean written;

  /** Adds an enum or namespace to the container of its name in a scope. */
  static void add(Node declaration, Map<String, Container> scope) {
    if (declaration instanceof TypeScriptStmt.EnumDecl enumeration) {
      Container container = named(enumeration.name.name, scope);
      for (TypeScriptStmt.EnumMember member : enumeration.members) {
        container.members.add(member.name.value());
      }
    } else if (declaration instanceof TypeScriptStmt.Namespace namespace) {
      Container container = named(namespace.name.name, scope);
      for (Stmt item : namespace.body) {
        if (item instanceof ModuleStmt.ExportDecl export) {
          container.addExport(export.declaration);
        }
      }
    }
  }

  private void addExport(Stmt declaration) {
    if (declaration instanceof TypeScriptStmt.Erased erased && erased.ambient) {
      exports.addAll(erased.names);
    }
    Trees.addDeclared(declaration, exports);
    add(declaration, children);
  }

  private static Container named(String name, Map<String, Container> scope) {
    Container container = scope.get(name);
    if (container == null) {
      container = new Container();
      scope.put(name, container);
    }
    return container;
  }
}
