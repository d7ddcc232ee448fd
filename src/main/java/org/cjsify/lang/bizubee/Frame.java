package org.cjsify.lang.bizubee;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.build.FreshNames;
import org.cjsify.js.build.Js;
import org.jspecify.annotations.Nullable;

/** One function of the output, or its top level: the temporaries and labels that it needs. */
final class Frame {
  /** Where a frame's {@code this}, {@code super} and {@code arguments} come from. */
  enum Style {
    /** All are its own. */
    OWN,
    /** An arrow: all are those of the frame outside. */
    ARROW,
    /** A {@code =>} function that no arrow can express. Only {@code arguments} is its own. */
    BOUND,
    /** A generator that stands for a part of the function outside, and borrows them all. */
    BORROWING
  }

  /** Something that a frame lends to the functions inside it that are not arrows. */
  enum Loan {
    THIS("this"),
    ARGUMENTS("arguments"),
    SUPER_MEMBER("super"),
    SUPER_CALL("construct");

    final String hint;

    Loan(String hint) {
      this.hint = hint;
    }
  }

  /** A {@code $} expression that runs in line: a return sets its result and leaves its label. */
  record Exit(String result, String label) {}

  /** The frame that lends {@code this} and {@code super}; null where they work as written. */
  final @Nullable Frame thisLender;

  final @Nullable Frame argumentsLender;

  /** Whether {@code this} here is that of the top level. */
  final boolean hasTopThis;

  final List<String> temporaries = new ArrayList<>(0);

  /** The name under which it lends each thing. */
  final Map<Loan, String> loans = new LinkedHashMap<>();

  /** The labels of the open loops, outermost first. One that nothing jumps to has none. */
  final List<@Nullable String> loops = new ArrayList<>(0);

  boolean async;
  boolean generator;
  boolean inParameters;
  boolean inPattern;

  @Nullable Exit exit;
  @Nullable Inliner inliner;

  /** The top level. */
  Frame() {
    thisLender = null;
    argumentsLender = null;
    hasTopThis = true;
  }

  Frame(Frame outer, Style style) {
    hasTopThis = style != Style.OWN && outer.hasTopThis;
    thisLender =
        switch (style) {
          case OWN -> null;
          case ARROW -> outer.thisLender;
          case BOUND, BORROWING -> outer.thisLender == null ? outer : outer.thisLender;
        };
    argumentsLender =
        switch (style) {
          case OWN, BOUND -> null;
          case ARROW -> outer.argumentsLender;
          case BORROWING -> outer.argumentsLender == null ? outer : outer.argumentsLender;
        };
  }

  String temporary(FreshNames fresh, String hint) {
    String name = fresh.next(hint);
    temporaries.add(name);
    return name;
  }

  Expr lend(FreshNames fresh, Loan loan) {
    String name = loans.get(loan);
    if (name == null) {
      name = fresh.next(loan.hint);
      loans.put(loan, name);
    }
    return Js.id(name);
  }
}
