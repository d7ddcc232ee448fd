package org.cjsify.js.scope;

import java.util.List;
import org.cjsify.js.ast.Scope;
import org.jspecify.annotations.Nullable;

/** A scope while the walk is inside it. */
final class Frame {
  final Scope scope;
  final @Nullable Frame parent;

  /** The frame that takes this one's {@code var} declarations. */
  final Frame function;

  /** Scopes are numbered as they open, so all that open while this one is open are inside it. */
  final int serial;

  /** The first reference that what is declared from now on can claim. */
  int firstReference;

  @Nullable Declaration lastDeclaration;

  /** In a function's frame: the names of the legacy functions in its blocks. */
  @Nullable List<Symbol> hoistable;

  Frame(@Nullable Frame parent, boolean isFunction, int serial, int firstReference) {
    this.scope = new Scope(parent == null ? null : parent.scope, isFunction);
    this.parent = parent;
    this.function = isFunction || parent == null ? this : parent.function;
    this.serial = serial;
    this.firstReference = firstReference;
  }
}
