package org.cjsify.js.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Stmt;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Limits;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.tsconfig.CompilerOptions;
import org.jspecify.annotations.Nullable;

/** A whole file with its imports and exports: the last layer, which a dialect extends. */
public class ModuleParser extends StatementParser {
  private final Goal goal;

  /** Set when a file proves to be a module too late to go on reading it as one. */
  private boolean mustRestartAsModule;

  private @Nullable TypeScriptModules typeScriptModules;
  private CompilerOptions options = CompilerOptions.DEFAULT;

  /** {@code topLevelAwait} makes {@code await} an operator outside functions, as in any module. */
  protected ModuleParser(Source source, Lexer lexer, Goal goal, boolean topLevelAwait) {
    super(source, lexer);
    this.goal = goal;
    context = TOP_LEVEL | (topLevelAwait ? AWAIT : 0);
    if (goal == Goal.MODULE) {
      becomeModule();
    }
  }

  /** Sets the hooks that read a dialect. */
  final void extend(Dialect syntax, CompilerOptions governing) {
    dialect = syntax;
    options = governing;
    if (syntax.hasJsx) {
      jsx = new JsxParser(this);
    }
    if (syntax.hasTypes) {
      lexer.htmlComments = false;
      strict |= options.alwaysStrict();
      typeScript = new TypeScriptExpressions(this);
      declarations = new TypeScriptDeclarations(this, typeScript);
      typeScriptModules = new TypeScriptModules(this, declarations, options.verbatimModules());
    }
  }

  @Override
  final ClassExtensions classes() {
    if (dialect == null) {
      throw unexpected();
    }
    if (classExtensions == null) {
      classExtensions = new ClassExtensions(this);
    }
    return classExtensions;
  }

  /** A new parser of this class, at the start of the same file. */
  protected ModuleParser restart(Goal newGoal, boolean withAwait) {
    return new ModuleParser(source, new Lexer(source, Names.keywords()), newGoal, withAwait);
  }

  /**
   * Reads the file, nearly always in one pass: under {@link Goal#DETECT} the parser becomes a
   * module's at the first sign of one, and starts again only if what it has read would differ.
   */
  protected final Parsed parse() {
    try {
      return file();
    } catch (SourceException error) {
      if (mustRestartAsModule) {
        return again(Goal.MODULE).file();
      }
      if (goal == Goal.DETECT && !module && sawAwaitName) {
        return again(Goal.DETECT).parseAfter(error);
      }
      throw error;
    }
  }

  private ModuleParser again(Goal newGoal) {
    ModuleParser parser = restart(newGoal, true);
    parser.maxDepth = maxDepth;
    if (dialect != null) {
      parser.extend(dialect, options);
    }
    return parser;
  }

  private Parsed parseAfter(SourceException firstError) {
    try {
      return file();
    } catch (SourceException error) {
      if (mustRestartAsModule) {
        return again(Goal.MODULE).file();
      }
      // The reading that got further is the one that the author meant.
      throw isLater(error.diagnostic(), firstError.diagnostic()) ? error : firstError;
    }
  }

  private static boolean isLater(Diagnostic a, Diagnostic b) {
    return a.line() == b.line() ? a.column() > b.column() : a.line() > b.line();
  }

  private Parsed file() {
    Program program = new Program(new ArrayList<>());
    try {
      lexer.next();
      program.directives = directives(program.body);
      while (!at(Token.END)) {
        Stmt item = moduleItem();
        if (typeScriptModules == null || typeScriptModules.keeps(item)) {
          program.body.add(item);
        }
      }
    } catch (StackOverflowError e) {
      // Chains of assignments and conditionals count as flat, and so have no other limit.
      throw errorHere(Limits.TOO_DEEP);
    }
    checkNoPatternLeft();
    program.module = module;
    program.licences.addAll(lexer.comments.licences);
    return new Parsed(program, lexer, topLevelAwait, extensions, sawScriptOnly, sloppy);
  }

  @Override
  final boolean isCommonJs() {
    return !module && goal != Goal.SCRIPT;
  }

  @Override
  final void moduleOnly(String what) {
    if (module) {
      return;
    }
    mustRestartAsModule = goal == Goal.DETECT && (sawScriptOnly || lexer.sawHtmlComment);
    if (goal != Goal.DETECT || mustRestartAsModule) {
      throw errorHere(what + " is allowed only in an ES module");
    }
    becomeModule();
  }

  private void becomeModule() {
    module = true;
    strict = true;
    lexer.htmlComments = false;
  }

  private Stmt moduleItem() {
    if (at(Token.AT)) {
      classes().readClassDecorators();
    }
    if (at(Token.EXPORT)) {
      moduleOnly("'export'");
      return exportDeclaration();
    }
    if (at(Token.IMPORT) && lexer.peek() != Token.OPEN_PAREN && lexer.peek() != Token.DOT) {
      moduleOnly("'import'");
      return typeScriptModules == null
          ? importDeclaration()
          : typeScriptModules.importDeclaration();
    }
    return statement();
  }

  private Stmt importDeclaration() {
    int start = lexer.start;
    lexer.next();
    return importRest(start);
  }

  /** What follows {@code import}. */
  final ModuleStmt.Import importRest(int start) {
    if (atWord("defer") && lexer.peek() == Token.STAR) {
      throw errorHere("'import defer' is not supported; use import() to run a module later");
    }
    List<ModuleStmt.Specifier> specifiers = new ArrayList<>();
    Expr.Identifier namespace = null;
    if (!at(Token.STRING)) {
      namespace = importClause(specifiers);
      expect(Token.FROM);
    }
    return finishRequest(new ModuleStmt.Import(specifiers, namespace, string()), start);
  }

