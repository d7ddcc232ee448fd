package org.cjsify.link.style;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.cjsify.graph.Dependency;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.unit.ScriptUnit;
import org.jspecify.annotations.Nullable;

/**
 * A graph as the script linker must see it. Each stylesheet is its face, and what only stylesheets
 * ask for is left out, so the modules have indexes of their own.
 */
public final class ScriptGraph {
  private final Graph whole;
  private final List<GraphModule> originals = new ArrayList<>();

  /** For each module of the whole graph that scripts reach, its index here. */
  private final int[] indexes;

  private final Graph graph;

  /** {@code faces} are those that replace a unit's own, by the module's index. */
  ScriptGraph(Graph whole, Map<Integer, ScriptUnit> faces) {
    this.whole = whole;
    indexes = new int[whole.modules().size()];
    boolean[] reached = reached();
    for (GraphModule module : whole.modules()) {
      if (reached[module.index()]) {
        indexes[module.index()] = originals.size();
        originals.add(module);
      }
    }
    List<GraphModule> modules = new ArrayList<>(originals.size());
    for (GraphModule module : originals) {
      modules.add(renumbered(module, faces.get(module.index())));
    }
    graph =
        new Graph(
            modules,
            pick(modules, whole.includes()),
            pick(modules, whole.entries()),
            pick(modules, whole.additional()),
            whole.diagnostics());
  }

  public Graph graph() {
    return graph;
  }

  /** The module of the whole graph that one of {@link #graph} stands for. */
  public GraphModule original(GraphModule module) {
    return originals.get(module.index());
  }

  private boolean[] reached() {
    boolean[] reached = new boolean[indexes.length];
    Deque<GraphModule> pending = new ArrayDeque<>();
    for (List<GraphModule> starts :
        List.of(whole.includes(), whole.entries(), whole.additional())) {
      for (GraphModule start : starts) {
        pending.add(start);
      }
    }
    for (GraphModule module = pending.poll(); module != null; module = pending.poll()) {
      if (!reached[module.index()]) {
        reached[module.index()] = true;
        for (Dependency dependency : dependencies(module)) {
          if (dependency.kind() == Dependency.Kind.BUNDLED) {
            pending.add(whole.modules().get(dependency.module()));
          }
        }
      }
    }
    return reached;
  }

  private static List<Dependency> dependencies(GraphModule module) {
    return module.dependencies().subList(0, module.script().requests().size());
  }

  private GraphModule renumbered(GraphModule module, @Nullable ScriptUnit face) {
    List<Dependency> dependencies = new ArrayList<>();
    for (Dependency each : dependencies(module)) {
      dependencies.add(
          each.kind() == Dependency.Kind.BUNDLED
              ? new Dependency(each.kind(), indexes[each.module()], each.name(), each.global())
              : each);
    }
    return new GraphModule(
        indexes[module.index()],
        module.name(),
        face != null ? face : module.unit(),
        dependencies,
        module.inPackage(),
        module.sideEffects(),
        module.fileName(),
        face != null ? GraphModule.NO_SERIAL : module.serial());
  }

  private List<GraphModule> pick(List<GraphModule> modules, List<GraphModule> wanted) {
    List<GraphModule> picked = new ArrayList<>(wanted.size());
    for (GraphModule module : wanted) {
      picked.add(modules.get(indexes[module.index()]));
    }
    return picked;
  }
}
