package org.cjsify.js.scope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Scope;
import org.cjsify.js.ast.Stmt;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * Scope analysis, in one walk. Afterwards:
 *
 * <ul>
 *   <li>Every identifier has a binding, but for the local names of {@code export ... from}.
 *   <li>Renaming unpinned bindings keeps the meaning, if each new name differs from every pinned
 *       and free name, and from the others of its own scope and the scopes round it.
 *   <li>A function's parameters and body share one scope, as do a catch clause's, since the
 *       language forbids them to repeat each other. A {@code var} that repeats a parameter shares
 *       its binding. A default value still does not see what the body declares.
 *   <li>A class declaration has one binding, inside and out. The own name of a function or class
 *       expression has a scope to itself. A block, loop or switch has one only if it needs one.
 *   <li>Pinned are: all that a direct {@code eval} can see, which count as assigned too; all that a
 *       name under {@code with} reaches outside it; {@code arguments}; a catch parameter and the
 *       {@code var} that repeats it; a function in a block of sloppy code, the {@code var} that it
 *       is hoisted to, and whatever stops that hoisting.
 * </ul>
 */
public final class Binder extends Rewriter {
  private final Source source;
  private final Environment environment;
  private final ExportCheck exports;
  private final boolean module;
  private final List<Expr> rightOperands = new ArrayList<>();
  private int[] sites = new int[8];
  private int siteCount;
  private boolean strict;

  /** The function that {@code this} belongs to here, if any. */
  private @Nullable Function thisOwner;

  /** How the names in a pattern are declared. */
  private enum Declares {
    VAR,
    LET,
    CONST,
    EXPORTED_NAME,
    UNIQUE_PARAMETER,
    CATCH_PATTERN
  }

  private Binder(Source source, Program program) {
    this.source = source;
    this.module = program.module;
    this.strict = program.module || program.directives.contains("use strict");
    this.environment = new Environment(source, strict);
    this.exports = new ExportCheck(source);
  }

  /**
   * Sets the binding of every identifier, and the scope of every node that has one.
   *
   * @throws SourceException if a name is declared or exported twice, or exported and not declared
   */
  public static Scopes bind(Source source, Program program) {
    Binder binder = new Binder(source, program);
    binder.stmts(program.body);
    Scopes scopes = binder.environment.finish(Arrays.copyOf(binder.sites, binder.siteCount));
    binder.exports.check(scopes);
    return scopes;
  }

  @Override
  public Expr expr(Expr expr) {
    switch (expr.kind) {
      case IDENTIFIER -> environment.use((Expr.Identifier) expr, false);
      case STRING, NUMBER -> {}
      case MEMBER -> expr(((Expr.Member) expr).object);
      case BINARY -> binary((Expr.Binary) expr);
      case CALL -> call((Expr.Call) expr);
      case FUNCTION -> functionExpression(((Expr.FunctionExpr) expr).function);
      case CLASS -> classExpression(((Expr.ClassExpr) expr).body);
      case THIS -> {
        if (thisOwner != null) {
          thisOwner.readsThis = true;
        }
      }
      case IMPORT_META, IMPORT_CALL -> {
        site(expr);
        expr.rewriteChildren(this);
      }
      default -> expr.rewriteChildren(this);
    }
    return expr;
  }

  @Override
  public Expr target(Expr target) {
    if (target instanceof Expr.Identifier name) {
      environment.use(name, true);
    } else {
      target.rewriteChildren(this);
    }
    return target;
  }

  private void site(Expr expr) {
    if (siteCount == sites.length) {
      sites = Arrays.copyOf(sites, siteCount * 2);
    }
    sites[siteCount++] = expr.start;
  }

  /** Goes down the left side in a loop, since a long chain is deep there. */
  private void binary(Expr.Binary top) {
    int base = rightOperands.size();
    Expr left = top.left;
    while (left instanceof Expr.Binary inner) {
      rightOperands.add(inner.right);
      left = inner.left;
    }
    expr(left);
    while (rightOperands.size() > base) {
      expr(rightOperands.remove(rightOperands.size() - 1));
    }
    expr(top.right);
  }

