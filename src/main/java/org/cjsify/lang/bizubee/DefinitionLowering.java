package org.cjsify.lang.bizubee;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.ClassBody;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Kind;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.ast.Property;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.cjsify.lang.bizubee.Expression.ClassOf;
import org.cjsify.lang.bizubee.Expression.Lambda;
import org.cjsify.lang.bizubee.Expression.Member;
import org.cjsify.lang.bizubee.Expression.Role;
import org.cjsify.lang.bizubee.Expression.ValueOf;
import org.cjsify.lang.bizubee.Statement.Do;
import org.jspecify.annotations.Nullable;

/** Lowers the forms that have a body: functions, classes and {@code $} expressions. */
final class DefinitionLowering {
  private final Lowering lowering;

  DefinitionLowering(Lowering lowering) {
    this.lowering = lowering;
  }

  Expr.FunctionExpr function(Lambda source) {
    Frame.Style style = style(source);
    Frame outer = enter(style);
    Frame frame = lowering.frame;
    frame.async = source.async();
    frame.generator = source.generator();
    frame.inParameters = true;
    List<Expr> parameters = lowering.expressions.targets(source.parameters());
    frame.inParameters = false;
    Expr.FunctionExpr function = leave(outer, parameters, lowering.statements.list(source.body()));
    function.function.arrow = style == Frame.Style.ARROW;
    return Js.at(source.start(), function);
  }

  private Frame.Style style(Lambda source) {
    if (!source.bound()) {
      return Frame.Style.OWN;
    }
    boolean fitsArrow = !source.generator() && !lowering.facts.readsArguments.get(source.start());
    return fitsArrow ? Frame.Style.ARROW : Frame.Style.BOUND;
  }

  /** Starts a frame, and gives the one to go back to. */
  private Frame enter(Frame.Style style) {
    Frame outer = lowering.frame;
    lowering.frame = new Frame(outer, style);
    return outer;
  }

  private Expr.FunctionExpr leave(Frame outer, List<Expr> parameters, List<Stmt> body) {
    Expr.FunctionExpr function = Js.function(parameters, lowering.complete(body));
    function.function.async = lowering.frame.async;
    function.function.generator = lowering.frame.generator;
    lowering.frame = outer;
    return function;
  }

  /** Leaves a frame that has no parameters, and calls it on the spot. */
  private Expr leaveAndCall(Frame outer, List<Stmt> body) {
    Expr.FunctionExpr function = leave(outer, Js.exprs(), body);
    function.function.arrow = !function.function.generator;
    return Js.call(function);
  }

  /** A value that brings its own temporaries, if it needs any. */
  Expr isolated(Expression source, @Nullable String name) {
    Frame outer = enter(Frame.Style.ARROW);
    Expr value = lowering.expressions.named(source, name);
    if (lowering.frame.temporaries.isEmpty() && lowering.frame.loans.isEmpty()) {
      lowering.frame = outer;
      return value;
    }
    return leaveAndCall(outer, Js.stmts(Js.returns(name == null ? value : withName(value, name))));
  }

  Expr valueExpression(ValueOf source) {
    Statement statement = source.statement();
    List<Statement> body = statement instanceof Do block ? block.body() : List.of(statement);
    if (!lowering.facts.suspends.get(source.start())) {
      Frame outer = enter(Frame.Style.ARROW);
      return leaveAndCall(outer, lowering.statements.list(body));
    }
    return lowering.frame.inPattern ? delegated(body) : inline(body);
  }

  /** A {@code $} that suspends runs in its own function's frame, so that it adds no suspension. */
  private Expr inline(List<Statement> source) {
    Frame frame = lowering.frame;
    Frame.Exit outer = frame.exit;
    Frame.Exit exit = new Frame.Exit(lowering.temporary("value"), lowering.fresh.next("done"));
    frame.exit = exit;
    List<Stmt> body = lowering.statements.list(source);
    frame.exit = outer;
    body.add(Js.statement(Js.assign(Js.id(exit.result()), Js.undefined())));
    if (frame.inliner == null) {
      frame.inliner = new Inliner(frame, lowering.fresh);
    }
    return frame.inliner.placeholder(
        exit.result(), new Stmt.Labeled(exit.label(), new Stmt.Block(body)));
  }

