package org.cjsify.link.chunk;

import java.util.BitSet;
import java.util.List;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.select.Selection;

/**
 * Works out the steps of a file that has roots, by following imports as the language does. A module
 * is eager unless something may ask for it before its turn, or its turn comes after an {@code
 * await}.
 */
final class Schedule {
  private final Layout layout;
  private final Selection selection;
  private final Chunk chunk;

  /**
   * The modules that the roots need. Another file's may be kept, and imported, but not run here.
   */
  private final BitSet needed = new BitSet();

  private final BitSet entered = new BitSet();

  /**
   * The modules that have run, or that are waiting for their imports, at this point of the steps.
   */
  private final BitSet started = new BitSet();

  /** The modules that a {@code require} may run before their turn. */
  private final BitSet contested = new BitSet();

  private final BitSet searched = new BitSet();
  private boolean waiting;

  Schedule(Layout layout, Chunk chunk) {
    this.layout = layout;
    this.selection = layout.selection;
    this.chunk = chunk;
  }

  void make() {
    for (LinkedModule root : chunk.roots) {
      if (selection.options.split()) {
        markWithNeeds(root, needed);
      }
    }
    for (LinkedModule root : chunk.roots) {
      visit(root);
      if (waiting && layout.isLazy(root)) {
        chunk.steps.add(root);
      }
    }
  }

  private void markWithNeeds(LinkedModule module, BitSet marks) {
    if (!marks.get(module.index)) {
      marks.set(module.index);
      for (LinkedModule need : layout.needs.of(module)) {
        markWithNeeds(need, marks);
      }
    }
  }

  private void visit(LinkedModule module) {
    if (waiting || entered.get(module.index)) {
      return;
    }
    entered.set(module.index);
    boolean runs =
        selection.isKept(module)
            && !started.get(module.index)
            && (!selection.options.split() || needed.get(module.index));
    boolean eager = runs && layout.homes[module.index] == chunk && !contested.get(module.index);
    if (runs && !eager) {
      ask(module);
    } else if (eager) {
      started.set(module.index);
      searchCalls(module);
    }
    // Modules that were dropped still decide the order of those that they import.
    for (int i = 0; i < module.imports.size(); i++) {
      visit(module.imports.get(i));
    }
    if (eager && !waiting) {
      finish(module);
    }
  }

  private void ask(LinkedModule module) {
    waiting = layout.isAsync(module);
    if (!waiting) {
      chunk.steps.add(module);
      search(module);
      markWithNeeds(module, started);
    }
  }

  private void finish(LinkedModule module) {
    waiting = layout.isAsync(module) && !canAwaitInPlace(module);
    if (!waiting) {
      layout.lazy.clear(module.index);
      chunk.steps.add(module);
    }
  }

  /** An ES-module file can itself await, if nothing else would run or wait meanwhile. */
  private boolean canAwaitInPlace(LinkedModule module) {
    return selection.graph.esm
        && module == chunk.exporter()
        && chunk.roots.indexOf(module) == chunk.roots.size() - 1
        && !selection.cycles.isCyclic(module)
        && !isNeededLater(module);
  }

  private boolean isNeededLater(LinkedModule module) {
    for (LinkedModule other : chunk.modules) {
      if (layout.needs.of(other).contains(module)) {
        return true;
      }
    }
    return !selection.options.split() && layout.isCalled(module);
  }

  /** From now on the module's code may run, and with it any {@code require} that it has. */
  private void searchCalls(LinkedModule module) {
    List<LinkedModule> requires = selection.of(module).requires;
    for (int i = 0; i < requires.size(); i++) {
      LinkedModule target = requires.get(i);
      if (target.isEs()) {
        contest(target);
      } else {
        search(target);
      }
    }
  }

  private void search(LinkedModule module) {
    if (!searched.get(module.index)) {
      searched.set(module.index);
      searchCalls(module);
      List<LinkedModule> needs = layout.needs.of(module);
      for (int i = 0; i < needs.size(); i++) {
        contest(needs.get(i));
      }
    }
  }

  private void contest(LinkedModule module) {
    if (!started.get(module.index)) {
      contested.set(module.index);
      search(module);
    }
  }
}
