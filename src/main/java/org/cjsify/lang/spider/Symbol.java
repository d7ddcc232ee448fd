package org.cjsify.lang.spider;

import org.jspecify.annotations.Nullable;

/** One declaration, or one {@code use}, of a name. */
final class Symbol {
  static final int INITIALISED = -1;

  final String name;
  final Scopes.Scope scope;

  /** Whether it comes from {@code use}, which declares nothing. */
  final boolean used;

  /** The symbol of the same name that was visible before this one. */
  @Nullable Symbol hidden;

  /** While its initialiser is being checked, the depth of functions that cannot see it yet. */
  int initialisingAt = INITIALISED;

  /**
   * Whether JavaScript's scoping would give it a use that belongs to another symbol, as in {@code
   * for node in node.children}. It then needs another name in the output.
   */
  boolean captures;

  Statement.@Nullable Imported imported;

  /** Whether it is declared by {@code fn name(…) extends Parent}. */
  boolean hasParent;

  /** Whether a method on its prototype calls one of its parent's. */
  boolean parentNeeded;

  Symbol(String name, Scopes.Scope scope, boolean used) {
    this.name = name;
    this.scope = scope;
    this.used = used;
  }
}
