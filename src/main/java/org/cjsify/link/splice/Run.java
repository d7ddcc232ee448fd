package org.cjsify.link.splice;

import java.util.function.Supplier;
import org.cjsify.graph.GraphModule;
import org.cjsify.source.Slice;
import org.cjsify.sourcemap.MapSplicer;
import org.cjsify.sourcemap.SplicedMap;
import org.jspecify.annotations.Nullable;

/** A stretch of a script that comes from one module, and the unmapped text before it. */
public final class Run {
  public final Slice before;
  public final GraphModule module;
  public final Slice text;

  /**
   * The ranges of the module's code that the text holds, as {@link MapSplicer#splice} takes them.
   * Null if it is the whole of that code, on lines of its own.
   */
  public final @Nullable Supplier<int[]> copies;

  /** Made when the script is first joined, if there are copies to map. */
  public @Nullable SplicedMap map;

  public Run(Slice before, GraphModule module, Slice text, @Nullable Supplier<int[]> copies) {
    this.before = before;
    this.module = module;
    this.text = text;
    this.copies = copies;
  }

  public static Run whole(Slice before, GraphModule module) {
    return new Run(before, module, module.script().code(), null);
  }

  public static Run spliced(Slice before, GraphModule module, Slice text, int[] copies) {
    return new Run(before, module, text, new Known(copies));
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Known(int[] copies) implements Supplier<int[]> {
    @Override
    public int[] get() {
      return copies;
    }
  }
}
