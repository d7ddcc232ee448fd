package org.cjsify.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.cjsify.cache.Cache;
import org.cjsify.cache.UnitStore;
import org.cjsify.fs.Root;
import org.cjsify.resolve.Findings;
import org.jspecify.annotations.Nullable;

/** One program's last whole walk, as the cache has it. It serves one build. */
final class LastWalk {
  private final Cache cache;
  private final String slot;
  private @Nullable Replay tried;

  LastWalk(Cache cache, String key) {
    this.cache = cache;
    this.slot = "walk ".concat(key);
  }

  /** What a whole walk would give, or null if only that can tell. */
  @Nullable Walk replay(
      WalkOptions options, Root root, UnitStore store, String program, Replay.Suppliers suppliers) {
    try {
      SavedWalk saved = SavedWalk.read(cache.record(Cache.Subject.WALK, slot));
      tried = saved == null ? null : new Replay(saved, options, root, store, suppliers);
      return tried == null ? null : tried.run(program);
    } catch (IndexOutOfBoundsException e) {
      // A malformed record is passed over like a damaged one.
      return null;
    }
  }

  /** Whether a replay that gave up has compiled the unit of this key. */
  boolean hasCompiled(@Nullable String key) {
    return tried != null && key != null && tried.compiled.contains(key);
  }

  /** Takes a walk that has no errors. If that cannot be replayed, the old one is only dropped. */
  void replaceWith(Graph graph, Assembly assembly, Collection<WalkNode> nodes, Findings findings) {
    boolean replayable = !assembly.hasOwnMessages();
    List<WalkNode> reached = new ArrayList<>(assembly.order);
    for (WalkNode node : nodes) {
      replayable &= isReplayable(node);
      if (!node.ordered) {
        reached.add(node);
      }
    }
    if (replayable) {
      cache.putRecord(Cache.Subject.WALK, slot, new SavedWalk.Fresh(graph, reached, findings));
    } else if (tried != null) {
      cache.putRecord(Cache.Subject.WALK, slot, SavedWalk.NOTHING);
    }
  }

  private static boolean isReplayable(WalkNode node) {
    if (node.origin != null) {
      return node.ordered && node.origin.importer().given == null;
    }
    boolean standardInput = node.given != null && !node.pageScript;
    return !standardInput && (node.handler == null || !node.handlerVersion.isEmpty());
  }
}
