package org.cjsify.link.style;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.unit.ScriptUnit;
import org.cjsify.unit.StyleUnit;
import org.cjsify.unit.UnitOptions;
import org.cjsify.unit.style.StyleFaces;
import org.jspecify.annotations.Nullable;

/** Links the stylesheets of one graph that has no errors. */
public final class StyleLinker {
  /** Reads files again, to quote them in messages. */
  public interface Sources {
    /** The file of this name from the root, or null if it cannot be read. */
    @Nullable Source read(String name);
  }

  private final Graph graph;
  private final UnitOptions options;
  private final StyleFaces maker;
  private final Composition composition;

  public StyleLinker(Graph graph, UnitOptions options, Sources sources) {
    this.graph = graph;
    this.options = options;
    maker = new StyleFaces(options);
    composition = new Composition(graph, sources);
  }

  /** The classes that are composed from a file that lacks them. */
  public List<Diagnostic> errors() {
    return composition.errors;
  }

  /**
   * Joins stylesheets, as {@link StyleOrder} lists them, and all that they import.
   *
   * @throws SourceException if the imports pass a limit
   */
  public StyleFile join(List<GraphModule> sheets, Addresses addresses) {
    StyleFile file = new StyleFile();
    new StyleWriter(graph, addresses, options.minify(), file)
        .write(ImportTree.expand(graph, sheets));
    return file;
  }

  /**
   * The graph for the script linker, with the faces that depend on other files filled in.
   *
   * @param addresses for the text of {@code ?inline}, whose URLs are seen from the page
   */
  public ScriptGraph scripts(Addresses addresses) {
    Map<Integer, ScriptUnit> texts = new HashMap<>();
    for (GraphModule module : graph.modules()) {
      StyleUnit style = module.unit().style();
      if (style != null && style.inline()) {
        texts.put(module.index(), maker.ofText(module.name(), textOf(module, addresses)));
      }
    }
    return scripts(graph, texts);
  }

  /**
   * The same for other entries among the graph's modules.
   *
   * @param given faces by their modules' indexes, among them those of {@code ?inline}
   */
  public ScriptGraph scripts(Graph from, Map<Integer, ScriptUnit> given) {
    Map<Integer, ScriptUnit> faces = new HashMap<>(given);
    for (GraphModule module : composition.composers) {
      StyleUnit style = requireNonNull(module.unit().style());
      if (!style.inline()) {
        faces.put(module.index(), maker.ofNames(composition.of(module, style).values()));
      }
    }

    return new ScriptGraph(from, faces);
  }

  /** The bundled text of a sheet that is imported with {@code ?inline}. */
  public String textOf(GraphModule sheet, Addresses addresses) {
    return join(StyleOrder.ofInline(graph, sheet), addresses).text();
  }
}
