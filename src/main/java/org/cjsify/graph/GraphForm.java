package org.cjsify.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cjsify.fs.Digest;
import org.cjsify.unit.ScriptUnit;

/**
 * A digest of a graph's form. It leaves out the modules' units, and their names, for which a unit's
 * serial stands too.
 */
final class GraphForm {
  private final List<String> texts = new ArrayList<>();
  private long[] words;
  private int count;

  private GraphForm(int modules) {
    words = new long[8 * modules + 8];
  }

  static Digest of(Graph graph) {
    GraphForm form = new GraphForm(graph.modules().size());
    for (List<GraphModule> starts :
        List.of(graph.includes(), graph.entries(), graph.additional())) {
      form.add(starts.size());
      for (GraphModule start : starts) {
        form.add(start.index());
      }
    }
    for (GraphModule module : graph.modules()) {
      form.add(module);
    }
    Digest ofTexts = Digest.of(form.texts);
    form.add(ofTexts.high());
    form.add(ofTexts.low());
    return Digest.of(form.words, form.count);
  }

  private void add(GraphModule module) {
    List<Dependency> dependencies = module.dependencies();
    int size = dependencies.size();
    // An included script gets a longer name when the same file is required too.
    add(
        (long) size << 32
            | (long) module.name().length() << 3
            | (module.inPackage() ? 1 : 0)
            | (module.sideEffects() ? 2 : 0)
            | (module.unit() instanceof ScriptUnit ? 4 : 0));
    for (int i = 0; i < size; i++) {
      Dependency dependency = dependencies.get(i);
      if (dependency.module() >= 0 && dependency.name().isEmpty()) {
        add(dependency.module());
      } else {
        add(-2L - dependency.module());
        texts.add(dependency.kind().name());
        texts.add(dependency.name());
        texts.add(dependency.global());
      }
    }
  }

  private void add(long word) {
    if (count == words.length) {
      words = Arrays.copyOf(words, 2 * count);
    }
    words[count++] = word;
  }
}
