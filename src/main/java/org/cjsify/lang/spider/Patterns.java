package org.cjsify.lang.spider;

import java.util.List;

/** Looks into array and object literals that stand as patterns. */
final class Patterns {
  private Patterns() {}

  /** Adds the names that a {@code var} target declares, and refuses anything else in it. */
  static void collectNames(Term target, List<Term.Name> names) {
    if (target instanceof Term.Name name && !name.unchecked) {
      names.add(name);
    } else if (target instanceof Term.ArrayOf array) {
      for (Term item : array.items()) {
        collectNames(item, names);
      }
    } else if (target instanceof Term.ObjectOf object) {
      for (Term.Entry entry : object.entries()) {
        collectNames(entry.value(), names);
      }
    } else if (!(target instanceof Term.Hole)) {
      throw new Mistake(
          target.start(), target.start(), "a 'var' pattern may hold only names and patterns");
    }
  }
}
