package org.cjsify.link.chunk;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.select.Kept;
import org.cjsify.link.select.Selection;
import org.jspecify.annotations.Nullable;

/**
 * Gives each entry, and each target of {@code import()}, a file of its own, and groups the other
 * modules by the roots that need them:
 *
 * <ol>
 *   <li>A root needs the modules that it reaches without an {@code import()}.
 *   <li>Those that every importer of a dynamic root has loaded already are not counted for it, or a
 *       module of the entry's would have a file for each set of routes that uses it.
 *   <li>A module that just one root needs goes to that root's file. No other file imports that one,
 *       so it exports what its root does and no more, and may await.
 *   <li>The rest share a file with the modules that the same roots are counted for.
 * </ol>
 */
final class Splitter {
  private final Layout layout;
  private final Selection selection;
  private final List<Root> roots = new ArrayList<>();
  private final Map<LinkedModule, Root> dynamicRoots = new HashMap<>();

  /** For each module, the roots that need it, in their order. */
  private final Map<LinkedModule, List<Root>> users = new HashMap<>();

  private static final class Root {
    final int index;
    final Chunk chunk;
    final BitSet needed = new BitSet();
    final Set<Root> importers = new LinkedHashSet<>();

    /** What is surely loaded before it is; null while no way to it has been followed. */
    @Nullable BitSet preloaded;

    Root(int index, Chunk chunk) {
      this.index = index;
      this.chunk = chunk;
    }
  }

  Splitter(Layout layout) {
    this.layout = layout;
    this.selection = layout.selection;
  }

  /** {@code workers} names the entries that run in no page, and so without the included scripts. */
  void split(List<LinkedModule> order, Set<String> workers) {
    for (LinkedModule entry : new LinkedHashSet<>(selection.graph.entries)) {
      List<LinkedModule> runs =
          new ArrayList<>(workers.contains(entry.name) ? List.of() : selection.graph.includes);
      runs.add(entry);
      add(new Chunk(Chunk.Kind.ENTRY, runs)).preloaded = new BitSet();
    }
    for (int i = 0; i < roots.size(); i++) {
      for (LinkedModule module : roots.get(i).chunk.roots) {
        reach(module, roots.get(i));
      }
    }
    findPreloaded();
    assign(order);
    steady();
    if (roots.size() > 1) {
      for (int i = 0; i < Chunk.RUNTIME_COUNT; i++) {
        layout.chunks.add(new Chunk(Chunk.Kind.RUNTIME, List.of()));
      }
    }
  }

  private Root add(Chunk chunk) {
    Root root = new Root(roots.size(), chunk);
    roots.add(root);
    layout.chunks.add(chunk);
    return root;
  }

  private void reach(LinkedModule module, Root root) {
    if (root.needed.get(module.index)) {
      return;
    }
    root.needed.set(module.index);
    List<Root> known = users.get(module);
    if (known == null) {
      known = new ArrayList<>(1);
      users.put(module, known);
    }
    known.add(root);
    Kept kept = selection.of(module);
    for (LinkedModule need : layout.needs.of(module)) {
      reach(need, root);
    }
    for (LinkedModule target : kept.requires) {
      reach(target, root);
    }
    for (int request : kept.suppliers) {
      reach(module.targets.get(request), root);
    }
    for (LinkedModule target : kept.dynamicImports) {
      if (target.kind != LinkedModule.Kind.NATIVE) {
        dynamicRoot(target).importers.add(root);
        dynamicRoot(target).chunk.importers.add(root.chunk);
      }
    }
  }

  private Root dynamicRoot(LinkedModule target) {
    Root root = dynamicRoots.get(target);
    if (root == null) {
      root = add(new Chunk(Chunk.Kind.DYNAMIC, List.of(target)));
      dynamicRoots.put(target, root);
      layout.dynamicChunks.put(target, root.chunk);
    }
    return root;
  }

  private void findPreloaded() {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Root root : roots) {
        BitSet common = root.importers.isEmpty() ? root.preloaded : loadedByAll(root.importers);
        changed |= !Objects.equals(common, root.preloaded);
        root.preloaded = common;
      }
    }
  }

  private static @Nullable BitSet loadedByAll(Set<Root> importers) {
    BitSet common = null;
    for (Root importer : importers) {
      if (importer.preloaded != null) {
        BitSet loaded = (BitSet) importer.needed.clone();
        loaded.or(importer.preloaded);
        if (common != null) {
          loaded.and(common);
        }
        common = loaded;
      }
    }
    return common;
  }

  private void assign(List<LinkedModule> order) {
    Map<BitSet, Chunk> shared = new HashMap<>();
    for (LinkedModule module : order) {
      List<Root> needing = users.get(module);
      if (needing != null && needing.size() == 1) {
        layout.place(module, needing.get(0).chunk);
      } else if (needing != null) {
        share(module, needing, shared);
      }
    }
  }

  private void share(LinkedModule module, List<Root> needing, Map<BitSet, Chunk> shared) {
    BitSet key = new BitSet();
    for (Root root : needing) {
      key.set(root.index, !requireNonNull(root.preloaded).get(module.index));
    }

    Chunk chunk = shared.get(key);
    if (chunk == null) {
      chunk = new Chunk(Chunk.Kind.SHARED, List.of());
      shared.put(key, chunk);
      layout.chunks.add(chunk);
    }
    layout.place(module, chunk);
    for (Root user : needing) {
      if (!user.chunk.imports.contains(chunk)) {
        user.chunk.imports.add(chunk);
      }
    }
  }

  /**
   * Orders what is shared by names. In running order, an edit to one root could reorder a chunk
   * that it shares, and so give new hashes to the other roots.
   */
  private void steady() {
    for (Chunk chunk : layout.chunks) {
      if (chunk.kind == Chunk.Kind.SHARED) {
        List<LinkedModule> byName = new ArrayList<>(chunk.modules);
        byName.sort(new ByName());
        chunk.modules.clear();
        BitSet added = new BitSet();
        for (LinkedModule module : byName) {
          addAfterNeeds(module, chunk, added);
        }
      }
    }
    for (Root root : roots) {
      List<LinkedModule> firsts = new ArrayList<>();
      for (Chunk imported : root.chunk.imports) {
        firsts.add(imported.modules.get(0));
      }
      firsts.sort(new ByName());
      for (int i = 0; i < firsts.size(); i++) {
        root.chunk.imports.set(i, layout.homeOf(firsts.get(i)));
      }
    }
  }

  private void addAfterNeeds(LinkedModule module, Chunk chunk, BitSet added) {
    if (layout.homes[module.index] == chunk && !added.get(module.index)) {
      added.set(module.index);
      for (LinkedModule need : layout.needs.of(module)) {
        addAfterNeeds(need, chunk, added);
      }
      chunk.modules.add(module);
    }
  }

  private static final class ByName implements Comparator<LinkedModule> {
    @Override
    public int compare(LinkedModule one, LinkedModule other) {
      return one.name.compareTo(other.name);
    }
  }
}
