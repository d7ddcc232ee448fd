package org.cjsify.link.select;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.Reference;
import org.cjsify.link.bind.Variable;
import org.cjsify.unit.parts.Holes;
import org.cjsify.unit.parts.Parts;
import org.cjsify.unit.parts.Symbol;

/** What each kept module needs to have run before it, which may be less than it imports. */
public final class Needs {
  private final Selection selection;
  private final Map<LinkedModule, List<LinkedModule>> needs = new HashMap<>();
  private final Map<LinkedModule, Boolean> inert = new HashMap<>();
  private final Map<LinkedModule, Boolean> silent = new HashMap<>();

  public Needs(Selection selection) {
    this.selection = selection;
  }

  /** In running order: the imports that may do something, and those that its names come through. */
  public List<LinkedModule> of(LinkedModule module) {
    List<LinkedModule> known = needs.get(module);
    if (known == null) {
      known =
          module.isEs() && !module.imports.isEmpty()
              ? new NeedSearch(module, this, selection).find()
              : List.of();
      needs.put(module, known);
    }
    return known;
  }

  /** Whether leaving it out changes nothing for an importer that uses none of its names. */
  boolean isSilent(LinkedModule module) {
    if (!selection.isKept(module) || (selection.options.shake() && !module.hasSideEffects())) {
      return true;
    }
    Boolean known = silent.get(module);
    if (known == null) {
      known = isInert(module);
      for (int i = 0; known && i < module.imports.size(); i++) {
        known = isSilent(module.imports.get(i));
      }
      silent.put(module, known);
    }
    return known;
  }

  /**
   * Whether it makes no difference when a kept module's own statements run, as long as that is
   * after those of the inert modules that it imports. Modules of functions and classes are.
   */
  public boolean isInert(LinkedModule module) {
    Boolean known = inert.get(module);
    if (known == null) {
      known = mayBeInert(module) && hasOnlyInertParts(selection.of(module));
      inert.put(module, known);
    }
    return known;
  }

  private boolean mayBeInert(LinkedModule module) {
    Kept kept = selection.of(module);
    return module.isEs()
        && !kept.hasEffect
        && !module.isIsolated()
        && !selection.cycles.isCyclic(module)
        && kept.openStars.isEmpty()
        && module.twin == null;
  }

  private boolean hasOnlyInertParts(Kept kept) {
    Parts parts = kept.module.parts;
    for (int part = 0; part < parts.count; part++) {
      if (!kept.liveParts[part] || parts.has(part, Parts.FUNCTION)) {
        continue;
      }
      if (parts.has(part, Parts.CALLS | Parts.READS_GLOBALS)) {
        return false;
      }
      for (int hole = parts.firstHole[part]; hole < parts.firstHole[part + 1]; hole++) {
        if (!isTimeless(kept, hole)) {
          return false;
        }
      }
      if (parts.symbol[part] >= 0
          && selection.isEarly(selection.graph.variable(kept.module, parts.symbol[part]))) {
        return false;
      }
    }
    return true;
  }

  private boolean isTimeless(Kept kept, int hole) {
    Reference filling = kept.fillings[hole];
    Variable variable = filling == null ? null : filling.variable();
    int flags = kept.module.holes.flags[hole];
    if (variable == null || (flags & Holes.DEFERRED) != 0) {
      return true;
    }
    if (variable.role != Variable.Role.DECLARED || selection.isEarly(variable)) {
      return false;
    }
    return (flags & Holes.KIND) == Holes.DECLARE
        || (!variable.symbol.has(Symbol.ASSIGNED)
            && (variable.owner == kept.module || isInert(variable.module())));
  }
}
