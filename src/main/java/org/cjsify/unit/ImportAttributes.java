package org.cjsify.unit;

import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.module.Constants;
import org.jspecify.annotations.Nullable;

/** Finds the imports that say {@code with { type: 'json' }}, whose file must never run as code. */
final class ImportAttributes {
  private ImportAttributes() {}

  static void apply(ModuleStmt declaration, Requests requests) {
    Literal.Str from = specifierOf(declaration);
    List<String> pairs = declaration.attributes;
    for (int i = 0; from != null && i < pairs.size(); i += 2) {
      if (pairs.get(i).equals("type") && pairs.get(i + 1).equals("json")) {
        requests.setQuery(from, Query.JSON);
      }
    }
  }

  /** The specifier of an import, or of an export with {@code from}; else null. */
  static Literal.@Nullable Str specifierOf(Stmt stmt) {
    if (stmt instanceof ModuleStmt.Import declaration) {
      return declaration.from;
    }
    if (stmt instanceof ModuleStmt.ExportAll all) {
      return all.from;
    }
    return stmt instanceof ModuleStmt.ExportList list ? list.from : null;
  }

  /** Whether the second argument of {@code import()} says so. */
  static boolean asksForJson(Expr options) {
    Expr attributes = member(options, "with");
    Expr type = member(attributes != null ? attributes : member(options, "assert"), "type");
    return type != null && "json".equals(Constants.valueOf(type));
  }

  private static @Nullable Expr member(@Nullable Expr object, String name) {
    Expr found = null;
    if (object instanceof Expr.ObjectLiteral literal) {
      for (Property property : literal.properties) {
        if (property.key instanceof Literal.Str key && key.value().equals(name)) {
          found = property.value;
        }
      }
    }
    return found;
  }
}
