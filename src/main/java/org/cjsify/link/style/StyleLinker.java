package org.cjsify.link.style;

import java.util.ArrayList;
import java.util.List;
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
  public Graph withFaces(Addresses addresses) {
    StyleFaces faces = new StyleFaces(options);
    List<GraphModule> modules = new ArrayList<>(graph.modules());
    for (GraphModule module : graph.modules()) {
      StyleUnit style = module.unit().style();
      if (style != null && style.inline()) {
        String text = join(StyleOrder.ofInline(graph, module), addresses).text();
        modules.set(module.index(), withFace(module, style, faces.ofText(module.name(), text)));
      } else if (style != null && !Composition.requests(style).isEmpty()) {
        ScriptUnit face = faces.ofNames(module.name(), composition.of(module, style).values());
        modules.set(module.index(), withFace(module, style, face));
      }
    }
    return graph.withModules(modules);
  }

  private static GraphModule withFace(GraphModule module, StyleUnit style, ScriptUnit face) {
    return module.withUnit(
        new StyleUnit(
            style.rules(),
            style.header(),
            style.exports(),
            style.inline(),
            style.requests(),
            style.holders(),
            style.loads(),
            face,
            style.warnings()));
  }
}
