package org.cjsify.lang.bizubee;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Bizubee expression or pattern. Long runs of operators and accesses are lists, not nests. */
sealed interface Expression {
  /** The byte offset of its first token. */
  int start();

  record Name(int start, String text) implements Expression {}

  /** {@code true}, {@code false}, {@code null}, {@code this} or {@code super}. */
  record Keyword(int start, Token kind) implements Expression {}

  record Numeral(int start, double value) implements Expression {}

  record Text(int start, String value) implements Expression {}

  /** A rich string, with one more text than it has parts. */
  record Template(int start, List<String> texts, List<Expression> parts) implements Expression {}

  /** Parentheses, which end a comparison chain or an optional chain. */
  record Group(int start, Expression inner) implements Expression {}

  record ArrayOf(int start, List<Expression> items) implements Expression {}

  /** {@code ...value}: a spread, or the rest of a pattern or parameter list. */
  record Spread(int start, Expression value) implements Expression {}

  record ObjectOf(int start, List<Entry> entries) implements Expression {}

  record ArrayPattern(int start, List<Expression> items) implements Expression {}

  record ObjectPattern(int start, List<Entry> entries) implements Expression {}

  /** {@code target = value} in a pattern or parameter list. */
  record Defaulted(int start, Expression target, Expression value) implements Expression {}

  /** A function; {@code bound} is for {@code =>}. An expression body is one return statement. */
  record Lambda(
      int start,
      List<Expression> parameters,
      boolean bound,
      boolean async,
      boolean generator,
      List<Statement> body)
      implements Expression {}

  record ClassOf(int start, @Nullable Expression parent, List<Member> members)
      implements Expression {}

  /** {@code ! not - + delete await}, or the postfix {@code ?}. */
  record Unary(int start, Token operator, Expression operand) implements Expression {}

  /** Any yield form; {@code mark} is the offset of its word or symbol. */
  record Yielding(int start, int mark, @Nullable Expression value, boolean delegates)
      implements Expression {}

  /** Operators that apply one after another, from the left. */
  record Infix(int start, Expression first, List<Link> links) implements Expression {}

  record Comparison(int start, Expression first, List<Link> links) implements Expression {}

  record Assignment(int start, Token operator, Expression target, Expression value)
      implements Expression {}

  /** Member accesses and calls. {@code new a.B(x).c} is {@code a} and three steps. */
  record Access(int start, Expression subject, List<Step> steps) implements Expression {}

  /** {@code $ statement}. */
  record ValueOf(int start, Statement statement) implements Expression {}

  /** An operator and its right operand. */
  record Link(Token operator, Expression operand) {}

  /** What a step does to the value before it. */
  enum Action {
    FIELD,
    ELEMENT,
    CALL,
    CONSTRUCT
  }

  /** A field has a name, an element one operand, and the others their arguments. */
  record Step(int start, Action action, boolean optional, String name, List<Expression> operands) {
    boolean isMember() {
      return action == Action.FIELD || action == Action.ELEMENT;
    }
  }

  /** A property's key. Unless computed, it is a name, a text or a numeral. */
  record PropertyKey(int start, Expression value, boolean computed) {
    /** The property's name, if it is written out as a word or string. */
    @Nullable String name() {
      if (computed) {
        return null;
      }
      if (value instanceof Name name) {
        return name.text();
      }
      return value instanceof Text text ? text.value() : null;
    }
  }

  /** A part of an object or object pattern. */
  record Entry(PropertyKey key, Expression value, boolean shorthand) {}

  /** What a member of a class is. {@code SHARED} is {@code name: value}. */
  enum Role {
    CONSTRUCTOR,
    METHOD,
    GETTER,
    SETTER,
    SHARED
  }

  record Member(int start, Role role, boolean isStatic, PropertyKey key, Expression value) {}
}
