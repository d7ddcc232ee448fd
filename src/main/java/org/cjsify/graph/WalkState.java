package org.cjsify.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.cjsify.cache.Cache;
import org.cjsify.cache.UnitStore;
import org.cjsify.fs.ChangeHints;
import org.cjsify.fs.Root;
import org.cjsify.resolve.Findings;
import org.cjsify.resolve.ResolveOptions;
import org.cjsify.resolve.Resolver;
import org.cjsify.source.Diagnostic;
import org.cjsify.task.Services;
import org.jspecify.annotations.Nullable;

/** The walks of one target under one real root, and what each leaves for the next. */
final class WalkState {
  final Root root;

  private final WalkOptions options;
  private final @Nullable DirectoryCompiler directory;
  private final Cache cache;
  private final UnitStore store;
  private final String program;
  private final Resolver resolver;
  private Map<String, WalkNode> lastWalk = Map.of();
  private @Nullable Footprint lastFootprint;

  /**
   * The cache key of the program is made from the first walk's entries and then kept, so that a
   * file which a glob matches later does not throw away what is already resolved.
   */
  WalkState(
      WalkOptions options,
      ResolveOptions resolving,
      Cache cache,
      Root root,
      List<EntryPoint> entries,
      @Nullable DirectoryCompiler directory) {
    this.directory = directory;
    this.options = options;
    this.cache = cache;
    this.root = root;
    List<String> key = new ArrayList<>(options.unit().key());
    if (directory != null) {
      key.addAll(directory.key());
    }
    store = cache.store(key, root.path);
    program = ProgramKey.of(options, resolving, entries);
    resolver = cache.resolver(store, program, root, resolving);
  }

  Walk walk(
      List<EntryPoint> entries,
      List<Path> additional,
      @Nullable Set<Path> changed,
      @Nullable Consumer<String> compiling,
      Services services,
      Set<String> publicFiles) {
    // A watch reports the changes since the last walk. If that did not finish, check every file.
    Footprint last = lastFootprint;
    lastFootprint = null;
    ChangeHints hints = last == null ? ChangeHints.EVERYTHING : ChangeHints.of(changed);
    boolean spared = last != null && changed != null && last.sparesNeighbours(changed);

    UnitSupply.Unchanged unchanged = new UnitSupply.Unchanged(lastWalk, hints, spared);
    UnitSupply supply =
        new UnitSupply(options, resolver, services, store, unchanged, directory, compiling);
    Traversal traversal = new Traversal(options, resolver, supply, hints, entries, additional);
    if (options.unit().site()) {
      traversal.beginSite(publicFiles);
    }
    traversal.traverse(directory != null);
    Assembly assembly = new Assembly(options, resolver, traversal);
    Graph graph = assembly.graph();
    Findings findings = resolver.endBuild();
    cache.keep(store, program, root, findings);

    store.awaitLoaded();
    List<String> keys = new ArrayList<>(assembly.order.size());
    Set<String> built = new LinkedHashSet<>();
    for (WalkNode node : assembly.order) {
      if (node.cached != null && node.cached.isDamaged()) {
        // The store has dropped the damaged units by now, so a second walk compiles them.
        return walk(entries, additional, null, compiling, services, publicFiles);
      }
      if (node.key != null) {
        keys.add(node.key);
      }
      if (node.compiled && node.folder != null && node.origin == null) {
        built.add(node.module.name());
      }
    }
    store.use(
        program,
        root.path,
        fileNames(traversal.entries),
        keys,
        !Diagnostic.anyError(graph.diagnostics()));
    lastWalk = traversal.nodes;
    Footprint footprint = new Footprint(root, findings, assembly.order, spared ? last : null);
    lastFootprint = footprint;
    return new Walk(graph, new ArrayList<>(built), footprint);
  }

  private static List<String> fileNames(List<WalkNode> nodes) {
    List<String> names = new ArrayList<>();
    for (WalkNode node : nodes) {
      if (node.module.file() != null) {
        names.add(node.module.name());
      }
    }
    return names;
  }
}