  /** Adds the names that an import lists, and returns that of the namespace. */
  private Expr.@Nullable Identifier importClause(List<ModuleStmt.Specifier> specifiers) {
    if (Token.isIdentifier(lexer.kind)) {
      Expr.Identifier local = bindingName();
      specifiers.add(new ModuleStmt.Specifier(local, bare("default", local)));
      if (!eat(Token.COMMA)) {
        return null;
      }
    }
    if (eat(Token.STAR)) {
      expect(Token.AS);
      return bindingName();
    }
    open(Token.OPEN_BRACE);
    while (!at(Token.CLOSE_BRACE)) {
      if (typeScriptModules == null || !typeScriptModules.eatTypeSpecifier(false)) {
        specifiers.add(importSpecifier());
      }
      if (!eat(Token.COMMA)) {
        break;
      }
    }
    close(Token.CLOSE_BRACE);
    return null;
  }

  private ModuleStmt.Specifier importSpecifier() {
    if (Token.isWord(lexer.kind) && lexer.peek() != Token.AS) {
      Expr.Identifier local = bindingName();
      return new ModuleStmt.Specifier(local, bare(local.name, local));
    }
    Literal.Str external = exportName();
    expect(Token.AS);
    return new ModuleStmt.Specifier(bindingName(), external);
  }

  private static Literal.Str bare(String name, Node place) {
    Literal.Str bare = new Literal.Str(name);
    bare.bare = true;
    return Node.at(bare, place.start, place.end);
  }

  final Literal.Str exportName() {
    if (Token.isWord(lexer.kind)) {
      return bareName();
    }
    Literal.Str name = string();
    if (!UTF_8.newEncoder().canEncode(name.value())) {
      throw error(name, "an export's name cannot hold half a surrogate pair");
    }
    return name;
  }

  /** Reads what follows the request: attributes, under today's keyword or the former one. */
  private <T extends ModuleStmt> T finishRequest(T declaration, int start) {
    if (at(Token.WITH) || (atWord("assert") && !lexer.newlineBefore)) {
      lexer.next();
      declaration.attributes = attributes();
    }
    endStatement();
    return finish(declaration, start);
  }

  private List<String> attributes() {
    List<String> attributes = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    open(Token.OPEN_BRACE);
    while (!at(Token.CLOSE_BRACE)) {
      Literal.Str key = Token.isWord(lexer.kind) ? bareName() : string();
      if (!keys.add(key.value())) {
        throw error(key, "this attribute is given twice");
      }
      expect(Token.COLON);
      attributes.add(key.value());
      attributes.add(string().value());
      if (!eat(Token.COMMA)) {
        break;
      }
    }
    close(Token.CLOSE_BRACE);
    return attributes;
  }

  private Stmt exportDeclaration() {
    int start = lexer.start;
    lexer.next();
    Stmt typed = typeScriptModules == null ? null : typeScriptModules.exportRest(start);
    return typed != null ? typed : exportRest(start);
  }

  /** What follows {@code export}. */
  final Stmt exportRest(int start) {
    if (eat(Token.DEFAULT)) {
      return finish(new ModuleStmt.ExportDefault(defaultExport()), start);
    }
    if (eat(Token.STAR)) {
      Literal.Str name = eat(Token.AS) ? exportName() : null;
      expect(Token.FROM);
      return finishRequest(new ModuleStmt.ExportAll(name, string()), start);
    }
    if (at(Token.OPEN_BRACE)) {
      return exportList(start);
    }
    return finish(new ModuleStmt.ExportDecl(exportedDeclaration()), start);
  }

  protected Stmt exportedDeclaration() {
    if (declarations != null) {
      Stmt typed = at(Token.IMPORT) ? declarations.importAlias() : declarations.declaration();
      if (typed != null) {
        return typed;
      }
    }
    if (!at(Token.VAR)
        && !at(Token.AT)
        && !atDeclaration()
        && !(at(Token.LET) && atLetDeclaration())) {
      throw unexpected();
    }
    return statement();
  }

  protected Node defaultExport() {
    if (at(Token.FUNCTION) || atAsyncFunction()) {
      return functionDeclaration(false);
    }
    if (at(Token.AT)) {
      classes().reachDecoratedClass();
    } else if (declarations != null && !declarations.eatAbstract()) {
      Stmt type = declarations.defaultInterface();
      if (type != null) {
        return type;
      }
    }
    if (at(Token.CLASS)) {
      return classDeclaration(false);
    }
    Expr value = assignment();
    endStatement();
    return value;
  }

  private Stmt exportList(int start) {
    List<ModuleStmt.Specifier> specifiers = new ArrayList<>();
    Node notVariable = null;
    open(Token.OPEN_BRACE);
    while (!at(Token.CLOSE_BRACE)) {
      if (typeScriptModules == null || !typeScriptModules.eatTypeSpecifier(true)) {
        boolean variable = Token.isWord(lexer.kind) && lexer.name.kind < Token.AWAIT;
        Literal.Str name = exportName();
        if (!variable && notVariable == null) {
          notVariable = name;
        }
        Expr.Identifier local = Node.at(new Expr.Identifier(name.value()), name.start, name.end);
        specifiers.add(new ModuleStmt.Specifier(local, eat(Token.AS) ? exportName() : name));
      }
      if (!eat(Token.COMMA)) {
        break;
      }
    }
    close(Token.CLOSE_BRACE);
    if (eat(Token.FROM)) {
      return finishRequest(new ModuleStmt.ExportList(specifiers, string()), start);
    }
    if (notVariable != null) {
      throw error(notVariable, "only a variable can be exported without 'from'");
    }
    endStatement();
    return finish(new ModuleStmt.ExportList(specifiers, null), start);
  }
}
