package org.cjsify.js.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.ast.TypeScriptStmt;
import org.cjsify.js.build.Js;
import org.cjsify.source.SourceKind;
import org.jspecify.annotations.Nullable;

/**
 * Lowers enums, namespaces, {@code import A = …} and {@code export =}. An enum or namespace becomes
 * a function that fills an object. The members that its code may name alone are made further
 * parameters of that function, so that binding finds their uses for {@link MemberResolver}.
 */
final class StatementLowering extends DecoratorWalk {
  final MemberResolver members = new MemberResolver();

  /** The declarations of the aliases that are not exported. */
  final List<Stmt.Var> aliases = new ArrayList<>();

  /** Whether an alias calls the {@code require} of CommonJS. */
  boolean requires;

  private final Lowering lowering;

  /** One list of statements while it is lowered. */
  private static final class Body {
    final List<Stmt> out = new ArrayList<>();
    final Map<String, Container> containers = new HashMap<>();

    /** The names that need no new variable, and those among them that we gave a {@code var}. */
    final Set<String> declared = new HashSet<>();

    final Set<String> vars = new HashSet<>();

    /** In a namespace: its container, and the parameter that holds its object. */
    @Nullable Container owner;

    String holder = "";
    boolean topLevel;
  }

  StatementLowering(Lowering lowering) {
    super(lowering.extensions);
    this.lowering = lowering;
  }

  /** The name that a dotted name starts with. */
  static Expr rootOf(Expr dotted) {
    Expr root = dotted;
    while (root instanceof Expr.Member member) {
      root = member.object;
    }
    return root;
  }

  void lower() {
    Program program = lowering.program;
    Body body = new Body();
    body.topLevel = true;
    lower(program.body, body);
    boolean exports = lowering.kind == SourceKind.MODULE;
    for (Stmt stmt : body.out) {
      exports |= stmt instanceof ModuleStmt && stmt.kind != Kind.IMPORT;
    }
    // export = a  →  module.exports = a, at the end of the file
    for (Stmt stmt : program.body) {
      if (stmt instanceof TypeScriptStmt.ExportAssignment export) {
        if (exports) {
          String message = "'export =' must be the only export, in a file that may be CommonJS";
          throw lowering.source.error(stmt.start, stmt.start + "export".length(), message);
        }
        Expr target = Js.member(Js.at(stmt.start, Js.id("module")), "exports");
        Expr value = expr(export.value);
        body.out.add(Js.statement(Js.at(stmt.start, Js.assign(target, value))));
        program.assignedExport = value;
        exports = true;
      }
    }
    program.body = body.out;
  }

  @Override
  public void stmts(List<Stmt> stmts) {
    for (int i = 0; i < stmts.size(); i++) {
      if (stmts.get(i).kind == Kind.TYPESCRIPT) {
        Body body = new Body();
        lower(stmts, body);
        Trees.replaceAll(stmts, body.out);
        return;
      }
    }
    super.stmts(stmts);
  }

  private void lower(List<Stmt> stmts, Body body) {
    for (Stmt stmt : stmts) {
      Node declaration = Trees.declarationOf(stmt);
      if (declaration.kind == Kind.FUNCTION_DECLARATION
          || declaration.kind == Kind.CLASS_DECLARATION) {
        Trees.addDeclared(declaration, body.declared);
      } else if (body.owner == null || stmt.kind != Kind.EXPORT_DECLARATION) {
        Container.add(declaration, body.containers);
      }
    }
    for (Stmt stmt : stmts) {
      boolean exported = stmt.kind == Kind.EXPORT_DECLARATION;
      Node declaration = Trees.declarationOf(stmt);
      if (declaration instanceof TypeScriptStmt.EnumDecl enumeration) {
        enumeration(enumeration, exported, body);
      } else if (declaration instanceof TypeScriptStmt.Namespace namespace) {
        namespace(namespace, exported, body);
      } else if (declaration instanceof TypeScriptStmt.ImportAlias alias) {
        alias(alias, exported, body);
      } else if (!(declaration instanceof TypeScriptStmt)) {
        javaScript(stmt(stmt), body);
      }
    }
  }

  private static void javaScript(Stmt stmt, Body body) {
    if (body.owner != null && stmt instanceof ModuleStmt.ExportDecl export) {
      exportedFromNamespace(export.declaration, body);
    } else {
      body.out.add(stmt);
    }
  }

  // export let a = 1  →  N.a = 1        export class B {}  →  class B {}  N.B = B
  private static void exportedFromNamespace(Stmt declaration, Body body) {
    if (declaration instanceof Stmt.Var variables) {
      for (Stmt.Declarator each : variables.declarators) {
        if (each.value != null) {
          body.out.add(Js.statement(Js.at(each.target.start, Js.assign(each.target, each.value))));
        }
      }
      return;
    }
    Expr.Identifier name = requireNonNull(Trees.nameOf(declaration));
    Expr property = Js.member(Js.id(body.holder), name.name);
    body.out.add(declaration);
    body.out.add(Js.statement(Js.at(name.start, Js.assign(property, Trees.again(name)))));
  }

  private void alias(TypeScriptStmt.ImportAlias alias, boolean exported, Body body) {
    boolean required = alias.value.kind == Kind.CALL;
    if (alias.value instanceof Expr.Call call) {
      supplyRequire(call);
    }
    Stmt.Keyword keyword = required ? Stmt.Keyword.CONST : Stmt.Keyword.VAR;
    Stmt.Var variable = Js.at(alias.start, Js.declare(keyword, alias.name, alias.value));
    if (!exported) {
      aliases.add(variable);
      members.noteAlias(variable.declarators.get(0));
      body.out.add(variable);
    } else if (body.owner == null) {
      body.out.add(exportedIf(true, variable));
    } else {
      exportedFromNamespace(variable, body);
    }
  }

