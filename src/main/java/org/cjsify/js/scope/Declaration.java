package org.cjsify.js.scope;

import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.jspecify.annotations.Nullable;

/** A binding while its scope is open. */
final class Declaration {
  final Symbol symbol;
  final Frame frame;
  final Binding binding;

  /** The first reference that can mean it. Parameters' defaults do not see the body's names. */
  final int firstReference;

  /** The declaration of the same name that this one hides. */
  @Nullable Declaration outer;

  /** The declaration before it in the same scope. */
  @Nullable Declaration sibling;

  /** The next in {@link Symbol#hoistable}. */
  @Nullable Declaration earlierHoistable;

  /** Whether it forbids a {@code var} of its name in its scope and those below. */
  boolean lexical;

  /** Whether it is a plain function in a block of sloppy code, which may be declared again. */
  boolean legacyFunction;

  /** The name of that function; or, for a {@code var}, of such a function that assigns to it. */
  Expr.@Nullable Identifier blockFunction;

  /** The {@link Frame#serial} of the newest scope when a {@code var} last named it. */
  int lastVarSerial = -1;

  Declaration(Symbol symbol, Frame frame, Binding binding) {
    this.symbol = symbol;
    this.frame = frame;
    this.binding = binding;
    this.firstReference = frame.firstReference;
  }
}
