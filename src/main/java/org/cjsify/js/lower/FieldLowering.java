package org.cjsify.js.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Extensions;
import org.cjsify.js.ast.Function;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.cjsify.js.scope.Binder;
import org.jspecify.annotations.Nullable;

/** Lowers parameter properties, and the fields of classes that assign them. */
final class FieldLowering {
  private final LoweredClass type;
  private final Lowering lowering;
  private @Nullable Property constructor;

  FieldLowering(LoweredClass type) {
    this.type = type;
    this.lowering = type.lowering;
    for (Property member : type.body.members) {
      if (Trees.isConstructor(member)) {
        constructor = member;
      }
    }
  }

  void lower() {
    List<Stmt> setUp = parameterProperties();
    if (lowering.assignsFields()) {
      setUp.addAll(outOfConstructorsScope(assignFields()));
    }
    if (!setUp.isEmpty()) {
      runOnceThisExists(setUp);
    }
  }

  // constructor(public a) {}  →  a; constructor(a) { this.a = a; }
  private List<Stmt> parameterProperties() {
    List<Stmt> assignments = new ArrayList<>();
    Extensions.MemberNotes notes = type.notes.members.get(constructor);
    if (notes == null) {
      return assignments;
    }
    List<Property> fields = new ArrayList<>();
    for (Expr.Identifier name : notes.parameterProperties) {
      Property field = Trees.member(Property.Form.FIELD, Js.key(name.name), null, false);
      field.computed = name.name.equals("constructor");
      fields.add(field);
      Expr target = Js.member(new Expr.This(), name.name);
      assignments.add(Js.statement(Js.at(name.start, Js.assign(target, Trees.again(name)))));
    }
    if (!lowering.options.assignsFields()) {
      type.body.members.addAll(0, fields);
    }
    return assignments;
  }

  // a = 1; static b = 2;  →  constructor() { this.a = 1; } static { this.b = 2; }
  private List<Stmt> assignFields() {
    List<Stmt> assignments = new ArrayList<>();
    List<Property> members = new ArrayList<>();
    Set<Property> removed = new HashSet<>();
    boolean mayMeetSetter = type.body.parent != null || hasStaticAccessor();
    for (Property member : type.body.members) {
      members.add(member);
      Expr value = member.value;
      boolean hidden = member.key instanceof Expr.PrivateName;
      boolean sameIfDefined = member.isStatic && (hidden || (value != null && !mayMeetSetter));
      if (member.form != Property.Form.FIELD || sameIfDefined) {
        continue;
      }
      if (!hidden) {
        removed.add(member);
      }
      if (value != null) {
        member.value = null;
        Stmt assignment =
            Js.statement(
                Js.at(member.start, Js.assign(type.access(new Expr.This(), member), value)));
        if (member.isStatic) {
          members.add(Trees.staticBlock(Js.stmts(assignment)));
        } else {
          assignments.add(assignment);
        }
      }
    }
    type.body.members = members;
    type.remove(removed);
    return assignments;
  }

  private boolean hasStaticAccessor() {
    for (Property member : type.body.members) {
      if (member.isStatic
          && (member.form == Property.Form.SETTER || member.form == Property.Form.GETTER)) {
        return true;
      }
    }
    return false;
  }

  /** If the constructor declares a name that the fields use, they are set in a method instead. */
  private List<Stmt> outOfConstructorsScope(List<Stmt> assignments) {
    if (constructor == null
        || assignments.isEmpty()
        || !isCaptured(assignments, Trees.functionOf(constructor))) {
      return assignments;
    }
    Expr.PrivateName key = type.privateName("fields");
    type.body.members.add(
        Trees.member(Property.Form.METHOD, key, Js.function(Js.exprs(), assignments), false));
    return Js.stmts(Js.statement(Js.invoke(new Expr.This(), key.name)));
  }

  private boolean isCaptured(List<Stmt> assignments, Function function) {
    Set<String> declared = Trees.declaredBy(function.body);
    for (Expr parameter : function.parameters) {
      Trees.addBound(parameter, declared);
    }
    Mentions mentions = new Mentions(lowering.extensions);
    mentions.stmts(assignments);
    declared.retainAll(mentions.names);
    if (declared.isEmpty()) {
      return false;
    }
    // The mention may be of a variable that a field's own function declares.
    for (Binding free : Binder.bind(lowering.source, new Program(assignments)).free()) {
      if (declared.contains(free.name)) {
        return true;
      }
    }
    return false;
  }

  private void runOnceThisExists(List<Stmt> setUp) {
    List<Stmt> body = constructor == null ? addConstructor() : Trees.functionOf(constructor).body;
    if (type.body.parent == null) {
      body.addAll(0, setUp);
      return;
    }
    SuperCalls calls = new SuperCalls();
    calls.stmts(body);
    for (int i = 0; i < body.size() && calls.found.size() == 1; i++) {
      if (body.get(i) instanceof Stmt.ExprStmt line && line.expr.equals(calls.found.get(0))) {
        body.addAll(i + 1, setUp);
        return;
      }
    }
    // if (a) super();  →  const _setUp = () => { …; return this; }; if (a) _setUp(super());
    String name = lowering.fresh("setUp");
    for (Expr.Call call : calls.found) {
      call.arguments = Js.exprs(Js.at(call.start, new Expr.Call(call.callee, call.arguments)));
      call.callee = Js.id(name);
    }
    setUp.add(Js.returns(new Expr.This()));
    body.add(0, Js.declare(Stmt.Keyword.CONST, Js.id(name), Js.arrow(Js.exprs(), setUp)));
  }

  private List<Stmt> addConstructor() {
    List<Stmt> body = new ArrayList<>();
    if (type.body.parent != null) {
      body.add(Js.statement(Js.call(new Expr.Super(), new Expr.Spread(Js.id("arguments")))));
    }
    Expr function = Js.function(Js.exprs(), body);
    type.body.members.add(
        0, Trees.member(Property.Form.METHOD, Js.key("constructor"), function, false));
    return body;
  }

  /** Finds a constructor's own calls of {@code super}. */
  private static final class SuperCalls extends Rewriter {
    final List<Expr.Call> found = new ArrayList<>();

    @Override
    public Expr expr(Expr expr) {
      if (expr instanceof Expr.Call call && call.callee.kind == Kind.SUPER) {
        found.add(call);
      }
      return super.expr(expr);
    }

    @Override
    public void function(Function function) {
      if (function.arrow) {
        super.function(function);
      }
    }
  }
}
