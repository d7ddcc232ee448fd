package org.cjsify.js.parse;

import org.jspecify.annotations.Nullable;

/** A label round the statement being read, and through {@link #outer} the rest of them. */
final class Label {
  final String name;
  final @Nullable Label outer;

  /** Where the labelled statement starts, past any further labels. */
  int bodyStart;

  boolean loop;

  Label(String name, @Nullable Label outer) {
    this.name = name;
    this.outer = outer;
  }

  static @Nullable Label find(@Nullable Label innermost, String name) {
    Label label = innermost;
    while (label != null && !label.name.equals(name)) {
      label = label.outer;
    }
    return label;
  }
}
