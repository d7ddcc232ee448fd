package org.cjsify.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.cache.Cache;
import org.cjsify.cache.UnitStore;
import org.cjsify.fs.ChangeHints;
import org.cjsify.fs.FileTree;
import org.cjsify.fs.Root;
import org.cjsify.resolve.Findings;
import org.cjsify.resolve.ResolveOptions;
import org.cjsify.resolve.Resolver;
import org.cjsify.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/** The walks of one target under one real root, and what each leaves for the next. */
final class WalkState {
  final Root root;

  private final WalkOptions options;
  private final @Nullable DirectoryCompiler directory;
  private final Cache cache;
  private final UnitStore store;
  private final String program;
  private final ResolveOptions resolving;

  /** Made for the first walk that is not replayed. */
  private @Nullable Resolver resolver;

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
    this.resolving = resolving;
    this.cache = cache;
    this.root = root;
    List<String> key = new ArrayList<>(options.unit().key());
    if (directory != null) {
      key.addAll(directory.key());
    }
    store = cache.store(key, root.path);
    program = ProgramKey.of(options, resolving, entries);
  }

  /** A watch needs all that a whole walk learns, and that walk then makes the next ones cheap. */
  Walk walk(Starts starts, @Nullable Set<Path> changed, Surroundings around) {
    root.usePlainStamps(resolver == null && !around.watched() && !cache.isOnDisk());
    if (resolver != null || around.watched() || directory != null || !cache.isOnDisk()) {
      return walkWhole(starts, changed, around, null);
    }
    LastWalk last =
        new LastWalk(cache, ProgramKey.ofWalk(store.key + program, options, root, starts));
    Walk replayed = last.replay(options, root, store, program, new ReplaySuppliers(around));
    return replayed != null ? replayed : walkWhole(starts, changed, around, last);
  }

  /** {@code saved} is to take this walk in place of the one that it could not replay. */
  private Walk walkWhole(
      Starts starts, @Nullable Set<Path> changed, Surroundings around, @Nullable LastWalk saved) {
    Resolver known = resolver != null ? resolver : cache.resolver(store, program, root, resolving);
    resolver = known;
    // A watch reports the changes since the last walk. If that did not finish, check every file.
    Footprint last = lastFootprint;
    lastFootprint = null;
    ChangeHints hints = last == null ? ChangeHints.EVERYTHING : ChangeHints.of(changed);
    boolean spared = last != null && changed != null && last.sparesNeighbours(changed);
    UnitSupply supply = supply(known, new UnitSupply.Unchanged(lastWalk, hints, spared), around);
    Traversal traversal = new Traversal(options, known, supply, hints, starts);
    traversal.traverse(directory != null);
    Assembly assembly = new Assembly(options, known, traversal);
    Graph graph = assembly.graph();
    Findings findings = known.endBuild();
    cache.keep(store, program, root, findings);
    store.awaitLoaded();

    List<String> keys = new ArrayList<>(assembly.order.size());
    Set<String> built = new LinkedHashSet<>();
    for (WalkNode node : assembly.order) {
      if (node.cached != null && node.cached.isDamaged()) {
        // The store has dropped the damaged units by now, so a second walk compiles them.
        return walkWhole(starts, null, around, saved);
      }
      if (node.key != null) {
        keys.add(node.key);
      }
      boolean compiled = node.compiled || (saved != null && saved.hasCompiled(node.key));
      if (compiled && node.folder != null && node.origin == null) {
        built.add(node.module.name());
      }
    }
    boolean complete = !Diagnostic.anyError(graph.diagnostics());
    store.use(program, root.path, fileNames(traversal.entries), keys, complete);
    if (saved != null && complete) {
      saved.replaceWith(graph, assembly, traversal.nodes.values(), findings);
    }
    lastWalk = traversal.nodes;
    Footprint footprint = new Footprint(root, findings, assembly.order, spared ? last : null);
    lastFootprint = footprint;
    return new Walk(graph, new ArrayList<>(built), footprint);
  }

  private UnitSupply supply(Resolver with, UnitSupply.Unchanged unchanged, Surroundings around) {
    return new UnitSupply(
        options, with, around.services(), store, unchanged, directory, around.compiling());
  }

  private final class ReplaySuppliers implements Replay.Suppliers {
    private final Surroundings around;

    ReplaySuppliers(Surroundings around) {
      this.around = around;
    }

    @Override
    public UnitSupply over(FileTree tree) {
      Resolver fresh = new Resolver(resolving, tree, null);
      fresh.beginBuild(ChangeHints.EVERYTHING);
      return supply(
          fresh, new UnitSupply.Unchanged(Map.of(), ChangeHints.EVERYTHING, false), around);
    }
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
