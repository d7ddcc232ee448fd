package org.cjsify.link.reuse;

import java.util.List;
import org.cjsify.fs.Digest;
import org.cjsify.graph.Dependency;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.source.ByteBuilder;
import org.cjsify.unit.ScriptUnit;

/** A digest of all that a link depends on but its units: the options, and the graph's form. */
final class GraphKey {
  private final ByteBuilder out;

  private GraphKey(int modules) {
    out = new ByteBuilder(128 * modules);
  }

  static Digest of(Graph graph, List<String> options) {
    GraphKey key = new GraphKey(graph.modules().size());
    key.add(options.size());
    for (String option : options) {
      key.add(option);
    }
    for (List<GraphModule> starts :
        List.of(graph.includes(), graph.entries(), graph.additional())) {
      key.add(starts.size());
      for (GraphModule start : starts) {
        key.add(start.index());
      }
    }
    for (GraphModule module : graph.modules()) {
      key.add(module);
    }
    return Digest.of(key.out.toArray());
  }

  private void add(GraphModule module) {
    add(module.name());
    add(module.fileName().equals(module.name()) ? "" : module.fileName());
    out.add(
        (module.inPackage() ? 1 : 0)
            | (module.sideEffects() ? 2 : 0)
            | (module.unit() instanceof ScriptUnit ? 4 : 0));
    List<Dependency> dependencies = module.dependencies();
    add(dependencies.size());
    for (int i = 0; i < dependencies.size(); i++) {
      Dependency dependency = dependencies.get(i);
      add(dependency.module());
      if (dependency.kind() != Dependency.Kind.BUNDLED) {
        add(dependency.kind().name());
        add(dependency.global());
      }
      add(dependency.name());
    }
  }

  private void add(String text) {
    add(text.length());
    if (!text.isEmpty()) {
      out.add(text);
    }
  }

  private void add(int number) {
    int rest = number;
    for (; (rest & ~0x7F) != 0; rest >>>= 7) {
      out.add(rest | 0x80);
    }
    out.add(rest);
  }
}