  private void call(Expr.Call call) {
    if (call.callee instanceof Expr.Identifier name
        && name.name.equals("eval")
        && call.chain == Expr.Chain.NONE) {
      environment.noteDirectEval();
    }
    expr(call.callee);
    exprs(call.arguments);
  }

  private void functionExpression(Function function) {
    if (function.name == null) {
      function(function, false);
      return;
    }
    openOwnName(function.name);
    function(function, false);
    environment.close();
  }

  private void openOwnName(Expr.Identifier name) {
    environment.open(false, strict);
    environment.declareParameter(name, Binding.Origin.OWN_NAME, false);
  }

  private void function(Function function, boolean method) {
    boolean outerStrict = strict;
    Function outerThis = thisOwner;
    strict |= !function.directives.isEmpty() && function.directives.contains("use strict");
    thisOwner = function.arrow ? thisOwner : function;
    function.scope = environment.open(true, strict);
    int firstReference = environment.referenceCount();
    boolean legacy = !strict && !function.arrow && arePlain(function.parameters);
    for (int i = 0; i < function.parameters.size(); i++) {
      Expr parameter = function.parameters.get(i);
      if (legacy && !method) {
        environment.declareParameter((Expr.Identifier) parameter, Binding.Origin.PARAMETER, true);
      } else {
        declare(parameter, Declares.UNIQUE_PARAMETER);
      }
    }
    environment.beginBody();
    stmts(function.body);
    if (function.arrow) {
      environment.close();
    } else {
      environment.closeWithArguments(firstReference, legacy);
    }
    strict = outerStrict;
    thisOwner = outerThis;
  }

