package org.cjsify.js.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Extensions;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.jspecify.annotations.Nullable;

/** Lowers the decorators of {@code experimentalDecorators}, which run once their class is made. */
final class LegacyDecorators {
  private final LoweredClass type;
  private final RuntimeImports runtime;

  LegacyDecorators(LoweredClass type) {
    this.type = type;
    this.runtime = type.lowering.runtime;
  }

  /**
   * Returns what makes the class.
   *
   * @param variable what must hold the class, if it has decorators of its own
   * @param after takes statements to run once it is made; null where none can follow
   */
  // @a class C { @b m() {} }  →  C = class { m() {} }; member([b], C.prototype, "m"); C =
  // whole([a], C)
  Expr lower(Expr.ClassExpr value, Expr.@Nullable Identifier variable, @Nullable List<Stmt> after) {
    ClassBody body = type.body;
    Expr.Identifier holder = variable != null ? variable : body.name;
    // Decorators that use private names must stay inside the class.
    List<Stmt> outside = usesPrivateNames() ? null : after;
    List<Stmt> calls = new ArrayList<>();
    decorateMembers(false, outside == null ? null : holder, calls);
    decorateMembers(true, outside == null ? null : holder, calls);
    List<Expr> own = classDecorators();
    removeErased();
    if (outside != null) {
      outside.addAll(calls);
    } else if (!calls.isEmpty()) {
      body.members.add(Trees.staticBlock(calls));
    }
    if (own.isEmpty()) {
      return value;
    }
    if (variable == null) {
      return decorateClass(own, value);
    }
    body.name = null;
    if (runsStaticCode()) {
      Stmt early = Js.statement(Js.assign(Trees.again(variable), new Expr.This()));
      body.members.add(0, Trees.staticBlock(Js.stmts(early)));
    }
    Expr made = Js.at(value.start, Js.assign(Trees.again(variable), value));
    Expr decorated = Js.assign(Trees.again(variable), decorateClass(own, Trees.again(variable)));
    if (after == null) {
      return Js.sequence(made, decorated);
    }
    after.add(Js.statement(decorated));
    return made;
  }

  private Expr decorateClass(List<Expr> decorators, Expr value) {
    return runtime.callHelper(
        "decorateClass", type.start, new Expr.ArrayLiteral(decorators), value);
  }

  private boolean usesPrivateNames() {
    Mentions mentions = new Mentions(type.lowering.extensions);
    for (Extensions.MemberNotes notes : type.notes.members.values()) {
      mentions.exprs(notes.decorators);
      for (Extensions.ParameterDecorator each : notes.parameterDecorators) {
        mentions.expr(each.decorator());
      }
    }
    return mentions.privateName;
  }

  private boolean runsStaticCode() {
    for (Property member : type.body.members) {
      boolean runs =
          member.form == Property.Form.FIELD || member.form == Property.Form.STATIC_BLOCK;
      if (member.isStatic && runs && member.value != null && !(member.value instanceof Literal)) {
        return true;
      }
    }
    return false;
  }

  private void decorateMembers(
      boolean isStatic, Expr.@Nullable Identifier holder, List<Stmt> calls) {
    for (Property member : type.body.members) {
      Extensions.MemberNotes notes = type.notes.members.get(member);
      if (notes == null || member.isStatic != isStatic || Trees.isConstructor(member)) {
        continue;
      }
      List<Expr> decorators = withParameters(notes.decorators, notes);
      if (decorators.isEmpty()) {
        continue;
      }
      if (member.key instanceof Expr.PrivateName key) {
        throw type.lowering.error(key, "experimentalDecorators cannot decorate a private name");
      }
      Expr owner = holder == null ? new Expr.This() : Js.id(holder.name);
      Expr target = isStatic ? owner : Js.member(owner, "prototype");
      Expr described = Js.bool(member.form != Property.Form.FIELD || notes.accessor);
      Expr list = new Expr.ArrayLiteral(decorators);
      calls.add(
          Js.statement(
              runtime.callHelper(
                  "decorateMember", member.start, list, target, type.keyAgain(member), described)));
    }
  }

  private List<Expr> classDecorators() {
    for (Property member : type.body.members) {
      Extensions.MemberNotes notes = type.notes.members.get(member);
      if (notes != null && Trees.isConstructor(member)) {
        return withParameters(type.notes.decorators, notes);
      }
    }
    return type.notes.decorators;
  }

  private List<Expr> withParameters(List<Expr> own, Extensions.MemberNotes notes) {
    List<Expr> all = new ArrayList<>(own);
    for (Extensions.ParameterDecorator each : notes.parameterDecorators) {
      Expr decorator = each.decorator();
      all.add(
          runtime.callHelper(
              "decorateParameter", decorator.start, Js.number(each.index()), decorator));
    }
    return all;
  }

  private void removeErased() {
    Set<Property> erased = new HashSet<>();
    for (Map.Entry<Property, Extensions.MemberNotes> member : type.notes.members.entrySet()) {
      if (member.getValue().erased && !(member.getKey().key instanceof Expr.PrivateName)) {
        erased.add(member.getKey());
      }
    }
    type.remove(erased);
  }
}
