package org.cjsify.link.chunk;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.select.Needs;
import org.cjsify.link.select.Selection;
import org.cjsify.unit.ScriptUnit;
import org.jspecify.annotations.Nullable;

/**
 * Where each kept module goes, and how it is run. A module is run in one of three ways:
 *
 * <ul>
 *   <li>Eager: the build knows its turn, so its statements stand at the top level, in that order.
 *   <li>Lazy: its turn depends on a {@code require}, an {@code import()}, an {@code await} or the
 *       entry that is loaded. Its statements are in a function that runs once, and that first runs
 *       the lazy modules that it needs.
 *   <li>Hoisted: it would be lazy, but it is inert, so its statements come before all steps.
 * </ul>
 */
public final class Layout {
  public final Selection selection;
  public final List<Chunk> chunks = new ArrayList<>();

  /** The file for each target of {@code import()}, if the bundle is split. */
  public final Map<LinkedModule, Chunk> dynamicChunks = new LinkedHashMap<>();

  final Needs needs;
  final @Nullable Chunk[] homes;
  final BitSet lazy = new BitSet();
  private final BitSet hoisted = new BitSet();
  private final BitSet async = new BitSet();

  /** The modules that something runs by name: entries, and the targets of calls. */
  private final BitSet called = new BitSet();

  private final Map<LinkedModule, List<LinkedModule>> work = new HashMap<>();

  private Layout(Selection selection) {
    this.selection = selection;
    needs = new Needs(selection);
    homes = new Chunk[selection.graph.modules.size()];
  }

  /** If the bundle is split, {@code workers} names the entries that run in no page. */
  public static Layout of(Selection selection, Set<String> workers) {
    Layout layout = new Layout(selection);
    List<LinkedModule> order = RunningOrder.of(selection);
    if (selection.options.split()) {
      new Splitter(layout).split(order, workers);
    } else {
      List<LinkedModule> roots = new ArrayList<>(selection.graph.includes);
      roots.addAll(selection.graph.entries);
      Chunk only = new Chunk(Chunk.Kind.ENTRY, roots);
      layout.chunks.add(only);
      for (LinkedModule module : order) {
        layout.place(module, only);
      }
    }
    layout.schedule(order);
    return layout;
  }

  void place(LinkedModule module, Chunk chunk) {
    homes[module.index] = chunk;
    chunk.modules.add(module);
  }

  private void schedule(List<LinkedModule> order) {
    for (LinkedModule module : order) {
      lazy.set(module.index);
      for (LinkedModule target : selection.of(module).dynamicImports) {
        called.set(target.index);
      }
      if (selection.of(module).defined) {
        called.set(module.index);
      }
    }
    findAsync(order);
    for (Chunk chunk : chunks) {
      new Schedule(this, chunk).make();
    }
    for (Chunk chunk : chunks) {
      hoistInertModules(chunk);
    }
  }

  private void findAsync(List<LinkedModule> order) {
    for (LinkedModule module : order) {
      if (module.unit.has(ScriptUnit.AWAITS)) {
        async.set(module.index);
      }
    }
    // In running order one pass is enough, but for cycles.
    for (boolean grew = !async.isEmpty(); grew; ) {
      grew = false;
      for (LinkedModule module : order) {
        for (LinkedModule need : needs.of(module)) {
          if (isAsync(need) && !isAsync(module)) {
            async.set(module.index);
            grew = true;
          }
        }
      }
    }
  }

  /** If any ES module is lazy, all the inert ones are hoisted, since it may read any of them. */
  private void hoistInertModules(Chunk chunk) {
    boolean anyLazy = false;
    for (LinkedModule module : chunk.modules) {
      anyLazy |= module.isEs() && isLazy(module);
    }
    for (int i = 0; anyLazy && i < chunk.modules.size(); i++) {
      if (needs.isInert(chunk.modules.get(i))) {
        hoisted.set(chunk.modules.get(i).index);
      }
    }
  }

  public Chunk homeOf(LinkedModule module) {
    return requireNonNull(homes[module.index]);
  }

  public boolean isLazy(LinkedModule module) {
    return lazy.get(module.index);
  }

  public boolean isHoisted(LinkedModule module) {
    return hoisted.get(module.index);
  }

  /** Whether it awaits, or needs a module that does. */
  public boolean isAsync(LinkedModule module) {
    return async.get(module.index);
  }

  boolean isCalled(LinkedModule module) {
    return called.get(module.index);
  }

  /** Whether asking a lazy module to run may do anything. */
  public boolean hasWork(LinkedModule module) {
    return isLazy(module)
        && module.kind != LinkedModule.Kind.NATIVE
        && (!isHoisted(module) || !workBefore(module).isEmpty());
  }

  /** The lazy modules that must run before a lazy one's own statements, in order. */
  public List<LinkedModule> workBefore(LinkedModule module) {
    List<LinkedModule> known = work.get(module);
    if (known == null) {
      Set<LinkedModule> found = new LinkedHashSet<>();
      for (LinkedModule need : needs.of(module)) {
        // A module that waits holds up its importers for a turn, even if it does nothing itself.
        if (isLazy(need) && isHoisted(need) && !isAsync(need)) {
          found.addAll(workBefore(need));
        } else if (hasWork(need)) {
          found.add(need);
        }
      }
      known = new ArrayList<>(found);
      work.put(module, known);
    }
    return known;
  }

  /** What a module needs to have run before it. */
  public List<LinkedModule> needsOf(LinkedModule module) {
    return needs.of(module);
  }
}
