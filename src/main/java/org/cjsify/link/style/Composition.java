package org.cjsify.link.style;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Source;
import org.cjsify.unit.StyleUnit;
import org.cjsify.unit.style.ClassLists;

/** Follows {@code composes ... from} between the CSS modules of a graph. */
final class Composition {
  final List<Diagnostic> errors = new ArrayList<>(0);

  /** The stylesheets that compose from other files. */
  final List<GraphModule> composers = new ArrayList<>();

  private final Graph graph;
  private final StyleLinker.Sources sources;
  private final Map<Integer, ClassLists> lists = new HashMap<>();

  Composition(Graph graph, StyleLinker.Sources sources) {
    this.graph = graph;
    this.sources = sources;
    for (GraphModule module : graph.modules()) {
      StyleUnit style = module.unit().style();
      if (style != null && !requests(style).isEmpty()) {
        composers.add(module);
        link(module, style);
      }
    }
  }

  /** The requests that a stylesheet composes from, in rising order. */
  static List<Integer> requests(StyleUnit style) {
    if (style.requests().isEmpty()) {
      return List.of();
    }
    Set<Integer> requests = new TreeSet<>();
    for (StyleUnit.Export export : exportsOf(style)) {
      for (StyleUnit.Composed each : export.composes()) {
        if (each.request() != StyleUnit.NO_REQUEST) {
          requests.add(each.request());
        }
      }
    }
    return new ArrayList<>(requests);
  }

  private static List<StyleUnit.Export> exportsOf(StyleUnit style) {
    return Objects.requireNonNullElse(style.exports(), List.of());
  }

  ClassLists of(GraphModule module, StyleUnit style) {
    ClassLists known = lists.get(module.index());
    if (known == null) {
      known = new ClassLists(exportsOf(style));
      lists.put(module.index(), known);
    }
    return known;
  }

  private void link(GraphModule module, StyleUnit style) {
    for (StyleUnit.Export export : exportsOf(style)) {
      for (StyleUnit.Composed each : export.composes()) {
        GraphModule target = StyleOrder.target(graph, module, each.request());
        StyleUnit theirs = target == null ? null : target.unit().style();
        if (target != null && theirs != null && theirs.exports() != null) {
          of(module, style).link(each.request(), of(target, theirs));
          if (!of(target, theirs).has(each.name())) {
            report(style, each.request(), target.name() + " has no class '" + each.name() + "'");
          }
        }
      }
    }
  }

  private void report(StyleUnit style, int request, String message) {
    String holder = style.holders().get(request);
    Source source = sources.read(holder);
    errors.add(
        source == null
            ? Diagnostic.error(holder, message)
            : Diagnostic.error(source, style.requests().get(request).place(), message));
  }
}
