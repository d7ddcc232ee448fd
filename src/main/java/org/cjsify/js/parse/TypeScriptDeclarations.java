package org.cjsify.js.parse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Escapes;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.ast.TypeScriptStmt;
import org.jspecify.annotations.Nullable;

/** The hooks through which the parser reads the declarations that TypeScript adds. */
final class TypeScriptDeclarations {
  private final ModuleParser parser;
  private final Lexer lexer;
  private final TypeScriptExpressions expressions;
  private final TypeSkipper types;

  TypeScriptDeclarations(ModuleParser parser, TypeScriptExpressions expressions) {
    this.parser = parser;
    this.lexer = parser.lexer;
    this.expressions = expressions;
    this.types = expressions.types;
  }

  /** The declaration that starts here, or null if none of TypeScript's own does. */
  @Nullable Stmt declaration() {
    if (parser.at(Token.ENUM) || (parser.at(Token.CONST) && lexer.peek() == Token.ENUM)) {
      return enumDeclaration();
    }
    if (!parser.at(Token.NAME) && !parser.at(Token.STRICT_RESERVED)) {
      return null;
    }
    return switch (lexer.name.text) {
      case "type" -> atBeforeName() ? typeAlias() : null;
      case "interface" -> atBeforeName() ? interfaceDeclaration() : null;
      case "namespace", "module" -> atBeforeName() ? namespace() : null;
      case "abstract" -> eatAbstract() ? parser.classDeclaration(true) : null;
      case "declare" -> atAmbient() ? ambient() : null;
      default -> null;
    };
  }

  /** Whether a name follows on this line, so that the current word is a keyword. */
  private boolean atBeforeName() {
    return Token.isIdentifier(lexer.peek()) && !lexer.newlineBeforePeeked;
  }

  /** Steps over an {@code abstract} that stands before {@code class}. */
  boolean eatAbstract() {
    return parser.atWord("abstract")
        && lexer.peek() == Token.CLASS
        && !lexer.newlineBeforePeeked
        && parser.eat(Token.NAME);
  }

  /** The interface after {@code export default}, or null if there is none. */
  @Nullable Stmt defaultInterface() {
    boolean found = parser.at(Token.STRICT_RESERVED) && lexer.name.text.equals("interface");
    return found ? interfaceDeclaration() : null;
  }

  private String nameAfterKeyword() {
    lexer.next();
    return parser.identifier().name;
  }

  private static Stmt type(String name) {
    return new TypeScriptStmt.Erased(List.of(name), false);
  }

  private Stmt typeAlias() {
    String name = nameAfterKeyword();
    types.typeParameters();
    parser.expect(Token.ASSIGN);
    types.type();
    parser.endStatement();
    return type(name);
  }

  private Stmt interfaceDeclaration() {
    String name = nameAfterKeyword();
    types.typeParameters();
    if (parser.eat(Token.EXTENDS)) {
      types.references();
    }
    types.objectType();
    return type(name);
  }

  private boolean atAmbient() {
    int next = lexer.peek();
    if (lexer.newlineBeforePeeked || !Token.isWord(next)) {
      return false;
    }
    return switch (lexer.peekedName.text) {
      case "var",
          "let",
          "const",
          "function",
          "async",
          "class",
          "abstract",
          "enum",
          "namespace",
          "module",
          "global",
          "type",
          "interface" ->
          true;
      default -> false;
    };
  }

  private Stmt ambient() {
    lexer.next();
    // The members of a const enum exist nowhere else, so it is made like any other.
    if (parser.at(Token.CONST) && lexer.peek() == Token.ENUM) {
      return enumDeclaration();
    }
    List<String> names = new ArrayList<>(1);
    TypeScriptStmt.Erased erased = new TypeScriptStmt.Erased(names, true);
    switch (lexer.name.text) {
      case "type" -> {
        return typeAlias();
      }
      case "interface" -> {
        return interfaceDeclaration();
      }
      case "var", "let", "const" -> ambientVariables(names);
      case "async", "function" -> names.add(ambientFunction());
      case "abstract", "class" -> names.add(ambientClass());
      default -> ambientBlock(erased);
    }
    return erased;
  }