  // In a real ES module:  require("a")  →  createRequire(import.meta.url)("a")
  private void supplyRequire(Expr.Call call) {
    if (lowering.destination != Destination.MODULE_FILE || lowering.extensions.assignsExports) {
      requires = true;
      return;
    }
    Expr create = lowering.runtime.use("node:module", "createRequire", call.start);
    call.callee = Js.call(create, Js.member(new Expr.ImportMeta(), "url"));
  }

  private static Stmt exportedIf(boolean exported, Stmt declaration) {
    return exported
        ? Js.at(declaration.start, new ModuleStmt.ExportDecl(declaration))
        : declaration;
  }

  private static Container containerOf(Expr.Identifier name, boolean exported, Body body) {
    Container owner = exported ? body.owner : null;
    return requireNonNull((owner == null ? body.containers : owner.children).get(name.name));
  }

  private void enumeration(TypeScriptStmt.EnumDecl declaration, boolean exported, Body body) {
    Expr.Identifier name = declaration.name;
    Container container = containerOf(name, exported, body);
    boolean runsNothing = true;
    for (TypeScriptStmt.EnumMember member : declaration.members) {
      if (member.value != null) {
        member.value = expr(member.value);
        runsNothing &= EnumValues.hasConstantForm(member.value);
      }
    }
    // Under the enum's own name, the parameter also serves members that are written E.A.
    boolean ownName = runsNothing && !container.members.contains(name.name);
    EnumBody code =
        new EnumBody(declaration, container, ownName ? name.name : lowering.fresh(name.name));
    Function function = filler(code.holder, code.statements, container, container.members);
    boolean asValue = runsNothing && (ownName || !mentions(code.statements).contains(name.name));
    code.call = declare(name, declaration.start, function, asValue, exported, body);
    members.noteEnum(code);
  }

  private void namespace(TypeScriptStmt.Namespace declaration, boolean exported, Body body) {
    Expr.Identifier name = declaration.name;
    boolean inert = Inert.namespace(declaration);
    Body inner = new Body();
    Container container = containerOf(name, exported, body);
    inner.owner = container;
    inner.holder = lowering.fresh(name.name);
    lower(declaration.body, inner);
    Function function = filler(inner.holder, inner.out, container, container.exports);
    Expr.Call call = declare(name, declaration.start, function, inert, exported, body);
    if (call != null) {
      call.pure = true;
    }
  }

  private Set<String> mentions(List<Stmt> code) {
    Mentions mentions = new Mentions(lowering.extensions);
    mentions.stmts(code);
    return mentions.names;
  }

  /** The function that fills an object, with a parameter for each member that it may name. */
  private Function filler(
      String holder, List<Stmt> code, Container container, Set<String> visible) {
    Function function = new Function(null, Js.exprs(Js.id(holder)), code);
    Set<String> own = Trees.declaredBy(code);
    for (String name : mentions(code)) {
      if (visible.contains(name) && !own.contains(name)) {
        function.parameters.add(Js.id(name));
      }
    }
    members.noteFiller(function, container);
    return function;
  }

  /**
   * Declares the variable if it is new, and has the function fill its object.
   *
   * @param asValue whether nothing can read the variable meanwhile, so that it may be set last
   * @return the call if it is the value of a declaration, which can be dropped if the call is pure
   */
  private Expr.@Nullable Call declare(
      Expr.Identifier name,
      int start,
      Function filler,
      boolean asValue,
      boolean exported,
      Body body) {
    boolean first = body.declared.add(name.name);
    boolean isProperty = exported && body.owner != null;
    // The top-level names of a script may be shared with other scripts.
    boolean shared = body.topLevel && !lowering.program.module;
    Stmt.Keyword keyword = body.topLevel ? Stmt.Keyword.VAR : Stmt.Keyword.LET;
    if (first && body.topLevel) {
      body.vars.add(name.name);
    }
    members.noteVariable(name, containerOf(name, exported, body));
    Expr.Call call = Js.at(start, Js.call(new Expr.FunctionExpr(filler)));
    if (asValue && !isProperty && !shared && (first || body.vars.contains(name.name))) {
      // var E = (function (E) { …; return E; })({})
      filler.body.add(Js.returns(Trees.again((Expr.Identifier) filler.parameters.get(0))));
      call.arguments.add(first ? Js.object() : Trees.again(name));
      body.out.add(exportedIf(exported && first, Js.at(start, Js.declare(keyword, name, call))));
      return call;
    }
    // var N; (function (_N) { … })(N || (N = {}))
    if (first) {
      body.out.add(
          exportedIf(exported && !isProperty, Js.at(start, Js.declare(keyword, name, null))));
    }
    Expr.Identifier variable = first ? Trees.again(name) : name;
    if (isProperty) {
      Expr made = Js.assign(Js.member(Js.id(body.holder), name.name), Js.object());
      Expr object = Js.binary(Js.member(Js.id(body.holder), name.name), Operator.OR, made);
      call.arguments.add(Js.assign(variable, object));
    } else if (first) {
      call.arguments.add(
          Js.binary(variable, Operator.OR, Js.assign(Trees.again(name), Js.object())));
    } else {
      call.arguments.add(variable);
    }
    body.out.add(Js.statement(call));
    return null;
  }
}
