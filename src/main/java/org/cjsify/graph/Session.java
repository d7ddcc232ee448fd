package org.cjsify.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.cjsify.cache.Cache;
import org.cjsify.cache.Shelf;
import org.cjsify.files.Suspects;
import org.cjsify.resolve.Findings;
import org.cjsify.resolve.ResolveOptions;
import org.cjsify.resolve.Resolver;
import org.cjsify.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/** The walks of one target under one real root, and what each leaves for the next. */
final class Session {
  final String root;

  private final WalkOptions options;
  private final Cache cache;
  private final Shelf shelf;
  private final String program;
  private final Resolver resolver;
  private Map<String, Node> lastWalk = Map.of();
  private @Nullable Footprint lastFootprint;

  /**
   * The first entries name the program for good, so that a glob's new match starts nothing over.
   */
  Session(
      WalkOptions options,
      ResolveOptions resolving,
      Cache cache,
      String root,
      List<EntryPoint> entries) {
    this.options = options;
    this.cache = cache;
    this.root = root;
    shelf = cache.shelf(options.unit().key(), root);
    program = Keys.ofProgram(options, resolving, entries);
    resolver = cache.resolver(shelf, program, root, resolving);
  }

  Walk walk(
      List<EntryPoint> entries,
      List<Path> additional,
      @Nullable Set<Path> changed,
      @Nullable Consumer<String> compiling) {
    // Reports tell what changed since the last walk, so they are no use without one that ended.
    Footprint last = lastFootprint;
    lastFootprint = null;
    Suspects suspects = last == null ? Suspects.EVERYTHING : Suspects.of(changed);
    boolean spared = last != null && changed != null && last.sparesNeighbours(changed);

    UnitSupply.Unchanged unchanged = new UnitSupply.Unchanged(lastWalk, suspects, spared);
    UnitSupply supply = new UnitSupply(options, root, shelf, unchanged, compiling);
    Traversal traversal = new Traversal(options, resolver, supply, suspects, entries, additional);
    traversal.traverse();
    Assembly assembly = new Assembly(options, resolver, traversal);
    Graph graph = assembly.graph();
    Findings findings = resolver.endBuild();
    cache.keep(shelf, program, root, findings);

    shelf.awaitLoaded();
    List<String> keys = new ArrayList<>(assembly.order.size());
    List<String> built = new ArrayList<>();
    for (Node node : assembly.order) {
      if (node.cached != null && node.cached.isDamaged()) {
        // The shelf has dropped the damaged units by now, so a second walk compiles them.
        return walk(entries, additional, null, compiling);
      }
      if (node.key != null) {
        keys.add(node.key);
      }
      if (node.compiled && node.folder != null) {
        built.add(node.module.name());
      }
    }
    shelf.use(program, root, fileNames(traversal.entries), keys, !hasErrors(graph));
    lastWalk = traversal.nodes;
    Footprint footprint = new Footprint(root, findings, assembly.order, spared ? last : null);
    lastFootprint = footprint;
    return new Walk(graph, built, footprint);
  }

  private static List<String> fileNames(List<Node> nodes) {
    List<String> names = new ArrayList<>();
    for (Node node : nodes) {
      if (node.module.file() != null) {
        names.add(node.module.name());
      }
    }
    return names;
  }

  private static boolean hasErrors(Graph graph) {
    for (Diagnostic diagnostic : graph.diagnostics()) {
      if (diagnostic.isError()) {
        return true;
      }
    }
    return false;
  }
}
