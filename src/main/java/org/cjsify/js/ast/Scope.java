package org.cjsify.js.ast;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A region that declares variables. A file's top level is a function scope with no parent. */
public final class Scope {
  public final @Nullable Scope parent;
  public final List<Scope> children = new ArrayList<>();

  /** In the order of their first declarations. */
  public final List<Binding> bindings = new ArrayList<>(4);

  /** Whether {@code var} declarations stop here. */
  public final boolean isFunction;

  public boolean strict;

  /** Whether a direct {@code eval} stands here or in a scope below. */
  public boolean hasEval;

  public Scope(@Nullable Scope parent, boolean isFunction) {
    this.parent = parent;
    this.isFunction = isFunction;
    if (parent != null) {
      strict = parent.strict;
      parent.children.add(this);
    }
  }
}
