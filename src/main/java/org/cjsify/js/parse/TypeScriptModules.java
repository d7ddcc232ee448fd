package org.cjsify.js.parse;

import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Extensions;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.ast.TypeScriptStmt;
import org.jspecify.annotations.Nullable;

/** The hooks through which the parser reads TypeScript's imports and exports. */
final class TypeScriptModules {
  private final ModuleParser parser;
  private final Lexer lexer;
  private final TypeScriptDeclarations declarations;
  private final Extensions extensions;

  /** Whether a declaration stays when it has no name left, as under verbatimModuleSyntax. */
  private final boolean keepsEmpty;

  TypeScriptModules(ModuleParser parser, TypeScriptDeclarations declarations, boolean keepsEmpty) {
    this.parser = parser;
    this.lexer = parser.lexer;
    this.declarations = declarations;
    this.extensions = parser.extensions();
    this.keepsEmpty = keepsEmpty;
  }

  static Stmt nothing() {
    return new TypeScriptStmt.Erased(List.of(), false);
  }

  /** Notes the types that a top-level item declares, and returns whether it makes any code. */
  boolean keeps(Stmt item) {
    Node inner = item;
    if (item instanceof ModuleStmt.ExportDecl export) {
      inner = export.declaration;
    } else if (item instanceof ModuleStmt.ExportDefault export) {
      inner = export.value;
    } else if (item instanceof ModuleStmt.ExportList list) {
      return !list.specifiers.isEmpty() || (keepsEmpty && list.from != null);
    }
    if (!(inner instanceof TypeScriptStmt.Erased erased)) {
      return true;
    }
    (erased.ambient ? extensions.ambients : extensions.types).addAll(erased.names);
    extensions.ambientEnums.addAll(erased.enums);
    if (item.kind == Kind.EXPORT_DECLARATION) {
      extensions.typeExports.addAll(erased.names);
    } else if (item.kind == Kind.EXPORT_DEFAULT) {
      extensions.typeExports.add("default");
    }
    return false;
  }

  /** Any declaration that starts with {@code import}. */
  Stmt importDeclaration() {
    int start = lexer.start;
    long mark = lexer.mark();
    lexer.next();
    boolean bare = parser.at(Token.STRING);
    boolean typeOnly = parser.atWord("type") && eatTypeModifier();
    if (Token.isIdentifier(lexer.kind) && lexer.peek() == Token.ASSIGN) {
      lexer.rewind(mark);
      return declarations.importAlias();
    }
    ModuleStmt.Import declaration = parser.importRest(start);
    if (!typeOnly) {
      boolean empty = declaration.specifiers.isEmpty() && declaration.namespace == null;
      return empty && !bare && !keepsEmpty ? nothing() : declaration;
    }
    for (ModuleStmt.Specifier specifier : declaration.specifiers) {
      extensions.types.add(specifier.local().name);
    }
    if (declaration.namespace != null) {
      extensions.types.add(declaration.namespace.name);
    }
    return nothing();
  }

  /** In {@code import type from "a"} and {@code import type, {b}} the word is a name. */
  private boolean eatTypeModifier() {
    long mark = lexer.mark();
    lexer.next();
    boolean modifier =
        parser.at(Token.FROM)
            ? lexer.peek() != Token.STRING
            : !parser.at(Token.COMMA) && !parser.at(Token.ASSIGN);
    if (!modifier) {
      lexer.rewind(mark);
    }
    return modifier;
  }

  /** Steps over a specifier in braces that is marked {@code type}, if one is there. */
  boolean eatTypeSpecifier(boolean exported) {
    if (!parser.atWord("type")) {
      return false;
    }
    long mark = lexer.mark();
    int words = 0;
    String last = "";
    for (; words < 4 && (Token.isWord(lexer.kind) || parser.at(Token.STRING)); words++) {
      last = parser.exportName().value();
    }
    // "type" and "type as b" name something called type; "type a" and "type a as b" are marked.
    if (words % 2 == 1) {
      lexer.rewind(mark);
      return false;
    }
    (exported ? extensions.typeExports : extensions.types).add(last);
    return true;
  }

  /** What follows {@code export}, or null if it is a form that JavaScript has too. */
  @Nullable Stmt exportRest(int start) {
    if (parser.eat(Token.ASSIGN)) {
      extensions.assignsExports = true;
      Expr value = parser.assignment();
      parser.endStatement();
      return declarations.kept(new TypeScriptStmt.ExportAssignment(value), start);
    }
    if (parser.eat(Token.AS)) {
      if (!parser.atWord("namespace")) {
        throw parser.unexpected();
      }
      lexer.next();
      parser.identifier();
      parser.endStatement();
      return nothing();
    }
    int next = parser.atWord("type") ? lexer.peek() : Token.END;
    if (next != Token.OPEN_BRACE && next != Token.STAR) {
      return null;
    }
    lexer.next();
    noteTypeExports(parser.exportRest(start));
    return nothing();
  }

  private void noteTypeExports(Stmt export) {
    if (export instanceof ModuleStmt.ExportList list) {
      for (ModuleStmt.Specifier specifier : list.specifiers) {
        extensions.typeExports.add(specifier.external().value());
      }
    } else if (export instanceof ModuleStmt.ExportAll all && all.name != null) {
      extensions.typeExports.add(all.name.value());
    } else {
      extensions.exportsTypeStar = true;
    }
  }
}
