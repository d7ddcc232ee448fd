package org.cjsify.lang.spider;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Pattern;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.ast.Stmt.Keyword;
import org.cjsify.js.build.Js;
import org.cjsify.lang.spider.Term.Func;
import org.cjsify.lang.spider.Term.Parameter;
import org.cjsify.lang.spider.Term.Parent;
import org.jspecify.annotations.Nullable;

/**
 * Lowers functions, their parameters and their inheritance. A parent is evaluated both where its
 * child is made and in each call; unless it is a plain path, it is written once, in an arrow.
 */
final class FunctionLowering {
  private final Lowering file;
  private @Nullable Home home;

  FunctionLowering(Lowering file) {
    this.file = file;
  }

  Expr expression(Func term) {
    Parent parent = term.parent();
    String getter = getterName(parent);
    Expr function = Js.at(term.start(), new Expr.FunctionExpr(function(term, getter)));
    if (parent == null) {
      return function;
    }
    Expr extended = file.names.call(Helper.EXTEND, function, parentValue(parent, getter));
    return getter == null
        ? extended
        : Js.call(Js.arrow(Js.exprs(Js.id(getter)), extended), getter(parent));
  }

  /** Adds a declaration to {@code out}, and to {@code hoisted} what calling it early needs. */
  void declaration(Statement.Fn statement, List<Stmt> out, List<Stmt> hoisted) {
    Parent parent = statement.function().parent();
    String getter = getterName(parent);
    Function function = function(statement.function(), getter);
    out.add(Js.at(statement.start(), new Stmt.FunctionDecl(function)));
    if (parent == null) {
      return;
    }
    if (getter != null) {
      hoisted.add(Js.declare(Keyword.CONST, Js.id(getter), getter(parent)));
    }
    Expr value = parentValue(parent, getter);
    Symbol child = Objects.requireNonNull(statement.name().symbol);
    if (child.parentNeeded) {
      out.add(Js.declare(Keyword.CONST, file.names.parentOf(child), value));
      value = file.names.parentOf(child);
    }
    Expr link = file.names.call(Helper.EXTEND, file.names.variable(statement.name()), value);
    out.add(Js.statement(Js.at(parent.constructor().start(), link)));
  }

  private @Nullable String getterName(@Nullable Parent parent) {
    return parent == null || parent.root() != null ? null : file.names.fresh("getParent");
  }

  private Expr getter(Parent parent) {
    Lowering.Frame outer = file.enter();
    List<Stmt> body = Js.stmts(Js.returns(file.expressions.lower(parent.constructor())));
    file.leave(outer, body);
    return Js.arrow(Js.exprs(), body);
  }

  private Expr parentValue(Parent parent, @Nullable String getter) {
    Term constructor = parent.constructor();
    return getter == null
        ? file.expressions.lower(constructor)
        : Js.at(constructor.start(), Js.call(Js.id(getter)));
  }

  private Function function(Func term, @Nullable String getter) {
    Home outerHome = home;
    Home own = file.facts.homes().get(term);
    home = own == null ? home : own;
    Lowering.Frame outer = file.enter();
    List<Stmt> body = new ArrayList<>();
    if (own != null && !own.members.isEmpty()) {
      body.add(Js.declare(Keyword.CONST, file.names.id("self"), new Expr.This()));
    }
    Term.Signature signature = term.signature();
    List<Expr> parameters = parameters(signature.parameters(), body);
    defaults(signature.parameters(), body);
    if (own != null && term.parent() != null) {
      callParent(term.parent(), getter, own, body);
    }
    file.statements.addAll(term.body(), body);
    file.leave(outer, body);
    home = outerHome;
    Expr.Identifier name = signature.name() == null ? null : file.names.variable(signature.name());
    Function function = new Function(name, parameters, body);
    function.async = signature.async();
    function.arrow = signature.lexical();
    return function;
  }

  /** A splat takes all the remaining arguments, then gives up the last ones to those after it. */
  private List<Expr> parameters(List<Parameter> parameters, List<Stmt> body) {
    List<Expr> leading = new ArrayList<>(parameters.size());
    List<Expr> trailing = new ArrayList<>(0);
    Term.Name splat = null;
    for (Parameter parameter : parameters) {
      Expr name = file.names.variable(parameter.name());
      if (parameter.splat()) {
        splat = parameter.name();
        leading.add(new Pattern.Rest(name));
      } else {
        (splat == null ? leading : trailing).add(name);
      }
    }
    if (splat != null && !trailing.isEmpty()) {
      Expr last = Js.invoke(file.names.variable(splat), "splice", Js.number(-trailing.size()));
      body.add(Js.declare(Keyword.LET, new Pattern.ArrayPattern(trailing), last));
    }
    return leading;
  }

  private void defaults(List<Parameter> parameters, List<Stmt> body) {
    for (Parameter parameter : parameters) {
      if (parameter.fallback() != null) {
        Expr missing = Js.isNullish(file.names.variable(parameter.name()));
        Expr value = file.expressions.lower(parameter.fallback());
        Stmt fill = Js.statement(Js.assign(file.names.variable(parameter.name()), value));
        body.add(Js.at(parameter.name().start(), new Stmt.If(missing, fill, null)));
      }
    }
  }

  private void callParent(Parent parent, @Nullable String getter, Home own, List<Stmt> body) {
    OutputNames names = file.names;
    boolean usesSuper = !own.members.isEmpty();
    Expr constructor = parentValue(parent, getter);
    if (usesSuper) {
      body.add(Js.declare(Keyword.CONST, names.id("parent"), constructor));
      constructor = names.id("parent");
    }
    Expr.Call call = Js.invoke(constructor, "call", new Expr.This());
    call.arguments.addAll(file.expressions.all(parent.arguments()));
    body.add(Js.statement(Js.at(parent.constructor().start(), call)));
    if (usesSuper) {
      Expr.Call members = names.call(Helper.INHERITED, new Expr.This(), names.id("parent"));
      for (String member : own.members) {
        members.arguments.add(Js.string(member));
      }
      body.add(Js.declare(Keyword.CONST, names.id("super"), members));
    }
  }

  /** The value of {@code super.name}, which in a method depends on whether it is called. */
  Expr superMember(Term.Super term, boolean called) {
    Symbol owner = Objects.requireNonNull(home).owner;
    Expr holder;
    if (owner == null) {
      holder = file.names.id("super");
    } else {
      holder = called ? Js.member(file.names.parentOf(owner), "prototype") : file.names.id("self");
    }
    Expr.Member member = Js.member(holder, term.name());
    member.nameStart = term.nameStart();
    return Js.at(term.start(), member);
  }
}
