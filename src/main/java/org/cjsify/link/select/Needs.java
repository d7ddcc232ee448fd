package org.cjsify.link.select;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.Reference;
import org.cjsify.link.bind.Variable;
import org.cjsify.unit.parts.Holes;
import org.cjsify.unit.parts.Parts;
import org.cjsify.unit.parts.Symbol;
import org.jspecify.annotations.Nullable;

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
      known = module.isEs() ? find(module) : List.of();
      needs.put(module, known);
    }
    return known;
  }

  private List<LinkedModule> find(LinkedModule module) {
    Map<LinkedModule, List<Reference>> byImport = new HashMap<>();
    for (Reference use : selection.of(module).uses) {
      Reference.Path path = use.path();
      // A copy of an import, in the module itself, is followed like the import.
      while (path != null && path.module() == module) {
        path = path.rest();
      }
      if (path != null) {
        if (!byImport.containsKey(path.module())) {
          byImport.put(path.module(), new ArrayList<>());
        }
        byImport.get(path.module()).add(use);
      }
    }
    Set<LinkedModule> found = new LinkedHashSet<>();
    for (LinkedModule target : module.imports) {
      if (!isSilent(target)) {
        found.add(target);
      }
      for (Reference use : byImport.getOrDefault(target, List.of())) {
        addSteps(module, use.path(), found);
      }
    }
    found.remove(module);
    return new ArrayList<>(found);
  }

  /**
   * Adds the modules that a name comes through, but for those that the one before runs anyway. In a
   * cycle that one may be under way, and then its later imports must wait for their turn.
   */
  private void addSteps(LinkedModule user, Reference.@Nullable Path path, Set<LinkedModule> found) {
    LinkedModule before = user;
    for (Reference.Path step = path; step != null; step = step.rest()) {
      LinkedModule module = step.module();
      boolean runByCycle =
          before != user
              && selection.cycles.isCyclic(before)
              && before.imports.contains(module)
              && !isSilent(module);
      if (!runByCycle) {
        found.add(module);
      }
      before = module;
    }
  }

  /** Whether leaving it out changes nothing for an importer that uses none of its names. */
  private boolean isSilent(LinkedModule module) {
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
