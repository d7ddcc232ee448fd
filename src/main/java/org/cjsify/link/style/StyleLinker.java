package org.cjsify.link.style;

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
  private final Composition composition;

  public StyleLinker(Graph graph, UnitOptions options, Sources sources) {
    this.graph = graph;
    this.options = options;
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
    StyleFaces maker = new StyleFaces(options);
    Map<Integer, ScriptUnit> faces = new HashMap<>();
    for (GraphModule module : graph.modules()) {
      StyleUnit style = module.unit().style();
      if (style != null && style.inline()) {
        String text = join(StyleOrder.ofInline(graph, module), addresses).text();
        faces.put(module.index(), maker.ofText(module.name(), text));
      } else if (style != null && !Composition.requests(style).isEmpty()) {
        Map<String, String> names = composition.of(module, style).values();
        faces.put(module.index(), maker.ofNames(module.name(), names));
      }
    }
    return new ScriptGraph(graph, faces);
  }
}
