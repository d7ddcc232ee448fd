package org.cjsify.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cjsify.cache.CachedUnit;
import org.cjsify.cache.Inputs.Neighbour;
import org.cjsify.cache.UnitStore;
import org.cjsify.fs.Fact;
import org.cjsify.fs.FileTree;
import org.cjsify.fs.Root;
import org.cjsify.fs.Stamp;
import org.cjsify.source.Diagnostic;
import org.cjsify.task.Workers;
import org.cjsify.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Gives the graph of a saved walk without resolving anything. That is sound while the walk's facts
 * hold and each module asks for what it did. Edited files are compiled on the way.
 */
final class Replay extends WalkInputs {
  /** Enough modules to make a task worth handing over. */
  private static final int BATCH = 64;

  /** Finds and compiles units as a walk does, for the few modules that stamps do not settle. */
  interface Suppliers {
    UnitSupply over(FileTree tree);
  }

  /** The keys of the units that it compiled, even if it then gave up. */
  final Set<String> compiled = ConcurrentHashMap.newKeySet();

  private final SavedWalk saved;
  private final WalkOptions options;
  private final Root root;
  private final UnitStore store;
  private final Suppliers suppliers;
  private final FileTree tree;
  private final Workers workers = new Workers();

  // Each by the module's index.
  private final SavedModule[] records;
  private final GraphModule[] modules;
  private final @Nullable CachedUnit[] units;

  private @Nullable UnitSupply supply;
  private volatile boolean failed;

  Replay(SavedWalk saved, WalkOptions options, Root root, UnitStore store, Suppliers suppliers) {
    this.saved = saved;
    this.options = options;
    this.root = root;
    this.store = store;
    this.suppliers = suppliers;
    tree = new FileTree(root);
    records = new SavedModule[saved.size()];
    modules = new GraphModule[saved.size()];
    units = new CachedUnit[saved.size()];
  }

  /** The walk's outcome, or null if only walking can tell. */
  @Nullable Walk run(String program) {
    if (!saved.facts.hold(root) || !saved.fits(options.handlers())) {
      return null;
    }
    List<Batch> batches = new ArrayList<>();
    for (int from = 0; from < saved.size(); from += BATCH) {
      batches.add(new Batch(from, Math.min(from + BATCH, saved.size())));
    }
    workers.runAll(batches);
    // Last, since each needs its importer.
    for (int i = 0; i < records.length && !failed; i++) {
      if (records[i].check == SavedModule.Check.GENERATE) {
        new Revisit(records[i]).run();
      }
    }
    store.awaitLoaded();
    return failed ? null : finish(program);
  }

  private @Nullable Walk finish(String program) {
    List<String> keys = new ArrayList<>(modules.length);
    Set<String> built = new LinkedHashSet<>();
    List<Diagnostic> warnings = new ArrayList<>();
    for (int i = 0; i < modules.length; i++) {
      CachedUnit cached = units[i];
      if (cached != null && cached.isDamaged()) {
        return null;
      }
      if (cached != null) {
        keys.add(cached.key);
      }
      if (cached != null && records[i].path != null && compiled.contains(cached.key)) {
        built.add(modules[i].fileName());
      }
      if (!modules[i].unit().warnings().isEmpty()) {
        warnings.addAll(modules[i].unit().warnings());
      }
    }
    List<String> entryFiles = new ArrayList<>();
    for (int index : saved.entries) {
      if (records[index].path != null) {
        entryFiles.add(modules[index].fileName());
      }
    }
    store.use(program, root.path, entryFiles, keys, true);
    Graph graph =
        new Graph(
            Arrays.asList(modules),
            pick(saved.includes),
            pick(saved.entries),
            pick(saved.additional),
            warnings,
            saved.form);
    return new Walk(graph, new ArrayList<>(built), this);
  }

  private List<GraphModule> pick(List<Integer> indexes) {
    List<GraphModule> picked = new ArrayList<>(indexes.size());
    for (int index : indexes) {
      picked.add(modules[index]);
    }
    return picked;
  }

