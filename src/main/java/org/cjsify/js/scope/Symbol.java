package org.cjsify.js.scope;

import org.cjsify.js.ast.Binding;
import org.jspecify.annotations.Nullable;

/** What is known of one name at the current point of the walk. */
final class Symbol {
  final String name;

  /** Its declarations in the open scopes, innermost first. */
  @Nullable Declaration innermost;

  /** The latest of its {@link References} that no closed scope has claimed. */
  int lastReference = References.NONE;

  /** Functions of this name in blocks, latest first, that may yet be hoisted out of them. */
  @Nullable Declaration hoistable;

  /** Its binding at the top level, or its free one; known when the walk ends. */
  @Nullable Binding outermost;

  /** Whether any function has it for a parameter. */
  boolean namesParameter;

  Symbol(String name) {
    this.name = name;
  }
}
