package org.cjsify.link;

import java.util.List;
import java.util.Set;
import org.cjsify.graph.Graph;
import org.cjsify.link.bind.Bindings;
import org.cjsify.link.bind.LinkErrors;
import org.cjsify.link.bind.ModuleGraph;
import org.cjsify.link.chunk.Layout;
import org.cjsify.link.format.Bundle;
import org.cjsify.link.format.LinkOptions;
import org.cjsify.link.select.Selection;
import org.cjsify.source.Diagnostic;
import org.cjsify.task.DeepCall;

/**
 * Links one graph that has no errors: chooses what is used, gives each module its file and its
 * turn, and writes the files. Each step follows imports by recursion, and so runs on a deep stack.
 */
public final class Linker {
  private final Bindings bindings;

  /** With {@code esm}, the output will be made of ES modules. */
  public Linker(Graph graph, boolean esm) {
    bindings = new Bindings(new ModuleGraph(graph, esm));
  }

  /** The faults of the graph as a whole. One that has any cannot be linked. */
  public List<Diagnostic> check(LinkErrors.Sources sources) {
    return new DeepCall<List<Diagnostic>>() {
      @Override
      protected List<Diagnostic> compute() {
        return LinkErrors.of(bindings, sources);
      }
    }.get("check");
  }

  /** Links the graph as one file. */
  public Linked link(LinkOptions options) {
    return new DeepCall<Linked>() {
      @Override
      protected Linked compute() {
        return link(options, false);
      }
    }.get("link");
  }

  /** Links a graph whose one entry takes the host's own {@code module}, so that cycles work. */
  Linked linkInPlace(LinkOptions options) {
    return link(options, true);
  }

  private Linked link(LinkOptions options, boolean inPlace) {
    boolean exported = inPlace || !options.exports().isEmpty() || options.amdId() != null;
    Selection selection =
        Selection.of(bindings, new Selection.Options(options.minify(), false, exported));
    Layout layout = Layout.of(selection, Set.of());
    return Linked.of(new Bundle(layout, options, inPlace).writeSingle(), options);
  }

  /**
   * Splits the graph into chunks, for {@link Bundle#writeSplit}. This and that must run on a deep
   * stack.
   *
   * @param workers the names of the entries that run in no page
   */
  public Layout split(boolean minify, Set<String> workers) {
    return Layout.of(Selection.of(bindings, new Selection.Options(minify, true, false)), workers);
  }
}
