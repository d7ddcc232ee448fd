package org.cjsify.js.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Extensions;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Property;
import org.cjsify.js.build.Js;
import org.jspecify.annotations.Nullable;

/** One class while it is lowered: what the steps share. */
final class LoweredClass {
  final Lowering lowering;
  final ClassBody body;
  final Extensions.ClassNotes notes;
  final int start;

  /** The class's name as it was written, which stays when the class itself loses it. */
  final Expr.@Nullable Identifier name;

  /** The variable of the helper that keeps the class as it was before its decorators, if any. */
  @Nullable String replacedBy;

  private final List<String> temporaries;
  private final IdentityHashMap<Property, String> keptKeys = new IdentityHashMap<>(4);

  LoweredClass(
      Lowering lowering,
      ClassBody body,
      Extensions.ClassNotes notes,
      int start,
      List<String> temporaries) {
    this.lowering = lowering;
    this.body = body;
    this.notes = notes;
    this.start = start;
    this.name = body.name;
    this.temporaries = temporaries;
  }

  /** Whether decorators may replace the class. */
  boolean isDecorated() {
    for (Property member : body.members) {
      Extensions.MemberNotes own = notes.members.get(member);
      if (own != null && Trees.isConstructor(member) && !own.parameterDecorators.isEmpty()) {
        return true;
      }
    }
    return !notes.decorators.isEmpty();
  }

  boolean hasDecorators() {
    for (Extensions.MemberNotes member : notes.members.values()) {
      if (!member.decorators.isEmpty() || !member.parameterDecorators.isEmpty()) {
        return true;
      }
    }
    return !notes.decorators.isEmpty();
  }

  /** A new variable, of which each run of the class's definition has its own. */
  String temporary(String hint) {
    String fresh = lowering.fresh(hint);
    temporaries.add(fresh);
    return fresh;
  }

  Expr.PrivateName privateName(String hint) {
    return new Expr.PrivateName("#" + lowering.fresh(hint));
  }

  /** Another expression for a member's key. A computed key is kept in a temporary for it. */
  Expr keyAgain(Property member) {
    Expr key = requireNonNull(member.key);
    if (key instanceof Literal.Str text) {
      return Js.at(key.start, Js.string(text.value()));
    } else if (key instanceof Literal.Num number) {
      return Js.number(number.value);
    } else if (key instanceof Literal.BigInt number) {
      return new Literal.BigInt(number.digits);
    } else if (key instanceof Expr.PrivateName hidden) {
      return new Expr.PrivateName(hidden.name);
    }
    String kept = keptKeys.get(member);
    if (kept == null) {
      kept = temporary("key");
      keptKeys.put(member, kept);
      member.key = Js.assign(Js.id(kept), key);
    }
    return Js.id(kept);
  }

  /** {@code object.key}, for a member's key. */
  Expr access(Expr object, Property member) {
    Expr key = keyAgain(member);
    Expr access;
    if (key instanceof Expr.PrivateName hidden) {
      access = Js.member(object, hidden.name);
    } else {
      access =
          key instanceof Literal.Str text
              ? Trees.access(object, text.value())
              : new Expr.Index(object, key);
    }
    if (access instanceof Expr.Member named) {
      named.nameStart = requireNonNull(member.key).start;
    }
    return access;
  }

  /** Takes members out of the class, but has their computed keys worked out, in their turn. */
  void remove(Set<Property> removed) {
    List<Property> kept = new ArrayList<>();
    List<Expr> keys = new ArrayList<>();
    for (Property member : body.members) {
      Expr key = member.computed ? member.key : null;
      if (!removed.contains(member)) {
        kept.add(member);
        if (key != null && !keys.isEmpty()) {
          keys.add(key);
          member.key = new Expr.Sequence(keys);
          keys = new ArrayList<>();
        }
      } else if (key != null && !(key instanceof Literal) && key.kind != Kind.IDENTIFIER) {
        keys.add(key);
      }
    }
    body.members = kept;
    if (!keys.isEmpty()) {
      workOutLast(keys);
    }
  }

  /** Only a key runs where and when a key does, so these join the last one, or get their own. */
  private void workOutLast(List<Expr> keys) {
    for (int i = body.members.size() - 1; i >= 0 && !body.members.get(i).computed; i--) {
      Property member = body.members.get(i);
      if (member.key instanceof Literal.Str key
          && member.form != Property.Form.FIELD
          && !Trees.isConstructor(member)) {
        keys.add(Js.string(key.value()));
        member.key = new Expr.Sequence(keys);
        member.computed = true;
        return;
      }
    }
    // static [(keys, "_keys")]() {}  static { delete this._keys; }
    String carrier = lowering.fresh("keys");
    keys.add(Js.string(carrier));
    Property method =
        Trees.member(
            Property.Form.METHOD,
            new Expr.Sequence(keys),
            Js.function(Js.exprs(), Js.stmts()),
            true);
    method.computed = true;
    body.members.add(method);
    Expr removal = Js.unary(Operator.DELETE, Js.member(new Expr.This(), carrier));
    body.members.add(0, Trees.staticBlock(Js.stmts(Js.statement(removal))));
  }
}
