package org.cjsify.js.estree;

import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.ModuleStmt.Specifier;
import org.jspecify.annotations.Nullable;

/** Writes imports and exports as ESTree, and leaves each open for its caller to close. */
final class ModuleWriter {
  private final TreeOutput out;
  private final EstreeWriter writer;

  ModuleWriter(TreeOutput out, EstreeWriter writer) {
    this.out = out;
    this.writer = writer;
  }

  void statement(ModuleStmt node) {
    if (node instanceof ModuleStmt.Import declaration) {
      importDeclaration(declaration);
    } else if (node instanceof ModuleStmt.ExportList list) {
      writer.wrap("ExportNamedDeclaration", node, "declaration", null);
      exported(list.specifiers);
      source(node, list.from);
    } else if (node instanceof ModuleStmt.ExportDecl export) {
      writer.wrap("ExportNamedDeclaration", node, "declaration", export.declaration);
      exported(List.of());
      source(node, null);
    } else if (node instanceof ModuleStmt.ExportAll all) {
      writer.wrap(
          "ExportAllDeclaration", node, "exported", all.name == null ? null : name(all.name));
      source(node, all.from);
    } else {
      writer.wrap(
          "ExportDefaultDeclaration", node, "declaration", ((ModuleStmt.ExportDefault) node).value);
    }
  }

  private void importDeclaration(ModuleStmt.Import node) {
    out.open("ImportDeclaration", node).openList("specifiers");
    for (int i = 0; i < node.specifiers.size(); i++) {
      Specifier one = node.specifiers.get(i);
      boolean isDefault = i == 0 && one.external().value().equals("default");
      writer.wrap(
          isDefault ? "ImportDefaultSpecifier" : "ImportSpecifier",
          one.local(),
          "local",
          one.local());
      if (!isDefault) {
        writer.child("imported", name(one.external()));
      }
      out.close();
    }
    if (node.namespace != null) {
      writer.wrap("ImportNamespaceSpecifier", node.namespace, "local", node.namespace);
      out.close();
    }
    out.closeList();
    source(node, node.from);
  }

  private void exported(List<Specifier> specifiers) {
    out.openList("specifiers");
    for (Specifier one : specifiers) {
      writer.wrap("ExportSpecifier", one.local(), "local", name(one.local().name, one.local()));
      writer.child("exported", name(one.external()));
      out.close();
    }
    out.closeList();
  }

  private void source(ModuleStmt node, Literal.@Nullable Str from) {
    writer.child("source", from);
    out.openList("attributes");
    for (int i = 0; i < node.attributes.size(); i += 2) {
      out.open("ImportAttribute");
      writer.child("key", name(new Literal.Str(node.attributes.get(i))));
      writer.child("value", new Literal.Str(node.attributes.get(i + 1)));
      out.close();
    }
    out.closeList();
  }

  private static Expr name(Literal.Str name) {
    return name(name.value(), name);
  }

  private static Expr name(String text, Expr place) {
    boolean plain = text.matches("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*");
    Expr name = plain ? new Expr.Identifier(text) : new Literal.Str(text);
    return Expr.at(name, place.start, place.end);
  }
}
