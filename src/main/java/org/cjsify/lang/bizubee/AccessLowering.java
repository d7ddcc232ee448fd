package org.cjsify.lang.bizubee;

import java.util.List;
import java.util.Objects;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.build.Js;
import org.cjsify.lang.bizubee.Expression.Access;
import org.cjsify.lang.bizubee.Expression.Action;
import org.cjsify.lang.bizubee.Expression.Keyword;
import org.cjsify.lang.bizubee.Expression.Name;
import org.cjsify.lang.bizubee.Expression.Step;

/** Lowers member accesses, calls and {@code new}, with their optional forms. */
final class AccessLowering {
  private final Lowering lowering;

  AccessLowering(Lowering lowering) {
    this.lowering = lowering;
  }

  /**
   * The value of an access, or its deletion. JavaScript's optional chains cannot hold a {@code
   * new}, so the optional steps up to one become explicit tests.
   */
  Expr value(Access access, boolean deletes) {
    List<Step> steps = access.steps();
    int construct = constructIndex(steps);
    int next = borrowsSuper(access) ? 1 : 0;
    Expr value = next == 1 ? borrowedSuper(access) : subject(access.subject());
    Expr skipped = null;
    for (; next <= construct; next++) {
      Step step = steps.get(next);
      if (step.optional()) {
        String subject = lowering.temporary("subject");
        Expr missing = Js.isNullish(Lowering.keep(subject, value));
        skipped = skipped == null ? missing : Js.binary(skipped, Operator.OR, missing);
        value = Js.at(access.subject().start(), Js.id(subject));
      }
      value = step(value, step, Expr.Chain.NONE);
    }
    value = chain(value, access, next);
    if (deletes) {
      value = Js.unary(Operator.DELETE, value);
    }
    return skipped == null
        ? value
        : Js.conditional(skipped, deletes ? Js.bool(true) : Js.undefined(), value);
  }

  private static int constructIndex(List<Step> steps) {
    int index = 0;
    while (index < steps.size() && steps.get(index).isMember()) {
      index++;
    }
    return index < steps.size() && steps.get(index).action() == Action.CONSTRUCT ? index : -1;
  }

  private Expr chain(Expr subject, Access access, int from) {
    Expr value = subject;
    Expr.Chain plain = Expr.Chain.NONE;
    for (int i = from; i < access.steps().size(); i++) {
      Step step = access.steps().get(i);
      Expr.Chain role = step.optional() ? Expr.Chain.OPTIONAL : plain;
      if (step.optional()) {
        plain = Expr.Chain.CONTINUED;
      }
      if (i == 1
          && step.action() == Action.CALL
          && borrowsSuper(access)
          && access.steps().get(0).isMember()) {
        value = callWithThis(value, step, role, plain);
      } else {
        value = step(value, step, role);
      }
    }
    return value;
  }

  private Expr step(Expr subject, Step step, Expr.Chain role) {
    switch (step.action()) {
      case FIELD -> {
        Expr.Member member = Js.member(subject, step.name());
        member.nameStart = step.start();
        member.chain = role;
        return Js.at(subject.start, member);
      }
      case ELEMENT -> {
        Expr.Index index =
            new Expr.Index(subject, lowering.expressions.value(step.operands().get(0)));
        index.chain = role;
        return Js.at(subject.start, index);
      }
      case CALL -> {
        Expr.Call call = new Expr.Call(subject, lowering.expressions.values(step.operands()));
        call.chain = role;
        return Js.at(subject.start, call);
      }
      default -> {
        return Js.at(
            step.start(), new Expr.New(subject, lowering.expressions.values(step.operands())));
      }
    }
  }

  private Expr subject(Expression subject) {
    if (isSuper(subject)) {
      return Js.at(subject.start(), new Expr.Super());
    }
    if (subject instanceof Name name && isKnownToBundler(name.text())) {
      return lowering.identifier(name);
    }
    return lowering.expressions.value(subject);
  }

  /** The bundler finds {@code require(...)} and its like by their shape, which must stay. */
  private static boolean isKnownToBundler(String name) {
    return name.equals("require") || name.equals("module") || name.equals("process");
  }

  private static boolean isSuper(Expression subject) {
    return subject instanceof Keyword keyword && keyword.kind() == Token.SUPER;
  }

  private boolean borrowsSuper(Access access) {
    return lowering.frame.thisLender != null && isSuper(access.subject());
  }

  /** {@code super} and its first step, in a function where JavaScript allows no such word. */
  private Expr borrowedSuper(Access access) {
    Frame lender = Objects.requireNonNull(lowering.frame.thisLender);
    Step step = access.steps().get(0);
    int start = access.subject().start();
    List<Expr> operands = lowering.expressions.values(step.operands());
    if (step.action() == Action.CALL) {
      return Js.at(
          start, new Expr.Call(lender.lend(lowering.fresh, Frame.Loan.SUPER_CALL), operands));
    }
    Expr key = operands.isEmpty() ? Js.at(step.start(), Js.string(step.name())) : operands.get(0);
    Expr reference = Js.call(lender.lend(lowering.fresh, Frame.Loan.SUPER_MEMBER), key);
    return Js.at(start, Js.member(reference, "value"));
  }

  private Expr callWithThis(Expr method, Step step, Expr.Chain role, Expr.Chain plain) {
    Expr.Member callee = Js.member(method, "call");
    callee.chain = role;
    Expr.Call call = Js.call(callee, lowering.thisValue(step.start()));
    call.arguments.addAll(lowering.expressions.values(step.operands()));
    call.chain = plain;
    return Js.at(method.start, call);
  }
}
