package org.cjsify.lang.spider;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.lang.spider.Term.Chain;
import org.cjsify.lang.spider.Term.Entry;
import org.cjsify.lang.spider.Term.Link;
import org.cjsify.lang.spider.Term.Name;
import org.jspecify.annotations.Nullable;

/** The part of {@link Checker} that walks expressions. */
final class ExpressionChecker {
  private final Checker checker;
  private final Scopes scopes;
  private final Findings findings;
  private final List<Name> assigned = new ArrayList<>();

  ExpressionChecker(Checker checker, Scopes scopes, Findings findings) {
    this.checker = checker;
    this.scopes = scopes;
    this.findings = findings;
  }

  /** Runs once names are settled, since {@code ::name} may mean an import further down. */
  void finish() {
    for (Name name : assigned) {
      if (name.symbol != null && name.symbol.imported != null) {
        findings.add(name, "is imported, and cannot be assigned");
      }
    }
  }

  void checkAll(List<Term> terms) {
    for (int i = 0; i < terms.size(); i++) {
      check(terms.get(i));
    }
  }

  void check(@Nullable Term term) {
    if (term instanceof Name it) {
      scopes.refer(it);
    } else if (term instanceof Chain it) {
      chain(it);
    } else if (term instanceof Term.Infix it) {
      check(it.first());
      for (Term.Step step : it.steps()) {
        check(step.operand());
      }
    } else if (term instanceof Term.Assignment it) {
      assignment(it);
    } else if (term instanceof Term.Func it) {
      checker.functionExpression(it, null);
    } else if (term instanceof Term.Parenthesized it) {
      check(it.inner());
    } else if (term instanceof Term.Prefix it) {
      prefix(it);
    } else if (term instanceof Term.Postfix it) {
      operand(it.operator(), it.operand());
    } else if (term != null && !(term instanceof Term.Num || term instanceof Term.Str)) {
      rarer(term);
    }
  }

  private void rarer(Term term) {
    if (term instanceof Term.ArrayOf it) {
      checkAll(it.items());
    } else if (term instanceof Term.ObjectOf it) {
      object(it, null);
    } else if (term instanceof Term.Interpolation it) {
      checkAll(it.parts());
    } else if (term instanceof Term.Conditional it) {
      for (Term.Arm arm : it.arms()) {
        check(arm.value());
        check(arm.test());
      }
      check(it.otherwise());
    } else if (term instanceof Term.New it) {
      check(it.constructor());
      checkAll(it.arguments());
    } else if (term instanceof Term.Splat it) {
      check(it.value());
    } else if (term instanceof Term.Range it) {
      rangeLiteral(it);
    } else if (term instanceof Term.Comprehension it) {
      comprehension(it);
    } else if (term instanceof Term.Super it) {
      superMember(it, false);
    }
  }

  void caseTest(Term test) {
    if (!(test instanceof Term.Range range)) {
      check(test);
    } else if (range.from() == null && range.to() == null) {
      findings.add(range.start(), 2, "the range of a case needs at least one bound");
    } else {
      bounds(range);
    }
  }

  private void rangeLiteral(Term.Range range) {
    if (range.from() == null || range.to() == null) {
      findings.add(range.start(), 1, "a range needs both of its bounds");
    }
    bounds(range);
  }

  private void bounds(Term.Range range) {
    check(range.from());
    check(range.to());
  }

  private void chain(Chain chain) {
    if (chain.head().unwrapped() instanceof Term.Super head) {
      superMember(head, chain.links().get(0) instanceof Link.Call);
    } else {
      check(chain.head());
    }
    for (Link link : chain.links()) {
      if (link instanceof Link.Call it) {
        checkAll(it.arguments());
      } else if (link instanceof Link.Index it) {
        check(it.key());
      } else if (link instanceof Link.Slice it) {
        bounds(it.range());
      } else if (link instanceof Link.Curry it) {
        checkAll(it.arguments());
      }
    }
  }

  private void superMember(Term.Super term, boolean called) {
    Home home = checker.home();
    if (home == null) {
      findings.add(
          term.start(),
          "super".length(),
          "'super' is valid only in a function with 'extends', or in a method of its prototype");
      return;
    }
    home.members.add(term.name());
    if (called && home.owner != null) {
      home.owner.parentNeeded = true;
    }
  }