  private void ambientVariables(List<String> names) {
    lexer.next();
    do {
      if (parser.bindingTarget() instanceof Expr.Identifier variable) {
        names.add(variable.name);
      }
      types.annotation();
      if (parser.eat(Token.ASSIGN)) {
        parser.assignment();
      }
    } while (parser.eat(Token.COMMA));
    parser.endStatement();
  }

  private String ambientFunction() {
    parser.eat(Token.ASYNC);
    parser.expect(Token.FUNCTION);
    String name = lexer.name.text;
    types.word();
    types.signature();
    parser.endStatement();
    return name;
  }

  private String ambientClass() {
    eatAbstract();
    parser.expect(Token.CLASS);
    String name = parser.identifier().name;
    types.typeParameters();
    if (parser.eat(Token.EXTENDS)) {
      types.references();
    }
    afterHeritage();
    ambientBody();
    return name;
  }

  /** The type arguments of a class's parent, and its {@code implements} clause. */
  void afterHeritage() {
    types.typeArguments();
    if (atImplements()) {
      lexer.next();
      types.references();
    }
  }

  boolean atImplements() {
    return parser.at(Token.STRICT_RESERVED) && lexer.name.text.equals("implements");
  }

  /** An enum, a namespace, a module or {@code global}. */
  private void ambientBlock(TypeScriptStmt.Erased erased) {
    boolean global = parser.atWord("global");
    lexer.next();
    if (parser.eat(Token.STRING)) {
      if (!parser.at(Token.OPEN_BRACE)) {
        parser.endStatement();
      } else {
        ambientBody();
      }
      return;
    }
    if (!global) {
      erased.names.add(lexer.name.text);
    }
    erased.enums = new ArrayList<>(0);
    ambientNamespace(global ? "" : dottedPrefix(), erased.enums);
  }

  /** Reads {@code A.B}, and returns it with one more dot. */
  private String dottedPrefix() {
    StringBuilder prefix = new StringBuilder();
    do {
      prefix.append(lexer.name.text).append('.');
      types.word();
    } while (parser.eat(Token.DOT));
    return prefix.toString();
  }

  /** Steps over a body in braces, all but its const enums, whose values the code may need. */
  private void ambientNamespace(String prefix, List<TypeScriptStmt.AmbientEnum> enums) {
    parser.enter();
    parser.expect(Token.OPEN_BRACE);
    while (!parser.eat(Token.CLOSE_BRACE)) {
      if (parser.at(Token.CONST) && lexer.peek() == Token.ENUM) {
        enums.add(new TypeScriptStmt.AmbientEnum(prefix, enumDeclaration()));
      } else if ((parser.atWord("namespace") || parser.atWord("module")) && atBeforeName()) {
        lexer.next();
        String inner = prefix + dottedPrefix();
        // In "class module implements A" and the like, the word was a name.
        if (parser.at(Token.OPEN_BRACE)) {
          ambientNamespace(inner, enums);
        }
      } else {
        types.tokenOrBrackets();
      }
    }
    parser.leave();
  }

  private void ambientBody() {
    if (!parser.at(Token.OPEN_BRACE)) {
      throw parser.unexpected();
    }
    types.brackets();
  }

  private TypeScriptStmt.EnumDecl enumDeclaration() {
    int start = lexer.start;
    parser.eat(Token.CONST);
    lexer.next();
    TypeScriptStmt.EnumDecl declaration = new TypeScriptStmt.EnumDecl(parser.bindingName());
    int outer = parser.context;
    parser.context = ParserState.INITIALIZER;
    parser.open(Token.OPEN_BRACE);
    while (!parser.at(Token.CLOSE_BRACE)) {
      declaration.members.add(enumMember());
      if (!parser.eat(Token.COMMA)) {
        break;
      }
    }
    parser.context = outer;
    parser.close(Token.CLOSE_BRACE);
    kept(declaration, start);
    return declaration;
  }

