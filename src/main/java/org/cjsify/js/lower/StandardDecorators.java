package org.cjsify.js.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Extensions;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Property;
import org.cjsify.js.build.Js;
import org.jspecify.annotations.Nullable;

/**
 * Lowers standard decorators. A helper object gathers them as the keys of their members are worked
 * out, which is their proper time, and a first static block has it apply them.
 *
 * <pre>
 * class C { &#64;d a = 1 }  →  class C {
 *   static { _c.apply(this); }
 *   [(_c = decorating()).add("field", false, [d], "a")] = _c.init(this, 0, 1);
 *   #_done = _c.ready(this, 0);
 * }
 * </pre>
 */
final class StandardDecorators {
  private final LoweredClass type;
  private final Lowering lowering;
  private final String helper;
  private final List<Property> out = new ArrayList<>();

  private int count;
  private boolean helperMade;
  private boolean hasInstanceMethods;

  StandardDecorators(LoweredClass type) {
    this.type = type;
    this.lowering = type.lowering;
    this.helper = type.temporary("class");
  }

  /**
   * Returns what makes the class.
   *
   * @param variable what must hold the class, if it has decorators of its own
   */
  Expr lower(Expr.ClassExpr value, String name, Expr.@Nullable Identifier variable) {
    boolean replaced = !type.notes.decorators.isEmpty();
    helperMade = replaced;
    if (replaced) {
      type.replacedBy = helper;
      ReplacedClass.redirectThis(type.body, helper);
    }
    lowerMembers();
    Expr applied = call("apply", new Expr.This());
    out.add(0, block(variable == null ? applied : Js.assign(Trees.again(variable), applied)));
    type.body.members = out;
    if (!replaced) {
      return value;
    }
    out.add(block(call("finish")));
    ReplacedClass.redirectPrivateStatics(type.body, helper);
    if (variable != null) {
      type.body.name = null;
    }
    Expr made = makeHelper(Js.string(name), decorators(type.notes.decorators));
    return Js.at(value.start, Js.sequence(made, value, Js.member(Js.id(helper), "value")));
  }

  private void lowerMembers() {
    for (Property member : type.body.members) {
      Extensions.MemberNotes notes = type.notes.members.get(member);
      if (notes != null && !notes.parameterDecorators.isEmpty()) {
        throw lowering.error(
            notes.parameterDecorators.get(0).decorator(),
            "a parameter can be decorated only under experimentalDecorators in tsconfig.json");
      }
      if (notes == null || notes.decorators.isEmpty()) {
        out.add(member);
      } else if (notes.erased) {
        throw lowering.error(
            notes.decorators.get(0),
            "a member that makes no code can be decorated only under experimentalDecorators");
      } else {
        member(member, notes, count++);
      }
    }
    if (hasInstanceMethods) {
      out.add(0, step(false, call("start", new Expr.This())));
    }
  }

  private Expr makeHelper(Expr... arguments) {
    return Js.assign(
        Js.id(helper), lowering.runtime.callHelper("decorating", type.start, arguments));
  }

  private Expr call(String method, Expr... arguments) {
    return Js.invoke(Js.id(helper), method, arguments);
  }

  private static Property block(Expr action) {
    return Trees.staticBlock(Js.stmts(Js.statement(action)));
  }

  /** A member that runs code in its turn among the fields. */
  private Property step(boolean isStatic, Expr action) {
    return isStatic
        ? block(action)
        : Trees.member(Property.Form.FIELD, type.privateName("done"), action, false);
  }

  private void member(Property member, Extensions.MemberNotes notes, int index) {
    Expr.PrivateName hidden = member.key instanceof Expr.PrivateName name ? name : null;
    Expr key = add(member, notes, hidden);
    boolean stores = member.form == Property.Form.FIELD;
    if (stores) {
      Expr value = member.value == null ? Js.undefined() : member.value;
      member.value = call("init", new Expr.This(), Js.number(index), value);
    }
    if (stores && !notes.accessor && hidden != null) {
      // A private name cannot be computed, so a method that the helper removes carries the call.
      Property carrier =
          Trees.member(
              Property.Form.METHOD, key, Js.function(Js.exprs(), Js.stmts()), member.isStatic);
      carrier.computed = true;
      out.add(carrier);
      out.add(member);
    } else {
      member.key = key;
      member.computed = true;
      if (notes.accessor) {
        AutoAccessors.expand(type, member, call("key", Js.number(index)), out);
      } else {
        out.add(member);
      }
      if (hidden != null) {
        forward(hidden, member, index);
      }
    }
    if (stores) {
      out.add(step(member.isStatic, call("ready", new Expr.This(), Js.number(index))));
    }
    hasInstanceMethods |= !stores && !member.isStatic;
  }

