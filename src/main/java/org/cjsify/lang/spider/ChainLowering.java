package org.cjsify.lang.spider;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Operator;
import org.cjsify.js.build.Js;
import org.cjsify.lang.spider.Term.Link;
import org.jspecify.annotations.Nullable;

/**
 * Lowers an operand with suffixes. JavaScript's {@code ?.} serves for Spider's, but it has nothing
 * like {@code ?(}, so up to the last of those the chain becomes {@code skip || skip ? void 0 :
 * rest}.
 */
final class ChainLowering {
  private final Lowering file;

  ChainLowering(Lowering file) {
    this.file = file;
  }

  /** The chain's value, or with {@code deleting} the outcome of deleting it. */
  Expr lower(Term.Chain chain, boolean deleting) {
    return new Builder(chain).build(deleting);
  }

  Expr sliceStart(Term.Range range) {
    return range.from() == null ? Js.number(0) : file.expressions.lower(range.from());
  }

  /** The second argument of {@code slice}. */
  Expr sliceEnd(Term.Range range) {
    Term to = range.to();
    if (to == null) {
      return Js.undefined();
    }
    if (!range.inclusive()) {
      return file.expressions.lower(to);
    }
    return to instanceof Term.Num last
        ? Js.at(last.start(), Js.number(last.value() + 1))
        : file.names.call(Helper.THROUGH, file.expressions.lower(to));
  }

  /** The state of one chain, from its head to its end. */
  private final class Builder {
    private final int start;
    private final List<Link> links;
    private final Term head;
    private final int lastSoftCall;
    private final String subject;
    private Expr value;

    /** When the chain is to be skipped. */
    private @Nullable Expr skip;

    /** The {@code this} of the next link, if that is a call and cannot find it by itself. */
    private @Nullable Expr receiver;

    private boolean optional;

    private Builder(Term.Chain written) {
      Term.Chain chain = joined(written);
      start = chain.start();
      links = chain.links();
      head = chain.head().unwrapped();
      lastSoftCall = lastSoftCall(links);
      subject = lastSoftCall < 0 ? "" : file.temporary();
      if (head instanceof Term.Super member && links.get(0) instanceof Link.Call) {
        value = file.functions.superMember(member, true);
        receiver = file.names.id("self");
      } else {
        value = headValue(file, head, links.get(0));
      }
    }

    private Expr build(boolean deleting) {
      for (int i = 0; i < links.size(); i++) {
        add(i);
        Js.at(start, value);
      }
      if (lastSoftCall >= 0) {
        file.release();
      }
      Expr result = deleting ? Js.unary(Operator.DELETE, value) : value;
      return skip == null
          ? result
          : Js.conditional(skip, deleting ? Js.bool(true) : Js.undefined(), result);
    }

    private void add(int index) {
      Link link = links.get(index);
      if (link instanceof Link.Member member) {
        member(member, index);
      } else if (link instanceof Link.Call call) {
        call(call, index == 0 && head instanceof Term.Name);
      } else if (link instanceof Link.Index key) {
        keepReceiver(index);
        Expr.Index access = new Expr.Index(value, file.expressions.lower(key.key()));
        access.chain = part();
        value = access;
      } else if (link instanceof Link.Slice slice) {
        slice(slice.range());
      } else if (link instanceof Link.Curry curry) {
        Expr.Call bind = file.names.call(Helper.CURRY, value);
        bind.arguments.addAll(file.expressions.all(curry.arguments()));
        value = bind;
      }
    }

    private void member(Link.Member link, int index) {
      boolean guarded = link.soft() && index < lastSoftCall;
      if (guarded) {
        skipIf(Js.isNullish(Js.assign(Js.id(subject), value)));
        value = Js.id(subject);
      }
      keepReceiver(index);
      access(link.name(), link.nameStart(), link.soft() && !guarded);
    }

    private void access(String name, int nameStart, boolean soft) {
      Expr.Member access = Js.member(value, name);
      access.nameStart = nameStart;
      access.chain = soft ? Expr.Chain.OPTIONAL : part();
      optional |= soft;
      value = access;
    }

    /** Saves the object of an access that a soft call follows. */
    private void keepReceiver(int index) {
      if (index < lastSoftCall && links.get(index + 1) instanceof Link.Call call && call.soft()) {
        if (!(value instanceof Expr.Identifier name && name.name.equals(subject))) {
          value = Js.assign(Js.id(subject), value);
        }
        receiver = Js.id(subject);
      }
    }

    private void call(Link.Call link, boolean ofName) {
      if (link.soft() && ofName && value instanceof Expr.Identifier name) {
        // A name is written twice, so that it need not exist and require stays recognisable.
        skipUnlessFunction(Js.at(name.start, Js.id(name.name)));
      } else if (link.soft()) {
        // It is read before any argument can reuse the variable.
        String callee = file.temporary();
        file.release();
        skipUnlessFunction(Js.assign(Js.id(callee), value));
        value = Js.id(callee);
      } else if (ofName && value instanceof Expr.Member) {
        // An imported function is not called as a method of its module.
        value = Js.sequence(Js.number(0), value);
      }
      List<Expr> arguments = file.expressions.all(link.arguments());
      if (receiver != null) {
        arguments.add(0, receiver);
        receiver = null;
        value = Js.member(value, "call");
      }
      invoke(arguments);
    }

    private void slice(Term.Range range) {
      access("slice", range.start(), false);
      invoke(
          range.to() == null
              ? Js.exprs(sliceStart(range))
              : Js.exprs(sliceStart(range), sliceEnd(range)));
    }

    private void invoke(List<Expr> arguments) {
      Expr.Call call = new Expr.Call(value, arguments);
      call.chain = part();
      value = call;
    }

    private void skipUnlessFunction(Expr callee) {
      Expr type = Js.unary(Operator.TYPEOF, callee);
      skipIf(Js.binary(type, Operator.STRICT_NOT_EQUAL, Js.string("function")));
    }

    private void skipIf(Expr test) {
      skip = skip == null ? test : Js.binary(skip, Operator.OR, test);
    }

    private Expr.Chain part() {
      return optional ? Expr.Chain.CONTINUED : Expr.Chain.NONE;
    }
  }

  private static Expr headValue(Lowering file, Term head, Link first) {
    return first instanceof Link.Member && first.soft()
        ? file.expressions.lenient(head)
        : file.expressions.lower(head);
  }

  /** Reads {@code (o.m)?()} as {@code o.m?()}, which means the same and shows the receiver. */
  private static Term.Chain joined(Term.Chain chain) {
    if (chain.links().get(0) instanceof Link.Call call
        && call.soft()
        && chain.head().unwrapped() instanceof Term.Chain inner) {
      List<Link> links = new ArrayList<>(inner.links());
      links.addAll(chain.links());
      return joined(new Term.Chain(chain.start(), inner.head(), links));
    }
    return chain;
  }

  private static int lastSoftCall(List<Link> links) {
    int index = links.size() - 1;
    while (index >= 0 && !(links.get(index) instanceof Link.Call call && call.soft())) {
      index--;
    }
    return index;
  }
}
