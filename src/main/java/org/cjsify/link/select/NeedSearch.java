package org.cjsify.link.select;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.bind.Reference;
import org.cjsify.link.bind.Star;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link Needs} of one ES module, from its imports and the paths of the names that it
 * uses.
 */
final class NeedSearch {
  private final LinkedModule user;
  private final Needs needs;
  private final Selection selection;

  /** For each import that a name comes from, the paths that do not end there. */
  private final Map<LinkedModule, List<Reference.Path>> byImport = new HashMap<>();

  private final Set<Star> passed = new HashSet<>();
  private final Set<LinkedModule> found = new LinkedHashSet<>();

  NeedSearch(LinkedModule user, Needs needs, Selection selection) {
    this.user = user;
    this.needs = needs;
    this.selection = selection;
  }

  List<LinkedModule> find() {
    List<Reference> uses = selection.of(user).uses;
    for (int i = 0; i < uses.size(); i++) {
      note(uses.get(i).path());
    }
    for (int i = 0; i < user.imports.size(); i++) {
      LinkedModule target = user.imports.get(i);
      List<Reference.Path> paths = byImport.get(target);
      if (paths != null || !needs.isSilent(target)) {
        found.add(target);
      }
      for (int path = 0; paths != null && path < paths.size(); path++) {
        addSteps(paths.get(path));
      }
    }
    found.remove(user);
    return new ArrayList<>(found);
  }

  private void note(Reference.@Nullable Path path) {
    LinkedModule target = importOf(path);
    if (path == null || target == null) {
      return;
    }
    List<Reference.Path> paths = byImport.get(target);
    if (paths == null) {
      paths = new ArrayList<>();
      byImport.put(target, paths);
    }
    if (path.stars() != null || path.rest() != null) {
      paths.add(path);
    }
  }

  /**
   * The first module of a path but the user, whose copy of an import is followed like the import.
   */
  private @Nullable LinkedModule importOf(Reference.@Nullable Path path) {
    for (Reference.Path step = path; step != null; step = step.rest()) {
      Star star = step.stars();
      if (star != null && star.first != user) {
        return star.first;
      }
      for (; star != null && star.from != null; star = star.from) {
        if (star.from.module == user) {
          return star.module;
        }
      }
      if (step.module() != user) {
        return step.module();
      }
    }
    return null;
  }

  private void addSteps(Reference.Path path) {
    LinkedModule before = user;
    for (Reference.Path step = path; step != null; step = step.rest()) {
      add(addStars(before, step.stars()), step.module());
      before = step.module();
    }
  }

  /** Adds the modules up to a star, unless another name has come that way, and gives the last. */
  private LinkedModule addStars(LinkedModule before, @Nullable Star star) {
    if (star == null) {
      return before;
    }
    if (passed.add(star)) {
      add(addStars(before, star.from), star.module);
    }
    return star.module;
  }

  /**
   * Adds a module that a name comes through, unless the one before runs it anyway. In a cycle that
   * one may be under way, and then its later imports must wait for their turn.
   */
  private void add(LinkedModule before, LinkedModule module) {
    boolean runByCycle =
        before != user
            && selection.cycles.isCyclic(before)
            && before.imports.contains(module)
            && !needs.isSilent(module);
    if (!runByCycle) {
      found.add(module);
    }
  }
}
