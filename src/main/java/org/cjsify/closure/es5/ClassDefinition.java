package org.cjsify.closure.es5;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.jspecify.annotations.Nullable;

/** The statements that build one class, in the order in which the language evaluates its parts. */
final class ClassDefinition {
  private final Context context;
  private final ClassBody body;

  /** Holds the class. Its own name may be missing, or hidden inside a method. */
  private final String type;

  private final List<Stmt> definitions = new ArrayList<>();
  private final List<Stmt> instanceFields = new ArrayList<>();
  private final List<Stmt> staticFields = new ArrayList<>();
  private @Nullable Expr written;

  ClassDefinition(Context context, ClassBody body) {
    this.context = context;
    this.body = body;
    this.type = context.fresh("class");
  }

  // class A extends B { x = 1; f() {} }  →
  //   var _class = defineClass("A", function () { ... }, B), A = _class;
  //   member(_class.prototype, "f", function () {});
  //   var _fields = function () { define(this, "x", 1); };
  //   return _class;
  List<Stmt> statements(int start) {
    body.members.forEach(this::add);
    String fields = instanceFields.isEmpty() ? null : context.fresh("fields");
    List<Stmt> all = Js.stmts(Js.at(start, Trees.variable(type, creation(fields))));
    all.addAll(definitions);
    if (body.name != null) {
      all.add(Js.declare(Stmt.Keyword.VAR, body.name, Js.id(type)));
    }
    if (fields != null) {
      all.add(Trees.variable(fields, Js.function(Js.exprs(), instanceFields)));
    }
    if (!staticFields.isEmpty()) {
      all.add(Js.statement(Js.invoke(Js.function(Js.exprs(), staticFields), "call", Js.id(type))));
    }
    all.add(Js.returns(Js.id(type)));
    return all;
  }

  private Expr creation(@Nullable String fields) {
    Expr constructor = new Constructor(context, type, fields).lower(written, body.parent != null);
    String name =
        body.name != null
            ? context.nameFrom(body.name.name)
            : context.classNames.getOrDefault(body, "");
    Expr.Call call = context.call(Helper.DEFINE_CLASS, Js.string(name), constructor);
    if (body.parent != null) {
      call.arguments.add(body.parent);
    }
    return call;
  }

  private void add(Property member) {
    if (member.form == Property.Form.FIELD) {
      field(member);
    } else if (member.form == Property.Form.STATIC_BLOCK) {
      Expr block = Js.arrow(Js.exprs(), bodyOf(member));
      staticFields.add(inside(member).stmt(Js.statement(Js.call(block))));
    } else if (!member.isStatic && "constructor".equals(Keys.text(member))) {
      written = member.value;
    } else {
      inside(member).stmts(bodyOf(member));
      Expr definition = ObjectLiterals.member(context, home(member), member, false);
      definitions.add(Js.statement(definition));
    }
  }

  /** A computed key is evaluated once, with the class. The value waits for each instance. */
  private void field(Property field) {
    Expr key = requireNonNull(field.key);
    if (field.computed) {
      String name = context.fresh("key");
      definitions.add(Trees.variable(name, context.call(Helper.KEY, key)));
      key = Js.id(name);
    }
    Expr value = field.value == null ? Js.undefined() : inside(field).expr(field.value);
    Expr definition = ObjectLiterals.define(context, new Expr.This(), key, value, field);
    (field.isStatic ? staticFields : instanceFields).add(Js.statement(definition));
  }

  private MethodBody inside(Property member) {
    return new MethodBody(context, () -> home(member), Js::undefined, true);
  }

  private Expr home(Property member) {
    return member.isStatic || member.form == Property.Form.STATIC_BLOCK
        ? Js.id(type)
        : Js.member(Js.id(type), "prototype");
  }

  private static List<Stmt> bodyOf(Property member) {
    return ((Expr.FunctionExpr) requireNonNull(member.value)).function.body;
  }
}
