package org.cjsify.js.estree;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.ModuleStmt.Specifier;
import org.jspecify.annotations.Nullable;

/** Reads ESTree's imports and exports. */
final class ModuleReader {
  private ModuleReader() {}

  static ModuleStmt statement(Tree tree) {
    return switch (tree.type()) {
      case "ImportDeclaration" -> importDeclaration(tree);
      case "ExportNamedDeclaration" -> namedExport(tree);
      case "ExportDefaultDeclaration" -> defaultExport(tree.child("declaration"));
      case "ExportAllDeclaration" ->
          new ModuleStmt.ExportAll(optionalName(tree, "exported"), name(tree.child("source")));
      default -> throw tree.notA("a statement");
    };
  }

  static List<String> attributes(Tree tree) {
    List<String> attributes = new ArrayList<>();
    for (Tree attribute : tree.children("attributes")) {
      attributes.add(name(attribute.child("key")).value());
      attributes.add(attribute.child("value").text("value"));
    }
    return attributes;
  }

  private static ModuleStmt importDeclaration(Tree tree) {
    List<Specifier> specifiers = new ArrayList<>();
    Expr.Identifier namespace = null;
    for (Tree one : tree.children("specifiers")) {
      Expr.Identifier local = ExpressionReader.identifier(one.child("local"));
      switch (one.type()) {
        case "ImportNamespaceSpecifier" -> namespace = local;
        case "ImportDefaultSpecifier" ->
            specifiers.add(new Specifier(local, new Literal.Str("default")));
        default -> specifiers.add(new Specifier(local, name(one.child("imported"))));
      }
    }
    return new ModuleStmt.Import(specifiers, namespace, name(tree.child("source")));
  }

  private static ModuleStmt namedExport(Tree tree) {
    Tree declaration = tree.optional("declaration");
    if (declaration != null) {
      return new ModuleStmt.ExportDecl(EstreeReader.statement(declaration));
    }
    List<Specifier> specifiers = new ArrayList<>();
    for (Tree one : tree.children("specifiers")) {
      Tree local = one.child("local");
      Expr.Identifier identifier = local.place(new Expr.Identifier(name(local).value()));
      specifiers.add(new Specifier(identifier, name(one.child("exported"))));
    }
    return new ModuleStmt.ExportList(specifiers, optionalName(tree, "source"));
  }

  private static ModuleStmt defaultExport(Tree value) {
    boolean declares = value.type().endsWith("Declaration");
    return new ModuleStmt.ExportDefault(
        declares ? EstreeReader.statement(value) : ExpressionReader.expr(value));
  }

  private static Literal.@Nullable Str optionalName(Tree tree, String key) {
    Tree name = tree.optional(key);
    return name == null ? null : name(name);
  }

  /** A name that may be written as an identifier or as a string. */
  static Literal.Str name(Tree tree) {
    boolean bare = tree.is("Identifier");
    Literal.Str name = tree.place(new Literal.Str(tree.text(bare ? "name" : "value")));
    name.bare = bare;
    return name;
  }
}
