package org.cjsify.link;

import java.util.List;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.source.Diagnostic;

/** Links one graph that has no errors: chooses the modules to keep, then writes them as files. */
public final class Linker {
  private final Graph graph;
  private final ExportTables tables;

  public Linker(Graph graph) {
    this.graph = graph;
    this.tables = new ExportTables(graph.modules());
  }

  /** The imports of names that are not exported. A graph that has any cannot be linked. */
  public List<Diagnostic> check(ImportCheck.Sources sources) {
    return ImportCheck.check(graph, tables, sources);
  }

  public Linked link(LinkOptions options) {
    return link(options, false);
  }

  /** Links a graph whose one entry takes the host's own {@code module}, so that cycles work. */
  Linked linkInPlace(LinkOptions options) {
    return link(options, true);
  }

  private Linked link(LinkOptions options, boolean inPlace) {
    List<GraphModule> kept = options.minify() ? UsedModules.of(graph, tables) : graph.modules();
    return new Linked(new UmdWriter(graph, tables, kept, options, inPlace).write(), kept);
  }
}
