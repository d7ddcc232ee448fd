package org.cjsify.build;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.graph.Dependency;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.source.Rope;
import org.cjsify.unit.StyleUnit;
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
    Set<String> names = new LinkedHashSet<>(2 * graph.modules().size());
    for (List<GraphModule> modules : List.of(graph.entries(), graph.modules())) {
      for (GraphModule module : modules) {
        if (!BuiltIns.isName(module.name())) {
          names.add(module.fileName());
          names.addAll(partials(module));
        }
      }
    }
    return new ArrayList<>(names);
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
    boolean[] reached = new boolean[graph.modules().size()];
    for (List<GraphModule> starts :
        List.of(graph.entries(), graph.includes(), graph.additional())) {
      Step last = search(graph, starts, wanted, reached);
      if (last != null) {
        return last.names();
      }
    }
    return List.of();
  }

  /** Goes breadth first, and gives the first step that reaches the wanted name. */
  private static @Nullable Step search(
      Graph graph, List<GraphModule> starts, String wanted, boolean[] reached) {
    Deque<Step> queue = new ArrayDeque<>();
    for (GraphModule start : starts) {
      queue.add(new Step(start.fileName(), start, null));
    }
    for (Step step = queue.poll(); step != null; step = queue.poll()) {
      if (step.name().equals(wanted)) {
        return step;
      }
      if (reached[step.module().index()]) {
        continue;
      }
      reached[step.module().index()] = true;
      for (String partial : partials(step.module())) {
        queue.add(new Step(partial, step.module(), step));
      }
      for (Dependency dependency : step.module().dependencies()) {
        if (dependency.kind() == Dependency.Kind.BUNDLED) {
          GraphModule module = graph.modules().get(dependency.module());
          queue.add(
              new Step(isCore(dependency) ? dependency.name() : module.fileName(), module, step));
        }
      }
    }
    return null;
  }

  private static List<String> partials(GraphModule module) {
    StyleUnit style = module.unit().style();
    return style == null ? List.of() : style.partials();
  }

  private static boolean isCore(Dependency dependency) {
    return dependency.kind() == Dependency.Kind.BUNDLED && dependency.name().startsWith(CORE);
  }

  private record Step(String name, GraphModule module, @Nullable Step before) {
    /** The chain that ends here. A generated module has its importer's name, so it adds no step. */
    List<String> names() {
      List<String> chain = new ArrayList<>();
      for (Step step = this; step != null; step = step.before) {
        if (chain.isEmpty() || !chain.get(chain.size() - 1).equals(step.name)) {
          chain.add(step.name);
        }
      }
      Collections.reverse(chain);
      return chain;
    }
  }
}
