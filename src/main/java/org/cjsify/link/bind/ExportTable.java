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
  final Map<String, Integer> own;

  /** What each name that it passes on is already known to stand for. */
  final Map<String, Reference> resolved = new HashMap<>();

  /** All that it exports, by name, once that has been asked for. */
  @Nullable Map<String, Reference> all;

  /** For each name, the first module that stars lead to and that exports it. */
  Map<String, Star> starred = Map.of();

  /** The names that more than one of those modules exports. */
  Set<String> repeated = Set.of();

  /** The modules that stars lead to, and whose names are known only when they have run. */
  List<Star> open = List.of();

  private final LinkedModule module;
  private boolean followed;

  ExportTable(LinkedModule module) {
    this.module = module;
    List<Linkage.Export> exports = module.unit.linkage().exports();
    own = new HashMap<>(2 * exports.size());
    for (Linkage.Export each : exports) {
      own.put(each.name(), each.symbol());
    }
  }

  /** Fills in what the stars bring, which few modules are ever asked for. */
  ExportTable withStars() {
    if (!followed && !module.unit.linkage().stars().isEmpty()) {
      starred = new HashMap<>();
      repeated = new HashSet<>();
      open = new ArrayList<>();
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

      for (Linkage.Export each : target.unit.linkage().exports()) {
        if (!each.name().equals("default") && starred.putIfAbsent(each.name(), star) != null) {
          repeated.add(each.name());
        }
      }
      follow(target, star, seen);
    }
  }
}
