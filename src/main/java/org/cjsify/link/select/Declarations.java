package org.cjsify.link.select;

import java.util.Arrays;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.ModuleGraph;
import org.cjsify.unit.parts.Holes;
import org.cjsify.unit.parts.Parts;
import org.jspecify.annotations.Nullable;

/** Which parts of a module declare each of its symbols. Only a {@code var} can have several. */
final class Declarations {
  static final int NONE = -1;

  private final int[] latest;
  private final int[] parts;
  private final int[] earlier;
  private int count;

  Declarations(LinkedModule module) {
    Holes holes = module.holes;
    int declares = module.parts.count;
    for (int hole = 0; hole < holes.count; hole++) {
      declares += (holes.flags[hole] & Holes.KIND) == Holes.DECLARE ? 1 : 0;
    }
    latest = new int[module.symbols.size()];
    Arrays.fill(latest, NONE);
    parts = new int[declares];
    earlier = new int[declares];
    for (int part = 0; part < module.parts.count; part++) {
      if (module.parts.has(part, Parts.KEEPS_NAME)) {
        add(module.parts.symbol[part], part);
      }
      for (int hole = module.parts.firstHole[part];
          hole < module.parts.firstHole[part + 1];
          hole++) {
        if ((holes.flags[hole] & Holes.KIND) == Holes.DECLARE) {
          add(holes.operand[hole], part);
        }
      }
    }
  }

  private void add(int symbol, int part) {
    parts[count] = part;
    earlier[count] = latest[symbol];
    latest[symbol] = count++;
  }

  /** The last declaration of a symbol, or {@link #NONE}. */
  int last(int symbol) {
    return latest[symbol];
  }

  int before(int declaration) {
    return earlier[declaration];
  }

  int part(int declaration) {
    return parts[declaration];
  }

  /** Those of each module of a graph, made when they are first asked for. */
  static final class All {
    private final @Nullable Declarations[] byModule;

    All(ModuleGraph graph) {
      byModule = new Declarations[graph.modules.size()];
    }

    Declarations of(LinkedModule module) {
      Declarations known = byModule[module.index];
      if (known == null) {
        known = new Declarations(module);
        byModule[module.index] = known;
      }
      return known;
    }
  }
}
