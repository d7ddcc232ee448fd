package org.cjsify.link.reuse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.cache.ScriptRecords;
import org.cjsify.fs.Digest;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.link.splice.Edit;
import org.cjsify.link.splice.SplicedScript;
import org.cjsify.unit.ScriptUnit;
import org.cjsify.unit.Shape;
import org.jspecify.annotations.Nullable;

/** What a link wrote, and what it wrote that from. */
abstract class LinkRecord {
  /** Past this share of the modules, the edits cost more than a new record would. */
  private static final int EDITED_ONE_IN = 16;

  private static final int ALWAYS_WORTH_EDITING = 16;

  abstract Digest key();

  /** The serial of the unit that the module at this index had. */
  abstract long serial(int module);

  abstract String name(int module);

  /** Its unit, or as much of it as its {@link Shape} needs. */
  abstract ScriptUnit script(int module);

  /** Takes what it lacks of the unchanged modules from {@code graph}, which has the same key. */
  abstract List<Written> written(Graph graph);

  /** What linking a graph of the same key would write, or null if only linking it can tell. */
  final @Nullable List<Written> adapt(Graph graph, boolean onlyScriptsMayDiffer) {
    List<GraphModule> changed = new ArrayList<>();
    for (GraphModule module : graph.modules()) {
      if (module.serial() == GraphModule.NO_SERIAL || module.serial() != serial(module.index())) {
        changed.add(module);
      }
    }
    if (changed.size() > ALWAYS_WORTH_EDITING + graph.modules().size() / EDITED_ONE_IN) {
      return null;
    }
    Map<String, Edit> edits = new HashMap<>();
    for (GraphModule module : changed) {
      Edit edit = onlyScriptsMayDiffer && !fitsInDrafts(module) ? null : editOf(module);
      if (edit == null) {
        return null;
      }
      edits.put(module.name(), edit);
    }
    return apply(edits, written(graph));
  }

  /** Only a whole link can keep the drafts clear of a placeholder that an edit has brought. */
  private static boolean fitsInDrafts(GraphModule module) {
    BitSet placeholders = new BitSet();
    DraftText.addPlaceholders(module.script().code(), placeholders);
    return module.unit() instanceof ScriptUnit && placeholders.isEmpty();
  }

  private @Nullable Edit editOf(GraphModule module) {
    if (!module.name().equals(name(module.index()))) {
      return null;
    }
    ScriptUnit old = script(module.index());
    int[] oldCuts = Shape.cuts(old);
    int[] newCuts = Shape.cuts(module.script());
    return ScriptRecords.areEqual(Shape.of(old, oldCuts), Shape.of(module.script(), newCuts))
        ? new Edit(module, oldCuts, newCuts)
        : null;
  }

  @SuppressWarnings("ReferenceEquality")
  private static @Nullable List<Written> apply(Map<String, Edit> edits, List<Written> all) {
    List<Written> edited = new ArrayList<>(all.size());
    for (Written written : all) {
      SplicedScript script = written.script;
      if (script == null) {
        edited.add(written);
        continue;
      }
      SplicedScript now = Edit.applyAll(edits, script);
      if (now == null) {
        return null;
      }
      edited.add(now == script ? written : Written.of(written.name, now));
    }
    return edited;
  }
}
