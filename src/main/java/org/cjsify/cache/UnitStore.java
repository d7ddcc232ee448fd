package org.cjsify.cache;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cjsify.fs.Disk;
import org.cjsify.fs.PathText;
import org.jspecify.annotations.Nullable;

/**
 * The units of one set of options, shared by all the programs that are built with it. A unit says
 * what it was made from, and its user checks that, so no unit here is ever wrong: at worst it is
 * useless. Any thread may get and put.
 */
public final class UnitStore {
  private static final int MAX_PROGRAMS = 32;

  /** A digest of the options. */
  public final String key;

  final Map<String, CachedUnit> units = new ConcurrentHashMap<>(4096);

  /** By program, the least recently changed first. */
  final Map<String, Usage> usages = new LinkedHashMap<>();

  final List<Layer> layers = new ArrayList<>();

  /** Whether anything here differs from the disk. */
  volatile boolean dirty;

  /** Whether it has been saved since the last walk, so that a second save can pass it over. */
  volatile boolean justSaved;

  private final Set<String> activePrograms = new HashSet<>();
  private @Nullable UnitStoreLoader loader;

  UnitStore(String key) {
    this.key = key;
  }

  void startLoading(CacheFiles files, List<Pack> packs) {
    loader = new UnitStoreLoader(this, files, packs);
    loader.start();
  }

  public @Nullable CachedUnit get(String unitKey) {
    awaitTables();
    return units.get(unitKey);
  }

  public void put(CachedUnit unit) {
    awaitTables();
    units.put(unit.key, unit);
    if (unit.maker == null) {
      dirty = true;
    }
  }

  /** Gives a unit newer stamps for the same content, so that the next build need not read it. */
  public void restamp(CachedUnit unit, Inputs inputs) {
    unit.restamp(inputs, null);
    if (unit.maker == null) {
      dirty = true;
    }
  }

  /** Whether {@link #get} would have to wait. */
  public boolean isLoading() {
    return loader != null && !loader.hasTables();
  }

  private void awaitTables() {
    if (loader != null) {
      loader.awaitTables();
    }
  }

  /** Waits until the units' text is in memory, and those that are damaged are gone from here. */
  public void awaitLoaded() {
    if (loader != null) {
      loader.awaitEnd();
    }
  }

  /**
   * Says which units a program uses now.
   *
   * @param root where the names of entries start from
   * @param complete false after a failed build, which may not have reached all that it needs
   */
  public synchronized void use(
      String program, String root, List<String> entries, List<String> keys, boolean complete) {
    awaitLoaded();
    justSaved = false;
    activePrograms.add(program);
    Usage earlier = usages.get(program);
    List<String> needed = complete || earlier == null ? keys : union(earlier.keys, keys);
    if (earlier == null ? needed.isEmpty() : needed.equals(earlier.keys)) {
      return;
    }
    usages.remove(program);
    usages.put(program, new Usage(program, entries, needed));
    giveUpOldPrograms(root);
    dirty = true;
    if (earlier != null) {
      dropUnused(earlier.keys);
    }
  }

  /** Only keys that a program has let go are dropped: another walk may be adding its own. */
  private void dropUnused(List<String> candidates) {
    Set<String> used = usedKeys();
    for (String candidate : candidates) {
      if (!used.contains(candidate)) {
        units.remove(candidate);
      }
    }
  }

  private static List<String> union(List<String> first, List<String> second) {
    Set<String> all = new LinkedHashSet<>(first);
    all.addAll(second);
    return new ArrayList<>(all);
  }

  private void giveUpOldPrograms(String root) {
    List<Usage> all = new ArrayList<>(usages.values());
    int kept = 0;
    for (int i = all.size() - 1; i >= 0; i--) {
      Usage usage = all.get(i);
      if (usage.keys.isEmpty()) {
        continue;
      }
      if (activePrograms.contains(usage.program)
          || (kept < MAX_PROGRAMS && allExist(root, usage.entries))) {
        kept++;
      } else {
        usages.put(usage.program, new Usage(usage.program, List.of(), List.of()));
      }
    }
  }

  private static boolean allExist(String root, List<String> names) {
    for (String name : names) {
      if (!Disk.exists(PathText.resolve(root, name))) {
        return false;
      }
    }
    return true;
  }

  /** The keys of the units that some program uses. */
  Set<String> usedKeys() {
    Set<String> used = new HashSet<>(2 * units.size());
    for (Usage usage : usages.values()) {
      used.addAll(usage.keys);
    }
    return used;
  }
}