  private TypeScriptStmt.EnumMember enumMember() {
    Property key = new Property(Property.Form.VALUE, null, null);
    parser.propertyKey(key, false);
    Expr name = requireNonNull(key.key);
    if (name instanceof Expr.Template template && template.substitutions.isEmpty()) {
      name = Node.at(new Literal.Str(Escapes.cook(template.raws.get(0))), name.start, name.end);
    }
    if (!(name instanceof Literal.Str text)) {
      throw parser.error(name, "an enum's member must be named by a word or a string");
    }
    TypeScriptStmt.EnumMember member = new TypeScriptStmt.EnumMember(text);
    if (parser.eat(Token.ASSIGN)) {
      int assertions = expressions.assertions;
      member.value = parser.assignment();
      member.asserted = expressions.assertions > assertions;
    }
    return member;
  }

  Stmt kept(TypeScriptStmt statement, int start) {
    parser.extensions().hasTypeScriptStatements = true;
    return parser.finish(statement, start);
  }

  /** From its keyword, or from the dot before its name. */
  private Stmt namespace() {
    int start = lexer.start;
    lexer.next();
    Expr.Identifier name = parser.bindingName();
    List<Stmt> body = new ArrayList<>();
    parser.enter();
    if (parser.at(Token.DOT)) {
      body.add(new ModuleStmt.ExportDecl(namespace()));
    } else {
      namespaceBody(body);
    }
    parser.leave();
    for (Stmt item : body) {
      if (isValue(item)) {
        return kept(new TypeScriptStmt.Namespace(name, body), start);
      }
    }
    return type(name.name);
  }

  private static boolean isValue(Stmt item) {
    Stmt inner = item instanceof ModuleStmt.ExportDecl export ? export.declaration : item;
    return inner instanceof TypeScriptStmt.Erased erased
        ? erased.ambient
        : !(item instanceof TypeScriptStmt.ImportAlias);
  }

  private void namespaceBody(List<Stmt> body) {
    int outerContext = parser.context;
    Label outerLabels = parser.labels;
    parser.context = ParserState.INITIALIZER;
    parser.labels = null;
    parser.expect(Token.OPEN_BRACE);
    while (!parser.at(Token.CLOSE_BRACE)) {
      body.add(namespaceItem());
    }
    parser.context = outerContext;
    parser.labels = outerLabels;
    lexer.next();
  }

  private Stmt namespaceItem() {
    int start = lexer.start;
    if (parser.at(Token.AT)) {
      parser.classes().readClassDecorators();
    }
    if (parser.eat(Token.EXPORT)) {
      return parser.finish(new ModuleStmt.ExportDecl(parser.exportedDeclaration()), start);
    }
    return parser.at(Token.IMPORT) && Token.isIdentifier(lexer.peek())
        ? importAlias()
        : parser.statement();
  }

  /** {@code import A = B.C} or {@code import A = require("b")}, perhaps with {@code type}. */
  Stmt importAlias() {
    int start = lexer.start;
    lexer.next();
    boolean typeOnly = parser.atWord("type") && lexer.peek() != Token.ASSIGN;
    if (typeOnly) {
      lexer.next();
    }
    Expr.Identifier name = parser.bindingName();
    parser.expect(Token.ASSIGN);
    Expr.Identifier first = parser.identifier();
    Expr value = first;
    if (first.name.equals("require") && parser.eat(Token.OPEN_PAREN)) {
      value = new Expr.Call(first, new ArrayList<>(List.of(parser.string())));
      parser.expect(Token.CLOSE_PAREN);
      parser.finish(value, first.start);
    } else {
      while (parser.eat(Token.DOT)) {
        value = parser.member(value, first.start, Expr.Chain.NONE);
      }
    }
    parser.endStatement();
    return typeOnly ? type(name.name) : kept(new TypeScriptStmt.ImportAlias(name, value), start);
  }
}
