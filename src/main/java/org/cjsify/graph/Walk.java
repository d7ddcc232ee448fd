package org.cjsify.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of one walk.
 *
 * @param graph the modules, and every error and warning
 * @param built the names of the files that were compiled, not taken from the cache, in module order
 * @param inputs what it read of the file system, whether or not it failed
 */
public record Walk(Graph graph, List<String> built, WalkInputs inputs) {
  /** What a watch follows. Null if the walk was replayed, which a watch's never is. */
  public @Nullable Footprint footprint() {
    return inputs instanceof Footprint footprint ? footprint : null;
  }
}
