package org.cjsify.link.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.link.chunk.Chunk;
import org.jspecify.annotations.Nullable;

/** Finds what a lazy chunk need not fetch, since it is loaded on every way to that chunk. */
final class Preloaded {
  private Preloaded() {}

  /** What each root needs, in order, less what is surely loaded before it. */
  static <T> Map<Chunk, List<T>> remove(Map<Chunk, List<T>> needs) {
    Map<Chunk, Set<T>> loadedAfter = new HashMap<>();
    Map<Chunk, List<T>> fetched = new LinkedHashMap<>(needs);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Map.Entry<Chunk, List<T>> root : needs.entrySet()) {
        Set<T> loaded = loadedByAll(root.getKey().importers, loadedAfter);
        if (loaded != null) {
          List<T> own = new ArrayList<>();
          for (T need : root.getValue()) {
            if (loaded.add(need)) {
              own.add(need);
            }
          }
          fetched.put(root.getKey(), own);
          changed |= !loaded.equals(loadedAfter.put(root.getKey(), loaded));
        }
      }
    }
    return fetched;
  }

  /** Null while no way to any of the importers has been followed. */
  private static <T> @Nullable Set<T> loadedByAll(
      Set<Chunk> importers, Map<Chunk, Set<T>> loadedAfter) {
    Set<T> common = importers.isEmpty() ? new HashSet<>() : null;
    for (Chunk importer : importers) {
      Set<T> loaded = loadedAfter.get(importer);
      if (loaded != null && common != null) {
        common.retainAll(loaded);
      } else if (loaded != null) {
        common = new HashSet<>(loaded);
      }
    }
    return common;
  }
}
