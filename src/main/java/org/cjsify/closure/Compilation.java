package org.cjsify.closure;

import java.util.List;
import org.cjsify.builtin.Libraries;
import org.cjsify.source.Source;
import org.cjsify.sourcemap.SourceMap;

/** One compilation of one script. Its class may have a loader of its own: see {@link Libraries}. */
public interface Compilation {
  static Compilation start() {
    return Libraries.adapter(Compilation.class, "org.cjsify.closure.ClosureRun");
  }

  /** Takes {@code script} through the passes, none of which will declare one of its free names. */
  Source compile(Source script, List<String> freeNames, Passes passes, boolean map)
      throws UnreadableException;

  /** From the result to the script. A map must have been asked for. */
  SourceMap map();
}
