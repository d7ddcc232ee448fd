package org.cjsify.closure;

import java.util.List;
import org.cjsify.builtin.ClosureJar;
import org.cjsify.source.Source;
import org.cjsify.sourcemap.SourceMap;

/**
 * One compilation of one script. Its class may have a loader of its own: see {@link ClosureJar}.
 */
public interface Compilation {
  static Compilation start() {
    try {
      Class<?> run = ClosureJar.loadCaller("org.cjsify.closure.ClosureRun");
      return run.asSubclass(Compilation.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot start Closure Compiler", e);
    }
  }

  /** Takes {@code script} through the passes, none of which will declare one of its free names. */
  Source compile(Source script, List<String> freeNames, Passes passes, boolean map)
      throws UnreadableException;

  /** From the result to the script. A map must have been asked for. */
  SourceMap map();
}
