package org.cjsify.lang.spider;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.ast.Stmt.Keyword;
import org.cjsify.js.build.Js;
import org.cjsify.lang.spider.Statement.Exported;
import org.cjsify.lang.spider.Statement.Imported;
import org.jspecify.annotations.Nullable;

/** Lowers imports and exports to CommonJS: getters first, then the requires, then the program. */
final class ModuleLowering {
  /**
   * A module that the file loads.
   *
   * @param variable what holds its exports
   * @param loader a function outside the program that sets the variable, if one is needed
   */
  private record Dependency(String variable, @Nullable String loader) {}

  private final Lowering file;
  private final IdentityHashMap<Imported, Dependency> imports = new IdentityHashMap<>();
  private final List<Stmt> loads = new ArrayList<>();
  private final List<Property> getters = new ArrayList<>();

  ModuleLowering(Lowering file) {
    this.file = file;
  }

  List<Stmt> file(List<Statement> body) {
    for (Statement statement : body) {
      load(statement);
    }
    List<Stmt> out = new ArrayList<>();
    if (file.facts.exports()) {
      for (Statement statement : body) {
        exportOwn(statement);
      }
      out.add(Js.statement(file.names.call(Helper.EXPORT_NAMES, new Expr.ObjectLiteral(getters))));
    }
    out.addAll(loads);
    file.statements.addAll(body, out);
    return out;
  }

  /** The current value of an imported name that is read at {@code at}. */
  Expr imported(Imported name, int at) {
    Expr module = module(Objects.requireNonNull(imports.get(name)), !file.atTopLevel());
    return Js.at(
        at,
        switch (name.part()) {
          case WHOLE -> module;
          case DEFAULT -> file.names.call(Helper.DEFAULT_OF, module);
          case MEMBER -> member(module, name.member(), at);
        });
  }

  private static Expr member(Expr module, String name, int at) {
    Expr.Member member = Js.member(module, name);
    member.nameStart = at;
    return member;
  }

  /** In a cycle, another module may run this one's functions before its requires have returned. */
  private Expr module(Dependency dependency, boolean inFunction) {
    Expr variable = Js.id(dependency.variable());
    return inFunction && file.facts.exports() && dependency.loader() != null
        ? Js.binary(variable, Operator.OR, Js.call(Js.id(dependency.loader())))
        : variable;
  }

  private void load(Statement statement) {
    if (statement instanceof Statement.Import it) {
      Dependency dependency = require(it.start(), it.from());
      for (Imported name : it.names()) {
        imports.put(name, dependency);
      }
    } else if (statement instanceof Statement.ExportAll it) {
      Expr module = module(require(it.start(), it.from()), false);
      loads.add(Js.statement(Js.at(it.start(), file.names.call(Helper.EXPORT_ALL, module))));
    } else if (statement instanceof Statement.ExportNames it && it.from() != null) {
      Dependency dependency = require(it.start(), it.from());
      for (Exported name : it.names()) {
        Term.Name local = name.local();
        export(name.external(), member(module(dependency, true), local.text, local.start()));
      }
    }
  }

  private Dependency require(int start, Term.Str from) {
    OutputNames names = file.names;
    String variable = names.fresh("module");
    Expr call = Js.at(start, Js.call(Js.id("require"), file.expressions.lower(from)));
    if (!file.facts.exports() && file.facts.scopes().topLevel("require") == null) {
      loads.add(Js.at(start, Js.declare(Keyword.CONST, Js.id(variable), call)));
      return new Dependency(variable, null);
    }
    String loader = names.fresh("load");
    List<Stmt> body = Js.stmts(Js.returns(Js.assign(Js.id(variable), call)));
    names.outside.add(Js.declare(Keyword.VAR, Js.id(variable), null));
    names.outside.add(new Stmt.FunctionDecl(new Function(Js.id(loader), Js.exprs(), body)));
    loads.add(Js.statement(Js.at(start, Js.call(Js.id(loader)))));
    return new Dependency(variable, loader);
  }

  private void exportOwn(Statement statement) {
    if (statement instanceof Statement.ExportDeclared it) {
      exportOwn(it.names());
    } else if (statement instanceof Statement.ExportNames it && it.from() == null) {
      exportOwn(it.names());
    } else if (statement instanceof Statement.ExportDefault it) {
      export(it.external(), file.names.id("default"));
    }
  }

  private void exportOwn(List<Exported> names) {
    for (Exported name : names) {
      Lowering.Frame outer = file.enter();
      export(name.external(), file.expressions.lower(name.local()));
      file.leave(outer, Js.stmts());
    }
  }

  private void export(Term.Name external, Expr value) {
    Expr key = Js.at(external.start(), Js.key(external.text));
    Property getter = new Property(Property.Form.VALUE, key, Js.arrow(Js.exprs(), value));
    getter.computed = external.text.equals("__proto__");
    getters.add(getter);
  }
}
