package org.cjsify.js.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Extensions;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;

/** Lowers fields that say {@code accessor}. */
final class AutoAccessors {
  private AutoAccessors() {}

  static void lower(LoweredClass type) {
    if (type.notes.members.isEmpty()) {
      return;
    }
    List<Property> members = new ArrayList<>();
    for (Property member : type.body.members) {
      Extensions.MemberNotes notes = type.notes.members.get(member);
      if (notes != null && notes.accessor) {
        expand(type, member, type.keyAgain(member), members);
      } else {
        members.add(member);
      }
    }
    type.body.members = members;
  }

  // accessor a = 1  →  #_a = 1; get a() { return this.#_a; } set a(_value) { this.#_a = _value; }
  static void expand(LoweredClass type, Property field, Expr setterKey, List<Property> out) {
    Expr.PrivateName storage = type.privateName("stored");
    String parameter = type.lowering.fresh("value");
    Stmt read = Js.returns(Js.member(holder(type, field), storage.name));
    Stmt write =
        Js.statement(Js.assign(Js.member(holder(type, field), storage.name), Js.id(parameter)));
    out.add(Trees.member(Property.Form.FIELD, storage, field.value, field.isStatic));
    out.add(half(field, Property.Form.GETTER, requireNonNull(field.key), Js.exprs(), read));
    out.add(half(field, Property.Form.SETTER, setterKey, Js.exprs(Js.id(parameter)), write));
  }

  private static Property half(
      Property field, Property.Form form, Expr key, List<Expr> parameters, Stmt body) {
    Property half =
        Trees.member(form, key, Js.function(parameters, Js.stmts(body)), field.isStatic);
    half.computed = field.computed;
    half.start = field.start;
    return half;
  }

  /** A subclass lacks the storage of a static accessor, so that goes by the class, as in tsc. */
  private static Expr holder(LoweredClass type, Property field) {
    if (field.isStatic && type.replacedBy != null) {
      return Js.member(Js.id(type.replacedBy), "original");
    }
    return field.isStatic && type.name != null ? Js.id(type.name.name) : new Expr.This();
  }
}
