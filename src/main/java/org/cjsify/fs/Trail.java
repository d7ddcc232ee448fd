package org.cjsify.fs;

import java.util.ArrayList;
import java.util.List;

/** The facts that one piece of work has relied on. It belongs to one thread. */
public final class Trail {
  private final List<Fact> facts = new ArrayList<>(16);

  /** How many more links the path now being followed may pass. */
  int linksLeft;

  @SuppressWarnings("ReferenceEquality")
  void add(Fact fact) {
    if (fact.takenBy != this) {
      fact.takenBy = this;
      facts.add(fact);
    }
  }

  public List<Fact> facts() {
    return facts;
  }
}
