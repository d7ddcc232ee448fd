package org.cjsify.build;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.graph.Dependency;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.source.Rope;
import org.jspecify.annotations.Nullable;

/** Lists of a graph's files, in which the product's own modules show only as the core module. */
final class Listings {
  private static final String CORE = "node:";

  private Listings() {}

  static Rope lines(List<String> names) {
    return new Rope().add(String.join("\n", names) + "\n");
  }

  /** The files from the disk, entries first. */
  static List<String> files(Graph graph) {
    List<String> names = new ArrayList<>(graph.modules().size());
    boolean[] listed = new boolean[graph.modules().size()];
    for (List<GraphModule> modules : List.of(graph.entries(), graph.modules())) {
      for (GraphModule module : modules) {
        if (!listed[module.index()] && !BuiltIns.isName(module.name())) {
          listed[module.index()] = true;
          names.add(module.name());
        }
      }
    }
    return names;
  }

  /** The files, and then each bundled core module that they require. */
  static List<String> dependencies(Graph graph) {
    Set<String> names = new LinkedHashSet<>(files(graph));
    for (GraphModule module : graph.modules()) {
      if (!BuiltIns.isName(module.name())) {
        for (Dependency dependency : module.dependencies()) {
          if (isCore(dependency)) {
            names.add(dependency.name());
          }
        }
      }
    }
    return new ArrayList<>(names);
  }

  /** The shortest chain of requires that ends at the named module; empty if there is none. */
  static List<String> chain(Graph graph, String wanted) {
    Map<String, @Nullable String> requiredBy = new HashMap<>();
    for (List<GraphModule> starts :
        List.of(graph.entries(), graph.includes(), graph.additional())) {
      search(graph, starts, requiredBy);
    }
    List<String> chain = new ArrayList<>();
    String last = requiredBy.containsKey(wanted) ? wanted : null;
    for (String name = last; name != null; name = requiredBy.get(name)) {
      chain.add(name);
    }
    Collections.reverse(chain);
    return chain;
  }

  /** Goes breadth first, and notes what first led to each module. */
  private static void search(
      Graph graph, List<GraphModule> starts, Map<String, @Nullable String> requiredBy) {
    Deque<Step> queue = new ArrayDeque<>();
    for (GraphModule start : starts) {
      if (!requiredBy.containsKey(start.name())) {
        requiredBy.put(start.name(), null);
        queue.add(new Step(start.name(), start));
      }
    }
    while (!queue.isEmpty()) {
      Step step = queue.remove();
      for (Dependency dependency : step.module().dependencies()) {
        if (dependency.kind() == Dependency.Kind.BUNDLED) {
          GraphModule module = graph.modules().get(dependency.module());
          String name = isCore(dependency) ? dependency.name() : module.name();
          if (!requiredBy.containsKey(name)) {
            requiredBy.put(name, step.name());
            queue.add(new Step(name, module));
          }
        }
      }
    }
  }

  private static boolean isCore(Dependency dependency) {
    return dependency.kind() == Dependency.Kind.BUNDLED && dependency.name().startsWith(CORE);
  }

  private record Step(String name, GraphModule module) {}
}
