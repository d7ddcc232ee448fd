package org.cjsify.link.chunk;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.select.Selection;

/** Lists the kept modules: each after those that it imports, and before those that it calls for. */
final class RunningOrder {
  private final Selection selection;
  private final BitSet seen = new BitSet();
  private final List<LinkedModule> order = new ArrayList<>();

  private RunningOrder(Selection selection) {
    this.selection = selection;
  }

  static List<LinkedModule> of(Selection selection) {
    RunningOrder walk = new RunningOrder(selection);
    walk.visitAll(selection.graph.includes);
    walk.visitAll(selection.graph.entries);
    // The graph's own order keeps the files of a package together, which compresses best.
    walk.visitAll(selection.graph.modules);
    return walk.order;
  }

  private void visitAll(List<LinkedModule> modules) {
    for (int i = 0; i < modules.size(); i++) {
      LinkedModule module = modules.get(i);
      if (!seen.get(module.index)) {
        seen.set(module.index);
        visitAll(module.imports);
        if (selection.isKept(module)) {
          order.add(module);
        }
      }
    }
  }
}
