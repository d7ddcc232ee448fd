package org.cjsify.link.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.graph.Dependency;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.html.Mention;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.style.StyleOrder;
import org.cjsify.unit.AddressUnit;
import org.cjsify.unit.PageUnit;
import org.cjsify.unit.Query;
import org.jspecify.annotations.Nullable;

/** The modules at which a site's files start, sorted by what they are. All are kept by name. */
final class SiteEntries {
  final Graph graph;
  final StyleOrder styleOrder;

  /** The entries that the user gave. */
  final Map<String, GraphModule> pages = new LinkedHashMap<>();

  final Map<String, GraphModule> scripts = new LinkedHashMap<>();
  final Map<String, GraphModule> sheets = new LinkedHashMap<>();

  /** The scripts that pages load. */
  final Map<String, GraphModule> pageScripts = new LinkedHashMap<>();

  /** The scripts of the workers that are known to be modules, and of those that may not be. */
  final Map<String, GraphModule> moduleWorkers = new LinkedHashMap<>();

  final Map<String, GraphModule> classicWorkers = new LinkedHashMap<>();

  private final Map<String, GraphModule> byName = new HashMap<>();

  SiteEntries(Graph graph) {
    this.graph = graph;
    styleOrder = new StyleOrder(graph);
    for (GraphModule entry : graph.entries()) {
      if (entry.unit() instanceof PageUnit) {
        pages.put(entry.name(), entry);
        for (GraphModule script : scriptsOf(entry)) {
          pageScripts.put(script.name(), script);
        }
      } else {
        (entry.unit().style() != null ? sheets : scripts).put(entry.name(), entry);
      }
    }
    for (GraphModule module : graph.modules()) {
      byName.put(module.name(), module);
      GraphModule worker = workerOf(module);
      if (worker != null && module.unit() instanceof AddressUnit address) {
        (address.query() == Query.WORKER_URL ? classicWorkers : moduleWorkers)
            .put(worker.name(), worker);
      }
    }
  }

  /** The script of the worker whose address a module gives, or null if it gives none. */
  @Nullable GraphModule workerOf(GraphModule module) {
    return module.unit() instanceof AddressUnit && !module.dependencies().isEmpty()
        ? target(module, 0)
        : null;
  }

  /** The bundled scripts of a page, in order. */
  List<GraphModule> scriptsOf(GraphModule page) {
    List<GraphModule> found = new ArrayList<>();
    List<Mention> mentions = ((PageUnit) page.unit()).mentions();
    for (int i = 0; i < mentions.size(); i++) {
      Mention.Kind kind = mentions.get(i).kind();
      GraphModule script = target(page, i);
      if (script != null && (kind == Mention.Kind.SCRIPT || kind == Mention.Kind.INLINE_SCRIPT)) {
        found.add(script);
      }
    }
    return found;
  }

  /** The module that a request leads to, or null if it is none of the graph's. */
  @Nullable GraphModule target(GraphModule module, int request) {
    Dependency found = module.dependencies().get(request);
    return found.kind() == Dependency.Kind.BUNDLED ? graph.modules().get(found.module()) : null;
  }

  /** The graph's module for one of the linker's, or null for a stand-in. */
  @Nullable GraphModule moduleOf(@Nullable LinkedModule module) {
    return module == null || module.dependency != null ? null : byName.get(module.name);
  }

  /** Whether it is run where styles can apply. */
  boolean runsInPage(GraphModule entry) {
    return scripts.containsKey(entry.name()) || pageScripts.containsKey(entry.name());
  }
}
