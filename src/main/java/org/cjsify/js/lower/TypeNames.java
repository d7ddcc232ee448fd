package org.cjsify.js.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Extensions;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.ast.TypeScriptStmt;

/** Takes out of imports and exports the names that the file itself shows to be types. */
final class TypeNames {
  private final Extensions extensions;
  private final Set<String> values;
  private final List<Stmt> topLevel;

  private TypeNames(Program program, Extensions extensions) {
    this.extensions = extensions;
    this.values = Trees.declaredBy(program.body);
    this.topLevel = program.body;
  }

  static void drop(Program program, Extensions extensions) {
    TypeNames names = new TypeNames(program, extensions);
    program.body = names.withoutTypeExports(names.withoutTypeImports(program.body));
    if (extensions.hasTypeScriptStatements) {
      Set<String> values = new HashSet<>(names.values);
      values.addAll(extensions.ambients);
      dropInNamespaces(program.body, extensions.types, values, program.body);
    }
    if (!extensions.typeExports.isEmpty()) {
      for (String name : exportedValues(program.body)) {
        extensions.typeExports.remove(name);
      }
      program.typeExports = extensions.typeExports;
    }
    program.exportsTypeStar = extensions.exportsTypeStar;
  }

  private static void dropInNamespaces(
      List<Stmt> body, Set<String> types, Set<String> values, List<Stmt> visible) {
    for (Stmt stmt : body) {
      if (Trees.declarationOf(stmt) instanceof TypeScriptStmt.Namespace namespace
          && hasAlias(namespace)) {
        List<Stmt> inside = new ArrayList<>(visible);
        inside.addAll(namespace.body);
        dropTypeAliases(namespace.body, new HashSet<>(types), new HashSet<>(values), inside);
      }
    }
  }

  private static boolean hasAlias(TypeScriptStmt.Namespace namespace) {
    for (Stmt stmt : namespace.body) {
      Node item = Trees.declarationOf(stmt);
      if (item instanceof TypeScriptStmt.ImportAlias
          || (item instanceof TypeScriptStmt.Namespace inner && hasAlias(inner))) {
        return true;
      }
    }
    return false;
  }

  /** In a namespace, {@code export import A = B.C} is nothing if {@code B.C} is a type. */
  private static void dropTypeAliases(
      List<Stmt> body, Set<String> types, Set<String> values, List<Stmt> visible) {
    values.addAll(Trees.declaredBy(body));
    for (Stmt stmt : body) {
      if (Trees.declarationOf(stmt) instanceof TypeScriptStmt.Erased erased) {
        (erased.ambient ? values : types).addAll(erased.names);
      }
    }
    for (Iterator<Stmt> items = body.iterator(); items.hasNext(); ) {
      if (Trees.declarationOf(items.next()) instanceof TypeScriptStmt.ImportAlias alias
          && StatementLowering.rootOf(alias.value) instanceof Expr.Identifier root
          && ((types.contains(root.name) && !values.contains(root.name))
              || NamespaceTypes.isType(alias.value, visible))) {
        items.remove();
        types.add(alias.name.name);
        values.remove(alias.name.name);
      }
    }
    dropInNamespaces(body, types, values, visible);
  }

  /** An import can share its name with a value of the file only if it is a type. */
  private List<Stmt> withoutTypeImports(List<Stmt> body) {
    List<Stmt> kept = new ArrayList<>(body.size());
    List<String> imported = new ArrayList<>();
    for (Stmt stmt : body) {
      if (!(stmt instanceof ModuleStmt.Import declaration) || keeps(declaration, imported)) {
        kept.add(stmt);
      }
    }
    values.addAll(imported);
    return kept;
  }

  private boolean keeps(ModuleStmt.Import declaration, List<String> imported) {
    List<ModuleStmt.Specifier> kept = new ArrayList<>(declaration.specifiers.size());
    for (ModuleStmt.Specifier specifier : declaration.specifiers) {
      if (!values.contains(specifier.local().name)) {
        kept.add(specifier);
        imported.add(specifier.local().name);
      }
    }
    boolean emptied = kept.isEmpty() && !declaration.specifiers.isEmpty();
    declaration.specifiers = kept;
    if (declaration.namespace != null) {
      imported.add(declaration.namespace.name);
    }
    return !emptied || declaration.namespace != null;
  }

  private List<Stmt> withoutTypeExports(List<Stmt> body) {
    if (extensions.types.isEmpty()
        && extensions.ambients.isEmpty()
        && !extensions.hasTypeScriptStatements) {
      return body;
    }
    List<Stmt> kept = new ArrayList<>(body.size());
    for (Stmt stmt : body) {
      if (keeps(stmt)) {
        kept.add(stmt);
      }
    }
    return kept;
  }

  private boolean keeps(Stmt stmt) {
    if (stmt instanceof ModuleStmt.ExportList list && list.from == null) {
      return keepsAny(list);
    }
    if (stmt instanceof ModuleStmt.ExportDefault export
        && export.value instanceof Expr.Identifier name
        && isType(name)) {
      extensions.typeExports.add("default");
      return false;
    }
    if (stmt instanceof TypeScriptStmt.ExportAssignment export) {
      return !(export.value instanceof Expr.Identifier name && isType(name));
    }
    if (Trees.declarationOf(stmt) instanceof TypeScriptStmt.ImportAlias alias
        && StatementLowering.rootOf(alias.value) instanceof Expr.Identifier root
        && (isType(root) || NamespaceTypes.isType(alias.value, topLevel))) {
      values.remove(alias.name.name);
      extensions.types.add(alias.name.name);
      if (stmt.kind == Kind.EXPORT_DECLARATION) {
        extensions.typeExports.add(alias.name.name);
      }
      return false;
    }
    return true;
  }

  private boolean isType(Expr.Identifier name) {
    return extensions.types.contains(name.name)
        && !values.contains(name.name)
        && !extensions.ambients.contains(name.name);
  }

  private boolean keepsAny(ModuleStmt.ExportList list) {
    List<ModuleStmt.Specifier> kept = new ArrayList<>();
    for (ModuleStmt.Specifier specifier : list.specifiers) {
      String name = specifier.local().name;
      if (!values.contains(name)
          && (extensions.types.contains(name) || extensions.ambients.contains(name))) {
        extensions.typeExports.add(specifier.external().value());
      } else {
        kept.add(specifier);
      }
    }
    list.specifiers = kept;
    return !kept.isEmpty();
  }

  private static List<String> exportedValues(List<Stmt> body) {
    List<String> names = new ArrayList<>();
    for (Stmt stmt : body) {
      if (stmt instanceof ModuleStmt.ExportDecl export) {
        Trees.addDeclared(export.declaration, names);
      } else if (stmt instanceof ModuleStmt.ExportDefault) {
        names.add("default");
      } else if (stmt instanceof ModuleStmt.ExportAll all && all.name != null) {
        names.add(all.name.value());
      } else if (stmt instanceof ModuleStmt.ExportList list) {
        for (ModuleStmt.Specifier specifier : list.specifiers) {
          names.add(specifier.external().value());
        }
      }
    }
    return names;
  }
}
