package org.cjsify.lang.spider;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A function that gives {@code super} its meaning: one with a parent, or a method of one. */
final class Home {
  /** For a method, the constructor whose prototype holds it. */
  final @Nullable Symbol owner;

  /** The names that follow {@code super} in it. */
  final Set<String> members = new LinkedHashSet<>();

  Home(@Nullable Symbol owner) {
    this.owner = owner;
  }
}