  private void check(SavedModule record) {
    records[record.index] = record;
    if (record.check == SavedModule.Check.NONE) {
      modules[record.index] = record.with(record.address(), record.serial);
      return;
    }
    Stamp stamp = record.path == null ? null : Stamp.of(record.path);
    CachedUnit cached = store.get(record.key);
    if (record.check == SavedModule.Check.SERIAL
        || (record.check == SavedModule.Check.STAMPS && isCurrent(cached, stamp))) {
      take(record, cached);
    } else if (record.check != SavedModule.Check.GENERATE) {
      workers.addFirst(new Revisit(record));
    }
  }

  /** {@code stamp} is null for a built-in module, which changes only with the whole cache. */
  private boolean isCurrent(@Nullable CachedUnit cached, @Nullable Stamp stamp) {
    if (cached == null || (stamp != null && !cached.inputs().file().isVouchedFor(stamp))) {
      return false;
    }
    List<Neighbour> neighbours = cached.inputs().neighbours();
    for (int i = 0; i < neighbours.size(); i++) {
      Neighbour neighbour = neighbours.get(i);
      if (!neighbour.snapshot().stillHolds(Stamp.of(root.pathOf(neighbour.name())))) {
        return false;
      }
    }
    return true;
  }

  private void take(SavedModule record, @Nullable CachedUnit cached) {
    Unit unit = cached == null ? null : cached.unit();
    if (cached == null || unit == null || !record.accepts(unit, cached.serial)) {
      failed = true;
      return;
    }
    units[record.index] = cached;
    modules[record.index] = record.with(unit, cached.serial);
  }

  private synchronized UnitSupply supply() {
    if (supply == null) {
      supply = suppliers.over(tree);
    }
    return supply;
  }

  /** The supplied node of a module, or null if it cannot be had without a walk. */
  private @Nullable WalkNode revisit(SavedModule record) {
    UnitSupply source = supply();
    WalkNode node =
        switch (record.check) {
          case STAMPS, SUPPLY -> record.node(tree);
          case GENERATE -> generate(record.importer(), source);
          case SERIAL, NONE -> null;
        };
    if (node == null || node.error != null) {
      return null;
    }
    source.supply(node);
    if (node.compiled && node.key != null) {
      compiled.add(node.key);
    }
    return node.error == null && record.key.equals(node.key) ? node : null;
  }

  private @Nullable WalkNode generate(SavedModule.Importer origin, UnitSupply source) {
    WalkNode importer = revisit(records[origin.module()]);
    if (importer == null) {
      return null;
    }
    WalkNode node = GlobModule.of(options, source.resolver, importer, origin.request());
    if (node.origin != null) {
      listings.add(node.origin.listing());
    }
    return node;
  }

  private final class Batch implements Runnable {
    private final int from;
    private final int to;

    Batch(int from, int to) {
      this.from = from;
      this.to = to;
    }

    @Override
    public void run() {
      for (int place = from; place < to && !failed; place++) {
        check(saved.module(place));
      }
    }
  }

  private final class Revisit implements Runnable {
    private final SavedModule record;

    Revisit(SavedModule record) {
      this.record = record;
    }

    @Override
    public void run() {
      WalkNode node = failed ? null : revisit(record);
      take(record, node == null ? null : node.cached);
    }
  }

  @Override
  List<Fact> facts() {
    List<String> neighbours = new ArrayList<>();
    for (int i = 0; i < units.length; i++) {
      for (Neighbour neighbour : neighboursOf(i)) {
        neighbours.add(neighbour.name());
      }
    }
    List<Fact> facts = saved.facts.all(root);
    facts.addAll(WatchedPaths.leadingTo(root, neighbours).facts());
    return facts;
  }

  @Override
  ReadFiles gatherReadFiles() {
    ReadFiles read = new ReadFiles(root, records.length);
    for (int i = 0; i < records.length; i++) {
      read.add(records[i].path, neighboursOf(i));
    }
    for (String file : saved.facts.files) {
      read.add(file, List.of());
    }
    return read;
  }

  private List<Neighbour> neighboursOf(int module) {
    CachedUnit cached = units[module];
    return cached == null ? List.of() : cached.inputs().neighbours();
  }
}
