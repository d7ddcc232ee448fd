package org.cjsify.build;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cjsify.fs.PathText;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.graph.Walker;
import org.cjsify.link.splice.MapOptions;
import org.cjsify.link.style.DataAddresses;
import org.cjsify.link.style.StyleFile;
import org.cjsify.link.style.StyleLinker;
import org.cjsify.link.style.StyleOrder;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/** The stylesheet of a bundle: the output itself if no entry is a script, and else beside it. */
final class BundleStyles implements StyleLinker.Sources {
  private final Plan plan;
  private final Graph graph;
  private final Walker walker;
  private final boolean inMemory;
  private final StyleLinker linker;
  private final List<GraphModule> sheets;
  private final StyleFile joined;

  BundleStyles(Plan plan, Graph graph, Walker walker, BuildRun run) {
    this.plan = plan;
    this.graph = graph;
    this.walker = walker;
    inMemory = !run.mode.writes;
    linker = new StyleLinker(graph, plan.unitOptions(), this);
    sheets = StyleOrder.ofAll(graph);
    joined = linker.join(sheets, new DataAddresses());
  }

  /** Whether there is no script to write. */
  boolean areAlone() {
    for (GraphModule entry : graph.entries()) {
      if (entry.unit().style() == null) {
        return false;
      }
    }
    String output = String.valueOf(plan.output);
    for (String extension : List.of(".js", ".mjs", ".cjs")) {
      if (PathText.hasExtension(output, extension)) {
        return false;
      }
    }
    return graph.includes().isEmpty() && graph.additional().isEmpty();
  }

  List<Diagnostic> errors() {
    if (sheets.isEmpty() || areAlone() || inMemory) {
      return linker.errors();
    }
    String problem = null;
    if (plan.output == null) {
      problem = "these styles need a file of their own, beside the script's: give -o";
    } else if (plan.output.equals(plan.styleFile())) {
      problem = "these styles go beside the script, so -o must name a script, such as out.js";
    }
    return problem == null
        ? linker.errors()
        : List.of(Diagnostic.error(sheets.get(0).fileName(), problem));
  }

  /** The graph as the script linker must see it. */
  Graph scripts() {
    return linker.scripts(new DataAddresses()).graph();
  }

  /** The stylesheet and its map, or nothing if scripts take all styles as text. */
  List<BuiltFile> files() {
    if (sheets.isEmpty()) {
      return List.of();
    }
    Path file = areAlone() ? plan.output : plan.styleFile();
    MapOptions map = areAlone() ? plan.mapOptions(file) : plan.mapOptions(file, mapFile(file));
    return joined.files(file == null ? "" : plan.outputName(file), map);
  }

  /** A result in memory has only the script's map, so there this one is held inline. */
  private @Nullable Path mapFile(@Nullable Path file) {
    return inMemory || file == null ? null : plan.styleMapFile();
  }

  Map<String, Long> sizes() {
    return joined.sizes();
  }

  @Override
  public @Nullable Source read(String name) {
    return walker.source(name);
  }
}
