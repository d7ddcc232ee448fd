package org.cjsify.link.splice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cjsify.graph.GraphModule;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Slice;
import org.cjsify.unit.Shape;
import org.jspecify.annotations.Nullable;

/** A module whose code has changed between the places at which the linker cuts it. */
public final class Edit {
  private final GraphModule module;
  private final int[] oldCuts;
  private final int[] newCuts;

  /** The cuts are those of {@link Shape}, before and after the edit. */
  public Edit(GraphModule module, int[] oldCuts, int[] newCuts) {
    this.module = module;
    this.oldCuts = oldCuts;
    this.newCuts = newCuts;
  }

  /**
   * The script as it would be written with the edited modules, which are given by name; or null if
   * only writing it can tell.
   */
  public static @Nullable SplicedScript applyAll(Map<String, Edit> edits, SplicedScript script) {
    List<Run> runs = null;
    for (int i = 0; i < script.runs().size() && !edits.isEmpty(); i++) {
      Run run = script.runs().get(i);
      Edit edit = edits.get(run.module.name());
      if (edit != null) {
        Run edited = edit.applyTo(run);
        if (edited == null) {
          return null;
        }
        runs = runs == null ? new ArrayList<>(script.runs()) : runs;
        runs.set(i, edited);
      }
    }
    return runs == null ? script : new SplicedScript(runs, script.tail());
  }

  /** Each copied range is taken from the new code, and what the linker wrote between them stays. */
  private @Nullable Run applyTo(Run run) {
    if (run.copies == null) {
      return Run.whole(run.before, module);
    }
    Slice code = module.script().code();
    Slice old = run.text;
    int[] copies = run.copies.get().clone();
    ByteBuilder text = new ByteBuilder(old.length + 64);
    int kept = old.offset;
    for (int i = 0; i < copies.length; i += 3) {
      int from = moved(copies[i]);
      int to = moved(copies[i + 1] >> 1);
      int oldFrom = old.offset + copies[i + 2];
      text.add(old.array, kept, oldFrom);
      kept = oldFrom + (copies[i + 1] >> 1) - copies[i];
      // The linker has put a space wherever an end would have fused with its neighbour.
      if (from < 0
          || to < 0
          || (to > from
              && !(Words.areAlike(old.array[oldFrom], code.array[code.offset + from])
                  && Words.areAlike(old.array[kept - 1], code.array[code.offset + to - 1])))) {
        return null;
      }
      copies[i] = from;
      copies[i + 1] = to << 1 | (copies[i + 1] & 1);
      copies[i + 2] = text.length();
      text.add(code.array, code.offset + from, code.offset + to);
    }
    text.add(old.array, kept, old.offset + old.length);
    return Run.spliced(run.before, module, text.view(), copies);
  }

  /** Where a cut is now, or -1 if the offset is none. */
  private int moved(int offset) {
    int index = Arrays.binarySearch(oldCuts, offset);
    return index < 0 ? -1 : newCuts[index];
  }
}