  private static boolean arePlain(List<Expr> parameters) {
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).kind != Kind.IDENTIFIER) {
        return false;
      }
    }
    return true;
  }

  private void classExpression(ClassBody body) {
    if (body.name == null) {
      classBody(body);
      return;
    }
    openOwnName(body.name);
    classBody(body);
    environment.close();
  }

  @Override
  public void classBody(ClassBody body) {
    boolean outerStrict = strict;
    strict = true;
    super.classBody(body);
    strict = outerStrict;
  }

  @Override
  public void properties(List<Property> properties) {
    for (int i = 0; i < properties.size(); i++) {
      Property property = properties.get(i);
      if (property.computed && property.key != null) {
        expr(property.key);
      }
      if (property.value != null) {
        memberValue(property.form, property.value);
      }
    }
  }

  private void memberValue(Property.Form form, Expr value) {
    if (form == Property.Form.VALUE || form == Property.Form.SPREAD) {
      expr(value);
    } else if (form != Property.Form.FIELD && value instanceof Expr.FunctionExpr method) {
      function(method.function, true);
    } else {
      Function outerThis = thisOwner;
      thisOwner = null;
      expr(value);
      thisOwner = outerThis;
    }
  }

  private void declare(Expr target, Declares how) {
    if (target instanceof Expr.Identifier name) {
      declareName(name, how);
    } else if (target instanceof Pattern.Default element) {
      declare(element.target, how);
      patternPart(element.value, how);
    } else if (target instanceof Pattern.Rest rest) {
      declare(rest.target, how);
    } else if (target instanceof Pattern.ArrayPattern array) {
      for (Expr item : array.items) {
        declare(item, how);
      }
    } else if (target instanceof Pattern.ObjectPattern object) {
      for (Property property : object.properties) {
        if (property.computed && property.key != null) {
          patternPart(property.key, how);
        }
        if (property.value != null) {
          declare(property.value, how);
        }
      }
    }
  }

  private void patternPart(Expr expr, Declares how) {
    if (how != Declares.EXPORTED_NAME) {
      expr(expr);
    }
  }

  private void declareName(Expr.Identifier name, Declares how) {
    switch (how) {
      case VAR -> environment.declareVar(name, Binding.Origin.VAR);
      case LET, CONST -> {
        if (name.name.equals("let")) {
          throw source.error(name.start, name.end, "'let' and 'const' cannot declare 'let'");
        }
        environment.declareLexical(
            name, how == Declares.LET ? Binding.Origin.LET : Binding.Origin.CONST);
      }
      case EXPORTED_NAME -> exports.add(name.name, name.start, name.end);
      case UNIQUE_PARAMETER -> environment.declareParameter(name, Binding.Origin.PARAMETER, false);
      case CATCH_PATTERN -> environment.declareLexical(name, Binding.Origin.CATCH_PARAMETER);
    }
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    switch (stmt.kind) {
      case EXPRESSION -> expr(((Stmt.ExprStmt) stmt).expr);
      case VAR -> variables((Stmt.Var) stmt);
      case BLOCK -> block((Stmt.Block) stmt);
      case IF -> ifLadder((Stmt.If) stmt);
      case FUNCTION_DECLARATION -> functionDeclaration(((Stmt.FunctionDecl) stmt).function);
      case CLASS_DECLARATION -> classDeclaration(((Stmt.ClassDecl) stmt).body);
      case FOR -> forLoop((Stmt.For) stmt);
      case FOR_EACH -> forEach((Stmt.ForEach) stmt);
      case SWITCH -> switchStatement((Stmt.Switch) stmt);
      case TRY -> tryStatement((Stmt.Try) stmt);
      case WITH -> with((Stmt.With) stmt);
      case IMPORT -> importDeclaration((ModuleStmt.Import) stmt);
      case EXPORT_LIST -> exportList((ModuleStmt.ExportList) stmt);
      case EXPORT_ALL -> exportAll((ModuleStmt.ExportAll) stmt);
      case EXPORT_DECLARATION -> exportDeclaration(((ModuleStmt.ExportDecl) stmt).declaration);
      case EXPORT_DEFAULT -> {
        exports.add("default", stmt.start, stmt.start + "export".length());
        stmt.rewriteChildren(this);
      }
      default -> stmt.rewriteChildren(this);
    }
    return stmt;
  }

  private void variables(Stmt.Var declaration) {
    Declares how =
        declaration.keyword == Stmt.Keyword.VAR
            ? Declares.VAR
            : declaration.keyword == Stmt.Keyword.LET ? Declares.LET : Declares.CONST;
    for (int i = 0; i < declaration.declarators.size(); i++) {
      Stmt.Declarator declarator = declaration.declarators.get(i);
      declare(declarator.target, how);
      if (declarator.value != null) {
        expr(declarator.value);
      }
    }
  }

  private void functionDeclaration(Function function) {
    Expr.Identifier name = function.name;
    Scope scope = environment.scope();
    if (name != null) {
      if (scope.isFunction && !(module && scope.parent == null)) {
        environment.declareVar(name, Binding.Origin.FUNCTION);
      } else if (strict || function.async || function.generator) {
        environment.declareLexical(name, Binding.Origin.FUNCTION);
      } else {
        environment.declareLegacyFunction(name);
      }
    }
    function(function, false);
  }

  private void classDeclaration(ClassBody body) {
    if (body.name != null) {
      environment.declareLexical(body.name, Binding.Origin.CLASS);
    }
    classBody(body);
  }

  private static boolean isLexical(@Nullable Node node) {
    Node inner = node;
    while (inner instanceof Stmt.Labeled labeled) {
      inner = labeled.body;
    }
    return inner instanceof Stmt.Var declaration
        ? declaration.keyword != Stmt.Keyword.VAR
        : inner instanceof Stmt.FunctionDecl || inner instanceof Stmt.ClassDecl;
  }

  private static boolean hasLexical(List<Stmt> body) {
    for (int i = 0; i < body.size(); i++) {
      if (isLexical(body.get(i))) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Scope openIf(boolean declares) {
    return declares ? environment.open(false, strict) : null;
  }

  private void closeIfOpen(@Nullable Scope scope) {
    if (scope != null) {
      environment.close();
    }
  }

  @Override
  public void block(Stmt.Block block) {
    block.scope = openIf(hasLexical(block.body));
    stmts(block.body);
    closeIfOpen(block.scope);
  }

  private void ifLadder(Stmt.If first) {
    Stmt rest = first;
    while (rest instanceof Stmt.If arm) {
      expr(arm.test);
      branch(arm.then);
      rest = arm.otherwise;
    }
    if (rest != null) {
      branch(rest);
    }
  }

  /** A function that is a whole branch acts as if it had braces round it. */
  private void branch(Stmt body) {
    Scope scope = openIf(body.kind == Kind.FUNCTION_DECLARATION);
    stmt(body);
    closeIfOpen(scope);
  }

  private void forLoop(Stmt.For loop) {
    loop.scope = openIf(isLexical(loop.init));
    loop.rewriteChildren(this);
    closeIfOpen(loop.scope);
  }

  private void forEach(Stmt.ForEach loop) {
    loop.scope = openIf(isLexical(loop.left));
    if (loop.left instanceof Stmt.Var declaration) {
      variables(declaration);
    } else {
      target((Expr) loop.left);
    }
    expr(loop.right);
    stmt(loop.body);
    closeIfOpen(loop.scope);
  }

  private void switchStatement(Stmt.Switch statement) {
    expr(statement.subject);
    boolean declares = false;
    for (Stmt.Case clause : statement.cases) {
      declares |= hasLexical(clause.body);
    }
    statement.scope = openIf(declares);
    for (Stmt.Case clause : statement.cases) {
      if (clause.test != null) {
        expr(clause.test);
      }
      stmts(clause.body);
    }
    closeIfOpen(statement.scope);
  }

  private void tryStatement(Stmt.Try statement) {
    block(statement.body);
    if (statement.handler != null && statement.parameter != null) {
      statement.scope = catchClause(statement.parameter, statement.handler);
    } else if (statement.handler != null) {
      block(statement.handler);
    }
    if (statement.finalizer != null) {
      block(statement.finalizer);
    }
  }

  private Scope catchClause(Expr parameter, Stmt.Block handler) {
    Scope scope = environment.open(false, strict);
    if (parameter instanceof Expr.Identifier name) {
      environment.declareParameter(name, Binding.Origin.CATCH_PARAMETER, false);
    } else {
      declare(parameter, Declares.CATCH_PATTERN);
    }
    environment.beginBody();
    handler.scope = hasLexical(handler.body) ? scope : null;
    stmts(handler.body);
    environment.close();
    return scope;
  }

  private void with(Stmt.With statement) {
    expr(statement.object);
    int outer = environment.enterWith();
    stmt(statement.body);
    environment.leaveWith(outer);
  }

  private void importDeclaration(ModuleStmt.Import declaration) {
    for (ModuleStmt.Specifier specifier : declaration.specifiers) {
      environment.declareLexical(specifier.local(), Binding.Origin.IMPORT);
    }
    if (declaration.namespace != null) {
      environment.declareLexical(declaration.namespace, Binding.Origin.IMPORT);
    }
  }

  private void exportList(ModuleStmt.ExportList list) {
    for (ModuleStmt.Specifier specifier : list.specifiers) {
      exports.add(specifier.external());
      if (list.from == null) {
        environment.use(specifier.local(), false);
        exports.requireDeclared(specifier.local());
      }
    }
  }

  private void exportAll(ModuleStmt.ExportAll all) {
    if (all.name != null) {
      exports.add(all.name);
    }
  }

  private void exportDeclaration(Stmt declaration) {
    stmt(declaration);
    if (declaration instanceof Stmt.Var variables) {
      for (Stmt.Declarator declarator : variables.declarators) {
        declare(declarator.target, Declares.EXPORTED_NAME);
      }
    } else if (declaration instanceof Stmt.FunctionDecl decl && decl.function.name != null) {
      declareName(decl.function.name, Declares.EXPORTED_NAME);
    } else if (declaration instanceof Stmt.ClassDecl decl && decl.body.name != null) {
      declareName(decl.body.name, Declares.EXPORTED_NAME);
    }
  }
}