  /**
   * No statement can run in the middle of a pattern, so there a {@code $} is a function. It gives
   * its value in an array, so that a promise is not awaited.
   */
  private Expr delegated(List<Statement> source) {
    Frame outer = enter(lowering.frame.generator ? Frame.Style.BORROWING : Frame.Style.ARROW);
    lowering.frame.async = outer.async;
    lowering.frame.generator = outer.generator;
    Expr value = Js.array(inline(source));
    Expr box =
        outer.generator
            ? new Expr.Yield(leaveAndCall(outer, Js.stmts(Js.returns(value))), true)
            : leaveAndAwait(outer, value);
    return new Expr.Index(box, Js.number(0));
  }

  /** Leaves an async frame that computes {@code box}, calls it, and waits unless it has ended. */
  private Expr leaveAndAwait(Frame outer, Expr box) {
    String ended = outer.temporary(lowering.fresh, "ended");
    String pending = outer.temporary(lowering.fresh, "pending");
    Expr call = leaveAndCall(outer, Js.stmts(Js.returns(Lowering.keep(ended, box))));
    return Js.sequence(
        Lowering.keep(ended, Js.undefined()),
        Lowering.keep(pending, call),
        Js.binary(Js.id(ended), Operator.OR, new Expr.Await(Js.id(pending))));
  }

  /** A class as a value, which JavaScript would give the inferred {@code name}. */
  Expr classValue(ClassOf source, @Nullable String name) {
    Expr bare = Js.at(source.start(), new Expr.ClassExpr(classBody(source)));
    Expr sharing = share(name == null ? bare : withName(bare, name), source);
    return sharing == null ? bare : sharing;
  }

  /** Names a function or class that will not stand where JavaScript would infer the name. */
  private static Expr withName(Expr value, String name) {
    if (value.kind != Kind.FUNCTION && value.kind != Kind.CLASS) {
      return value;
    }
    Property property = new Property(Property.Form.VALUE, Js.string(name), value);
    property.computed = true;
    return new Expr.Index(Js.object(property), Js.string(name));
  }

  /** A class without its {@code name: value} members. */
  ClassBody classBody(ClassOf source) {
    Expr parent = source.parent() == null ? null : lowering.expressions.value(source.parent());
    List<Property> members = new ArrayList<>(source.members().size());
    for (Member member : source.members()) {
      if (member.role() != Role.SHARED) {
        Property property = lowering.expressions.property(form(member.role()), member.key());
        property.value = function((Lambda) member.value());
        property.isStatic = member.isStatic();
        property.start = member.start();
        members.add(property);
      }
    }
    return new ClassBody(null, parent, members);
  }

  private static Property.Form form(Role role) {
    return switch (role) {
      case GETTER -> Property.Form.GETTER;
      case SETTER -> Property.Form.SETTER;
      default -> Property.Form.METHOD;
    };
  }

  /** The call that gives a class its {@code name: value} members, or null if it has none. */
  @Nullable Expr share(Expr target, ClassOf source) {
    Expr.ObjectLiteral values = Js.object();
    for (Member member : source.members()) {
      if (member.role() == Role.SHARED) {
        Property property = lowering.expressions.property(Property.Form.VALUE, member.key());
        property.value = lowering.expressions.named(member.value(), member.key().name());
        // Written plainly, this key would set the prototype of the object that carries the values.
        property.computed |= "__proto__".equals(member.key().name());
        values.properties.add(property);
      }
    }
    if (values.properties.isEmpty()) {
      return null;
    }
    return Js.at(source.start(), Js.call(lowering.helpers.use(Helpers.SHARE), target, values));
  }
}
