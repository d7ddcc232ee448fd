package org.cjsify.link.style;

import java.util.ArrayList;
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
    boolean[] reached = new boolean[indexes.length];
    for (List<GraphModule> starts :
        List.of(whole.includes(), whole.entries(), whole.additional())) {
      for (GraphModule start : starts) {
        reach(start, reached);
      }
    }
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

  private void reach(GraphModule module, boolean[] reached) {
    if (!reached[module.index()]) {
      reached[module.index()] = true;
      int count = module.script().requests().size();
      for (int i = 0; i < count; i++) {
        Dependency dependency = module.dependencies().get(i);
        if (dependency.kind() == Dependency.Kind.BUNDLED) {
          reach(whole.modules().get(dependency.module()), reached);
        }
      }
    }
  }

  private GraphModule renumbered(GraphModule module, @Nullable ScriptUnit face) {
    int count = module.script().requests().size();
    if (face == null
        && originals.size() == indexes.length
        && count == module.dependencies().size()) {
      return module;
    }
    List<Dependency> dependencies = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Dependency each = module.dependencies().get(i);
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
