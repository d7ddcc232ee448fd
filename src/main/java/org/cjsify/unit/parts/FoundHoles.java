package org.cjsify.unit.parts;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.js.ast.Node;
import org.cjsify.js.print.Spans;
import org.jspecify.annotations.Nullable;

/** The holes of a module as nodes, whose ranges are not known until the code is written. */
final class FoundHoles {
  /** A hole that covers {@code node}, or only as far as the start of {@code until}. */
  record Hole(Node node, @Nullable Node until, int flags, int operand) {}

  final List<Hole> all = new ArrayList<>();

  /** {@link Holes#DEFERRED} while the walk is inside a function. */
  int deferred;

  private final Spans spans;

  FoundHoles(Spans spans) {
    this.spans = spans;
  }

  void add(Node node, int flags, int operand) {
    spans.mark(node);
    all.add(new Hole(node, null, flags | deferred, operand));
  }

  void addUntil(Node node, Node until, int flags, int operand) {
    spans.mark(node);
    spans.mark(until);
    all.add(new Hole(node, until, flags | deferred, operand));
  }
}
