package org.cjsify.link.reuse;

import java.util.List;
import org.cjsify.cache.Cache;
import org.cjsify.cache.TableReader;
import org.cjsify.fs.Digest;
import org.cjsify.task.Task;
import org.jspecify.annotations.Nullable;

/** One target's last link, in this process or an earlier one. */
public final class LastLink {
  private final Cache cache;
  private final String slot;
  private boolean lookedUp;
  private @Nullable Loading loading;
  private @Nullable LinkRecord record;

  /** {@code slot} tells the target from the others that share the cache. */
  public LastLink(Cache cache, String slot) {
    this.cache = cache;
    this.slot = slot;
  }

  /** Starts to read an earlier process's record, on another thread. */
  public void load() {
    if (!lookedUp && cache.hasRecord(Cache.Subject.LINK, slot)) {
      loading = new Loading();
      loading.start("cjsify-cache");
    }
    lookedUp = true;
  }

  /** Waits for that thread, as is needed before anything else is asked. */
  public void awaitLoaded() {
    Loading last = loading;
    loading = null;
    if (last != null) {
      last.join();
    }
  }

  /**
   * What a whole link would write, or null if only that can tell. A graph for which this gives
   * anything has no errors of linking.
   *
   * @param onlyScriptsMayDiffer whether more is written of other units than their scripts
   */
  public @Nullable List<Written> adapt(LinkInputs inputs, boolean onlyScriptsMayDiffer) {
    LinkRecord last = record;
    if (last == null) {
      return null;
    }
    List<Written> adapted =
        Digest.same(last.key(), inputs.key())
            ? last.adapt(inputs.graph, onlyScriptsMayDiffer)
            : null;
    // The cache's copy stays: a later process makes these edits again, at less cost than saving.
    record = adapted == null ? null : new FreshLink(inputs, adapted);
    return adapted;
  }

  /** Takes a whole link, which the cache will save. */
  public void keep(LinkInputs inputs, List<Written> written) {
    FreshLink fresh = new FreshLink(inputs, written);
    record = fresh;
    cache.putRecord(Cache.Subject.LINK, slot, fresh);
  }

  private final class Loading extends Task {
    @Override
    protected void work() {
      try {
        TableReader table = cache.record(Cache.Subject.LINK, slot);
        record = table == null ? null : new SavedLink(table);
      } catch (IndexOutOfBoundsException | OutOfMemoryError e) {
        // A record that is malformed, or does not fit the heap, is passed over like a damaged one.
        record = null;
      }
    }
  }
}