  private void comprehension(Term.Comprehension term) {
    Term.Turns turns = term.turns();
    check(turns.source());
    scopes.enter();
    scopes.declare(turns.first());
    if (turns.second() != null) {
      scopes.declare(turns.second());
    }
    check(term.element());
    check(term.filter());
    scopes.leave();
  }

  private void object(Term.ObjectOf object, @Nullable Symbol owner) {
    boolean hasPrototype = false;
    for (Entry entry : object.entries()) {
      if (entry.key() instanceof Term.Str key
          && key.value().equals("__proto__")
          && !entry.shorthand()
          && !entry.method()) {
        if (hasPrototype) {
          findings.add(key.start(), key.value().length(), "'__proto__' is given twice");
        }
        hasPrototype = true;
      }
      memberValue(entry.value(), owner);
    }
  }

  private void memberValue(Term value, @Nullable Symbol owner) {
    if (owner != null && value.unwrapped() instanceof Term.Func function) {
      checker.functionExpression(function, owner);
    } else {
      check(value);
    }
  }

  private void prefix(Term.Prefix term) {
    Token operator = term.operator();
    Term operand = term.operand().unwrapped();
    if ((operator == Token.AWAIT || operator == Token.LEFT_ARROW) && !checker.inAsync()) {
      String problem = "'" + operator.text + "' is valid only in an async function or 'go' block";
      findings.add(term.start(), operator.text.length(), problem);
    } else if (operator == Token.DELETE && operand instanceof Name name) {
      findings.add(name, "is a name; only a member can be deleted");
    } else if (operator == Token.DELETE && operand instanceof Term.Super) {
      findings.add(operand.start(), "super".length(), "a member of 'super' cannot be deleted");
    }
    operand(operator, operand);
  }

  private void operand(Token operator, Term operand) {
    if (operator == Token.INCREMENT || operator == Token.DECREMENT) {
      place(operand, false);
    } else {
      check(operand);
    }
  }

  private void assignment(Term.Assignment term) {
    if (term.operator() != Token.ASSIGN) {
      place(term.target(), false);
      check(term.value());
      return;
    }
    target(term.target(), true);
    if (term.value().unwrapped() instanceof Term.ObjectOf object) {
      object(object, prototypeOwner(term.target(), 1));
    } else {
      memberValue(term.value(), prototypeOwner(term.target(), 2));
    }
  }

  /** The {@code C} of {@code C.prototype} (one link) or {@code C.prototype.m} (two). */
  private @Nullable Symbol prototypeOwner(Term target, int links) {
    if (target instanceof Chain chain
        && chain.links().size() == links
        && chain.head() instanceof Name name
        && chain.links().get(0) instanceof Link.Member first
        && first.name().equals("prototype")
        && chain.last() instanceof Link.Member) {
      Symbol symbol = scopes.visible(name.text);
      return symbol != null && symbol.hasParent ? symbol : null;
    }
    return null;
  }

  /** The left of {@code =}, or a part of it. */
  private void target(Term target, boolean sliceAllowed) {
    if (target instanceof Term.ArrayOf array) {
      for (Term item : array.items()) {
        target(item, false);
      }
    } else if (target instanceof Term.ObjectOf object) {
      for (Entry entry : object.entries()) {
        target(entry.value(), false);
      }
    } else if (!(target instanceof Term.Hole)) {
      place(target, sliceAllowed);
    }
  }

  /** A name or member that is written to. */
  private void place(Term written, boolean sliceAllowed) {
    Term target = written.unwrapped();
    if (target instanceof Name name) {
      if (name.text.equals("eval") || name.text.equals("arguments")) {
        findings.add(name, "cannot be assigned");
      }
      assigned.add(name);
    } else {
      String obstacle = obstacle(target, sliceAllowed);
      if (obstacle != null) {
        findings.add(target.start(), 1, "cannot assign to " + obstacle);
      }
    }
    check(target);
  }

  private static @Nullable String obstacle(Term target, boolean sliceAllowed) {
    if (!(target instanceof Chain chain)) {
      return target instanceof Term.Super ? "a member of 'super'" : "this expression";
    }
    for (Link link : chain.links()) {
      if (link.soft()) {
        return "a chain with '?.' or '?('";
      }
    }
    Link last = chain.last();
    if (last instanceof Link.Slice) {
      return sliceAllowed ? null : "a slice, except directly with '='";
    }
    return last instanceof Link.Member || last instanceof Link.Index ? null : "a call";
  }
}
