package org.cjsify.lang.spider;

import org.jspecify.annotations.Nullable;

/** Keeps the mistake that comes first in the text, since checks do not all run in that order. */
final class Findings {
  private @Nullable Mistake first;

  void add(Mistake mistake) {
    if (first == null || mistake.start < first.start) {
      first = mistake;
    }
  }

  void add(int start, int length, String problem) {
    add(new Mistake(start, start + length, problem));
  }

  /** Adds {@code 'name' problem}. */
  void add(Term.Name name, String problem) {
    add(new Mistake(name.start(), name.end, "'" + name.text + "' " + problem));
  }

  void throwFirst() {
    if (first != null) {
      throw first;
    }
  }
}
