package org.cjsify.js.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.ast.TypeScriptStmt;

/** Tells the types from the values among the members of a file's own namespaces. */
final class NamespaceTypes {
  private NamespaceTypes() {}

  /** Whether a namespace among {@code scope} declares {@code A.B.C} as a type and as no value. */
  static boolean isType(Expr dotted, List<Stmt> scope) {
    if (!(dotted instanceof Expr.Member member)) {
      return false;
    }
    boolean type = false;
    Set<String> values = new HashSet<>();
    for (Stmt stmt : itemsOf(member.object, scope)) {
      if (Trees.declarationOf(stmt) instanceof TypeScriptStmt.Erased erased) {
        if (erased.ambient) {
          values.addAll(erased.names);
        }
        type |= erased.names.contains(member.name);
      } else if (stmt instanceof ModuleStmt.ExportDecl export) {
        Trees.addDeclared(export.declaration, values);
      }
    }
    return type && !values.contains(member.name);
  }

  /** The statements of all the namespaces that merge under a dotted name. */
  private static List<Stmt> itemsOf(Expr dotted, List<Stmt> scope) {
    List<Stmt> around =
        dotted instanceof Expr.Member member ? itemsOf(member.object, scope) : scope;
    String name =
        dotted instanceof Expr.Member member ? member.name : ((Expr.Identifier) dotted).name;
    List<Stmt> items = new ArrayList<>();
    for (Stmt stmt : around) {
      Node declaration = Trees.declarationOf(stmt);
      if (declaration instanceof TypeScriptStmt.Namespace namespace
          && namespace.name.name.equals(name)) {
        items.addAll(namespace.body);
      }
    }
    return items;
  }
}
