package org.cjsify.lang.spider;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Spider expression. Runs of operators, suffixes and conditionals are lists, not nests. */
sealed interface Term {
  /** The byte offset of its first token. */
  int start();

  /** The expression inside any parentheses. */
  default Term unwrapped() {
    return this;
  }

  /** A name that is declared, read or written. */
  final class Name implements Term {
    private final int start;
    final int end;
    final String text;

    /** Whether it is written after {@code ::}. */
    final boolean unchecked;

    /** What declares it, once names are checked; null for a global. */
    @Nullable Symbol symbol;

    Name(int start, int end, String text, boolean unchecked) {
      this.start = start;
      this.end = end;
      this.text = text;
      this.unchecked = unchecked;
    }

    @Override
    public int start() {
      return start;
    }
  }

  /** {@code true}, {@code false}, {@code null}, {@code undefined} or {@code this}. */
  record Keyword(int start, Token word) implements Term {}

  record Num(int start, double value) implements Term {}

  record Str(int start, String value) implements Term {}

  record Regex(int start, String pattern, String flags) implements Term {}

  /** A string's texts and inserted values, in order. The first is a text, if an empty one. */
  record Interpolation(int start, List<Term> parts) implements Term {}

  record Super(int start, int nameStart, String name) implements Term {}

  record Parenthesized(int start, Term inner) implements Term {
    @Override
    public Term unwrapped() {
      return inner.unwrapped();
    }
  }

  /** An array literal or pattern. */
  record ArrayOf(int start, List<Term> items) implements Term {}

  record Hole(int start) implements Term {}

  /** An object literal or pattern. */
  record ObjectOf(int start, List<Entry> entries) implements Term {}

  /** A member of an object. Its key is a {@link Str} or a {@link Num}. */
  record Entry(Term key, boolean quoted, Term value, boolean shorthand, boolean method) {}

  /** A range, as a literal, a slice or the test of a case. */
  record Range(int start, @Nullable Term from, boolean inclusive, @Nullable Term to)
      implements Term {}

  /** The head of a {@code for in} or {@code for of}. */
  record Turns(Name first, @Nullable Name second, boolean keys, Term source) {}

  record Comprehension(int start, Term element, Turns turns, @Nullable Term filter)
      implements Term {}

  /** Any function. An expression for a body is held as a return statement. */
  record Func(int start, Signature signature, @Nullable Parent parent, List<Statement> body)
      implements Term {}

  /** How a function is introduced; {@code lexical} means {@code =>}. */
  record Signature(
      @Nullable Name name, List<Parameter> parameters, boolean async, boolean lexical) {}

  record Parameter(Name name, @Nullable Term fallback, boolean splat) {}

  /** What follows {@code extends}. */
  record Parent(Term constructor, List<Term> arguments) {
    /** The first name of a plain path such as {@code lib.Base}, which may be written twice. */
    @Nullable Name root() {
      Term head = constructor;
      if (constructor instanceof Chain chain) {
        for (Link link : chain.links()) {
          if (!(link instanceof Link.Member)) {
            return null;
          }
        }
        head = chain.head();
      }
      return head instanceof Name name && !name.text.equals("arguments") ? name : null;
    }
  }

  record New(int start, Term constructor, List<Term> arguments) implements Term {}

  /** An argument with three dots after it. */
  record Splat(int start, Term value) implements Term {}

  /** An operand and one or more suffixes. */
  record Chain(int start, Term head, List<Link> links) implements Term {
    Link last() {
      return links.get(links.size() - 1);
    }

    /** The chain before its last suffix. */
    Term withoutLast() {
      return links.size() == 1 ? head : new Chain(start, head, links.subList(0, links.size() - 1));
    }
  }

  /** A suffix in a {@link Chain}. */
  sealed interface Link {
    /** Whether it may skip the rest of the chain. */
    default boolean soft() {
      return false;
    }

    record Member(int nameStart, String name, boolean soft) implements Link {}

    record Index(Term key) implements Link {}

    record Slice(Range range) implements Link {}

    record Call(List<Term> arguments, boolean soft) implements Link {}

    record Curry(List<Term> arguments) implements Link {}
  }

  /** A prefix operator. A {@code <-} holds the call of {@code get}, which it awaits. */
  record Prefix(int start, Token operator, Term operand) implements Term {}

  record Postfix(int start, Token operator, Term operand) implements Term {}

  /** Operands joined by operators of one level. */
  record Infix(int start, Term first, List<Step> steps) implements Term {}

  record Step(Token operator, Term operand) {}

  /** {@code a if b else c if d else otherwise}. */
  record Conditional(int start, List<Arm> arms, Term otherwise) implements Term {}

  record Arm(Term value, Term test) {}

  record Assignment(int start, Term target, Token operator, Term value) implements Term {}
}
