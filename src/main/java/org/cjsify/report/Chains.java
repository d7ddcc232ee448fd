package org.cjsify.report;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.cjsify.graph.Dependency;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.jspecify.annotations.Nullable;

/** The shortest chain of requires to every module, each held as the step before its end. */
final class Chains {
  private final Graph graph;
  private final boolean[] reached;
  private final @Nullable GraphModule[] requiredBy;

  Chains(Graph graph) {
    this.graph = graph;
    reached = new boolean[graph.modules().size()];
    requiredBy = new GraphModule[reached.length];
    search(graph.entries());
    search(graph.includes());
    search(graph.additional());
  }

  /** Null for a module that a chain starts at. */
  @Nullable GraphModule requiredBy(GraphModule module) {
    return requiredBy[module.index()];
  }

  private void search(List<GraphModule> starts) {
    Deque<GraphModule> queue = new ArrayDeque<>();
    for (GraphModule start : starts) {
      reach(start, null, queue);
    }
    while (!queue.isEmpty()) {
      GraphModule module = queue.remove();
      for (Dependency dependency : module.dependencies()) {
        if (dependency.kind() == Dependency.Kind.BUNDLED) {
          reach(graph.modules().get(dependency.module()), module, queue);
        }
      }
    }
  }

  private void reach(GraphModule module, @Nullable GraphModule from, Deque<GraphModule> queue) {
    if (!reached[module.index()]) {
      reached[module.index()] = true;
      requiredBy[module.index()] = from;
      queue.add(module);
    }
  }
}
