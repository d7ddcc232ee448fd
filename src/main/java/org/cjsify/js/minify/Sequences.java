package org.cjsify.js.minify;

import java.util.ArrayList;
import org.cjsify.js.ast.Expr;
import org.jspecify.annotations.Nullable;

/** Comma expressions, kept flat. */
final class Sequences {
  private Sequences() {}

  /** {@code first, second}. A sequence grows in place, so that joining many stays linear. */
  static Expr join(@Nullable Expr first, Expr second) {
    if (first == null) {
      return second;
    }
    Expr.Sequence joined;
    if (first instanceof Expr.Sequence sequence) {
      joined = sequence;
    } else {
      joined = new Expr.Sequence(new ArrayList<>());
      joined.items.add(first);
    }
    if (second instanceof Expr.Sequence more) {
      joined.items.addAll(more.items);
    } else {
      joined.items.add(second);
    }
    return joined;
  }

  static @Nullable Expr joinEffects(@Nullable Expr first, @Nullable Expr second) {
    return second == null ? first : join(first, second);
  }

  /** The item that gives {@code expr} its value. */
  static Expr last(Expr expr) {
    return expr instanceof Expr.Sequence sequence
        ? sequence.items.get(sequence.items.size() - 1)
        : expr;
  }

  /** {@code expr} with {@code value} in place of {@link #last}. */
  static Expr withLast(Expr expr, Expr value) {
    if (!(expr instanceof Expr.Sequence sequence)) {
      return value;
    }
    sequence.items.remove(sequence.items.size() - 1);
    return join(sequence, value);
  }
}
