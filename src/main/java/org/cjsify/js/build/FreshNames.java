package org.cjsify.js.build;

import java.util.HashSet;
import java.util.Set;

/** Invents names for one file that differ from the program's own and from each other. */
public final class FreshNames {
  private final Set<String> used;
  private final Set<String> invented = new HashSet<>();
  private int counter;

  /** {@code used} holds every name that the program declares or reads. It is kept, not copied. */
  public FreshNames(Set<String> used) {
    this.used = used;
  }

  /** A new name such as {@code _hint} or {@code _hint2}. */
  public String next(String hint) {
    String name = "_" + hint;
    while (used.contains(name) || !invented.add(name)) {
      name = "_" + hint + ++counter;
    }
    return name;
  }
}
