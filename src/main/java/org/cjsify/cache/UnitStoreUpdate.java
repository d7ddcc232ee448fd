package org.cjsify.cache;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.cjsify.cache.Index.Kind;
import org.jspecify.annotations.Nullable;

/**
 * One save of a {@link UnitStore}: a new pack with what has changed, which also takes in the newest
 * packs while they are not much larger than it. So an edit writes little, the packs stay few, and
 * all is rewritten only when much of it is waste.
 */
final class UnitStoreUpdate {
  private static final int MAX_LAYERS = 8;

  private final UnitStore store;
  private final List<CachedUnit> whole = new ArrayList<>();
  private final List<CachedUnit> restamped = new ArrayList<>();
  private final List<Usage> usages = new ArrayList<>();
  private final List<String> programsGivenUp = new ArrayList<>();
  private final Set<Layer> replaced = new HashSet<>();
  private @Nullable Layer written;

  /** Plans the save. The caller holds the store's lock. */
  UnitStoreUpdate(UnitStore store, Index onDisk, CacheFiles files) {
    this.store = store;
    List<CachedUnit> live = liveUnits();
    int kept = isIntact(onDisk, files) ? layersToKeep(live) : 0;
    replaced.addAll(store.layers.subList(kept, store.layers.size()));
    for (CachedUnit unit : live) {
      if (needsWriting(unit.unitLayer)) {
        whole.add(unit);
      } else if (needsWriting(unit.stampLayer)) {
        restamped.add(unit);
      }
    }
    for (Iterator<Usage> each = store.usages.values().iterator(); each.hasNext(); ) {
      Usage usage = each.next();
      if (usage.keys.isEmpty()) {
        programsGivenUp.add(usage.program);
      }
      if (usage.keys.isEmpty() && kept == 0) {
        each.remove();
      } else if (needsWriting(usage.layer)) {
        usages.add(usage);
      }
    }
  }

  private List<CachedUnit> liveUnits() {
    // Programs may share units, but most stores have only one.
    Set<String> seen = store.usages.size() > 1 ? new HashSet<>(2 * store.units.size()) : null;
    List<CachedUnit> live = new ArrayList<>(store.units.size());
    for (Usage usage : store.usages.values()) {
      for (String key : usage.keys) {
        CachedUnit unit = seen == null || seen.add(key) ? store.units.get(key) : null;
        if (unit != null && unit.maker == null) {
          live.add(unit);
        }
      }
    }
    return live;
  }

  /** Whether the layers are all still there: another build may have merged them, or the user. */
  private boolean isIntact(Index onDisk, CacheFiles files) {
    Set<String> named = onDisk.packIds();
    for (Layer layer : store.layers) {
      if (layer.damaged || !named.contains(layer.pack.id()) || !files.exists(layer.pack)) {
        return false;
      }
    }
    return true;
  }

  private int layersToKeep(List<CachedUnit> live) {
    long fresh = 0;
    long stored = 0;
    for (CachedUnit unit : live) {
      if (needsWriting(unit.unitLayer)) {
        fresh += unit.weight;
      } else {
        stored += unit.weight;
      }
    }
    long waste = -stored;
    for (Layer layer : store.layers) {
      waste += layer.weight;
    }
    if (3 * waste > stored + fresh) {
      return 0;
    }
    int kept = store.layers.size();
    while (kept > 0) {
      long newest = store.layers.get(kept - 1).pack.bytes();
      if (newest > 2 * fresh && kept < MAX_LAYERS) {
        break;
      }
      fresh += newest;
      kept--;
    }
    return kept;
  }

  private boolean needsWriting(@Nullable Layer layer) {
    return layer == null || replaced.contains(layer) || !store.layers.contains(layer);
  }

  /** Writes the pack, if there is anything for one. */
  @Nullable Pack write(CacheFiles files) throws IOException {
    if (whole.isEmpty() && restamped.isEmpty() && usages.isEmpty()) {
      return null;
    }
    Pack pack = files.write(store.key, UnitStoreCodec.write(whole, restamped, usages));
    written = new Layer(pack);
    return pack;
  }

  /** Changes an index, and leaves in it the packs that other builds have added. */
  void applyTo(Index index) {
    Set<String> gone = new HashSet<>();
    for (Layer layer : replaced) {
      gone.add(layer.pack.id());
    }
    List<Pack> packs = new ArrayList<>();
    for (Pack pack : index.packs(Kind.UNITS, store.key)) {
      if (!gone.contains(pack.id())) {
        packs.add(pack);
      }
    }
    if (written != null) {
      packs.add(written.pack);
    }
    index.put(Kind.UNITS, store.key, packs);
    for (String program : programsGivenUp) {
      index.put(Kind.RESOLUTIONS, store.key + program, List.of());
    }
  }

  /** Notes where everything is, now that the index names the pack. The caller holds the lock. */
  void commit() {
    store.layers.removeAll(replaced);
    Layer layer = written;
    if (layer == null) {
      return;
    }
    store.layers.add(layer);
    for (CachedUnit unit : whole) {
      unit.unitLayer = layer;
      unit.stampLayer = layer;
      layer.weight += unit.weight;
    }
    for (CachedUnit unit : restamped) {
      unit.stampLayer = layer;
    }
    for (Usage usage : usages) {
      usage.layer = layer;
    }
  }
}
