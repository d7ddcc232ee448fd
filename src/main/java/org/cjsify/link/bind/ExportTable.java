package org.cjsify.link.bind;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.unit.Linkage;
import org.jspecify.annotations.Nullable;

/** The names that one ES module exports itself, and those that its {@code export *} may bring. */
final class ExportTable {
  /** The symbol for each name of its own. */
  final Map<String, Integer> own = new HashMap<>();

  /** What each name is already known to stand for. */
  final Map<String, Reference> resolved = new HashMap<>();

  /** For each name, the first module that stars lead to and that exports it. */
  final Map<String, Star> starred = new HashMap<>();

  /** The names that more than one of those modules exports. */
  final Set<String> repeated = new HashSet<>();

  /** The modules that stars lead to, and whose names are known only when they have run. */
  final List<Star> open = new ArrayList<>();

  /** The ES modules that stars lead to. */
  final List<LinkedModule> reached = new ArrayList<>();

  /** A module that stars lead to, and the step before it. */
  record Star(LinkedModule module, @Nullable Star from) {
    /** Adds to {@code reference} the modules on the way here, and this one. */
    Reference lead(Reference reference) {
      Reference led = reference;
      for (Star step = this; step != null; step = step.from) {
        led = led.through(step.module);
      }
      return led;
    }
  }

  private final LinkedModule module;
  private boolean followed;

  ExportTable(LinkedModule module) {
    this.module = module;
    for (Linkage.Export each : module.unit.linkage().exports()) {
      own.put(each.name(), each.symbol());
    }
  }

  /** Fills in what the stars bring, which few modules are ever asked for. */
  ExportTable withStars() {
    if (!followed && !module.unit.linkage().stars().isEmpty()) {
      BitSet seen = new BitSet();
      seen.set(module.index);
      follow(module, null, seen);
    }
    followed = true;
    return this;
  }

  private void follow(LinkedModule from, @Nullable Star step, BitSet seen) {
    for (int request : from.unit.linkage().stars()) {
      LinkedModule target = from.targets.get(request);
      if (seen.get(target.index)) {
        continue;
      }
      seen.set(target.index);
      Star star = new Star(target, step);
      if (!target.isEs()) {
        open.add(star);
        continue;
      }
      reached.add(target);
      for (Linkage.Export each : target.unit.linkage().exports()) {
        if (!each.name().equals("default") && starred.putIfAbsent(each.name(), star) != null) {
          repeated.add(each.name());
        }
      }
      follow(target, star, seen);
    }
  }
}
