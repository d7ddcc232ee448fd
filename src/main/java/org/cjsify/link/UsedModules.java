package org.cjsify.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.graph.Dependency;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.unit.Linkage;
import org.cjsify.unit.Request;
import org.jspecify.annotations.Nullable;

/**
 * Finds the modules that a minified bundle needs. An ES module that has no side effects is needed
 * only if one of its exports is, and a re-export is needed only if its own importer needs it.
 */
public final class UsedModules {
  private final List<GraphModule> modules;
  private final ExportTables tables;
  private final boolean[] kept;
  private final boolean[] whole;
  private final Set<String> followed = new HashSet<>();
  private final Deque<GraphModule> newlyKept = new ArrayDeque<>();
  private final Deque<Need> needs = new ArrayDeque<>();

  /** A need for one export of a module, or for all of them if there is no name. */
  private record Need(GraphModule module, @Nullable String name) {}

  private UsedModules(List<GraphModule> modules, ExportTables tables) {
    this.modules = modules;
    this.tables = tables;
    kept = new boolean[modules.size()];
    whole = new boolean[modules.size()];
  }

  /** The modules to keep, in the graph's order. */
  static List<GraphModule> of(Graph graph, ExportTables tables) {
    boolean anyDroppable = false;
    for (GraphModule module : graph.modules()) {
      anyDroppable |= isDroppable(module);
    }
    return anyDroppable ? new UsedModules(graph.modules(), tables).search(graph) : graph.modules();
  }

  private static boolean isDroppable(GraphModule module) {
    return !module.sideEffects() && ExportTables.hasStaticExports(module.script());
  }

  private List<GraphModule> search(Graph graph) {
    for (List<GraphModule> roots : List.of(graph.includes(), graph.entries(), graph.additional())) {
      for (GraphModule root : roots) {
        needs.add(new Need(root, null));
      }
    }
    while (!needs.isEmpty() || !newlyKept.isEmpty()) {
      if (needs.isEmpty()) {
        addNeedsOf(newlyKept.pop());
      } else {
        meet(needs.pop());
      }
    }
    List<GraphModule> used = new ArrayList<>();
    for (GraphModule module : modules) {
      if (kept[module.index()]) {
        used.add(module);
      }
    }
    return used;
  }

  private void keep(GraphModule module) {
    if (!kept[module.index()]) {
      kept[module.index()] = true;
      newlyKept.push(module);
    }
  }

  private void need(GraphModule importer, int request, @Nullable String name) {
    Dependency dependency = importer.dependencies().get(request);
    if (dependency.kind() == Dependency.Kind.BUNDLED) {
      needs.push(new Need(modules.get(dependency.module()), name));
    }
  }

  private void addNeedsOf(GraphModule module) {
    List<Request> requests = module.script().requests();
    for (int i = 0; i < requests.size(); i++) {
      GraphModule imported = tables.esTarget(module, i);
      if (requests.get(i).kind() != Request.Kind.IMPORT || imported == null) {
        need(module, i, null);
      } else if (!isDroppable(imported)) {
        keep(imported);
      }
    }
    for (Linkage.Import each : module.script().linkage().imports()) {
      if (each.use() == Linkage.Use.READ || each.use() == Linkage.Use.MEMBER) {
        need(module, each.request(), each.name());
      } else if (each.use() == Linkage.Use.NAMESPACE) {
        need(module, each.request(), null);
      }
    }
  }

  private void meet(Need need) {
    GraphModule module = need.module();
    String name = need.name();
    keep(module);
    if (whole[module.index()] || !ExportTables.hasStaticExports(module.script())) {
      return;
    }
    ExportTables.Table table = tables.of(module);
    if (name == null) {
      whole[module.index()] = true;
      for (Linkage.Import passed : table.passedOn.values()) {
        passOn(module, passed);
      }
      for (int star : module.script().linkage().stars()) {
        need(module, star, null);
      }
    } else if (!table.own.contains(name) && followed.add(module.index() + " " + name)) {
      Linkage.Import passed = table.passedOn.get(name);
      if (passed != null) {
        passOn(module, passed);
      } else {
        throughStars(module, name);
      }
    }
  }

  /** Every star that may give the name is followed: in a cycle, the first may lead back here. */
  private void throughStars(GraphModule module, String name) {
    for (int star : module.script().linkage().stars()) {
      GraphModule from = tables.esTarget(module, star);
      if (from != null && tables.of(from).mayHave(name)) {
        need(module, star, name);
      }
    }
  }

  private void passOn(GraphModule module, Linkage.Import passed) {
    need(module, passed.request(), passed.use() == Linkage.Use.REEXPORT ? passed.name() : null);
  }
}