  /** The call that registers a member and gives its key: for a private one, a new symbol. */
  private Expr add(
      Property member, Extensions.MemberNotes notes, Expr.@Nullable PrivateName hidden) {
    Expr key = requireNonNull(member.key);
    Expr.Call add =
        Js.invoke(
            helperMade ? Js.id(helper) : makeHelper(),
            "add",
            Js.string(notes.accessor ? "accessor" : member.form.name().toLowerCase(Locale.ROOT)),
            Js.bool(member.isStatic),
            decorators(notes.decorators),
            hidden == null ? key : Js.string(hidden.name));
    helperMade = true;
    if (hidden != null) {
      Expr has = Js.binary(new Expr.PrivateName(hidden.name), Operator.IN, Js.id("o"));
      Expr set = Js.assign(Js.member(Js.id("o"), hidden.name), Js.id("v"));
      add.arguments.add(Js.arrow(Js.exprs(Js.id("o")), has));
      add.arguments.add(Js.arrow(Js.exprs(Js.id("o")), Js.member(Js.id("o"), hidden.name)));
      add.arguments.add(Js.arrow(Js.exprs(Js.id("o"), Js.id("v")), Js.stmts(Js.statement(set))));
    }
    return add;
  }

  /** A private method cannot be redefined, so its name becomes an accessor of what was made. */
  private void forward(Expr.PrivateName name, Property member, int index) {
    Property.Form form = member.form;
    if (form != Property.Form.SETTER) {
      Expr descriptor = call("descriptor", Js.number(index));
      Expr value =
          form == Property.Form.METHOD
              ? Js.member(descriptor, "value")
              : Js.invoke(Js.member(descriptor, "get"), "call", new Expr.This());
      Expr getter = Js.function(Js.exprs(), Js.stmts(Js.returns(value)));
      out.add(
          Trees.member(
              Property.Form.GETTER, new Expr.PrivateName(name.name), getter, member.isStatic));
    }
    if (form == Property.Form.SETTER || form == Property.Form.FIELD) {
      Expr descriptor = call("descriptor", Js.number(index));
      Expr write = Js.invoke(Js.member(descriptor, "set"), "call", new Expr.This(), Js.id("v"));
      Expr setter = Js.function(Js.exprs(Js.id("v")), Js.stmts(Js.statement(write)));
      out.add(
          Trees.member(
              Property.Form.SETTER, new Expr.PrivateName(name.name), setter, member.isStatic));
    }
  }

  private Expr decorators(List<Expr> decorators) {
    List<Expr> bound = new ArrayList<>();
    for (Expr decorator : decorators) {
      bound.add(withReceiver(decorator));
    }
    return new Expr.ArrayLiteral(bound);
  }

  // @a.b  →  a.b.bind(a)
  private Expr withReceiver(Expr decorator) {
    if (decorator instanceof Expr.Member member && member.chain == Expr.Chain.NONE) {
      Expr receiver = receiverOf(member.object);
      member.object = keptIn(receiver, member.object);
      return Js.invoke(member, "bind", receiver);
    }
    if (decorator instanceof Expr.Index index && index.chain == Expr.Chain.NONE) {
      Expr receiver = receiverOf(index.object);
      index.object = keptIn(receiver, index.object);
      return Js.invoke(index, "bind", receiver);
    }
    return decorator;
  }

  private Expr receiverOf(Expr object) {
    if (object instanceof Expr.Identifier name) {
      return Trees.again(name);
    }
    boolean own = object.kind == Kind.THIS || object.kind == Kind.SUPER;
    return own ? new Expr.This() : Js.id(type.temporary("owner"));
  }

  private static Expr keptIn(Expr receiver, Expr object) {
    return receiver instanceof Expr.Identifier temporary && object.kind != Kind.IDENTIFIER
        ? Js.assign(Trees.again(temporary), object)
        : object;
  }
}
