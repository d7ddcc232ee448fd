package org.cjsify;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.cjsify.cache.Cache;
import org.cjsify.output.RealPaths;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/** What a bundler keeps between builds: its targets and their caches. Callers hold its lock. */
final class Session {
  final Options options;
  volatile @Nullable Consumer<String> progress;

  private final Map<@Nullable Path, Cache> caches = new HashMap<>();
  private List<TargetBuilder> targets = List.of();
  private @Nullable ConfigFile configuration;

  Session(Options options) {
    this.options = options;
  }

  List<TargetBuilder> targets() {
    return targets;
  }

  /**
   * Builds every target, or in a watch the stale ones.
   *
   * @param changed all that has changed since the last build, or null if that is not known
   * @throws OptionException for a wrong call, before anything is built
   */
  List<Result> build(Round.Mode mode, @Nullable OutputStream out, @Nullable Set<Path> changed) {
    load();
    checkCall(mode, out != null);
    List<Result> results = new ArrayList<>();
    try (Round round = new Round(mode, out, changed, progress)) {
      for (TargetBuilder target : targets) {
        if (mode != Round.Mode.WATCH || target.isStale()) {
          round.awaitSaving();
          results.add(target.build(round, results.isEmpty() ? warnings() : List.of()));
        }
      }
    }
    return results;
  }

  private List<Message> warnings() {
    Diagnostic warning = configuration == null ? null : configuration.encodingWarning();
    return warning == null ? List.of() : List.of(new Message(warning));
  }

  /** Makes the targets, the first time and whenever the configuration or a root has changed. */
  private void load() {
    Path path = ConfigFile.pathOf(options);
    try {
      ConfigFile file = path == null ? null : new ConfigFile(options, path);
      if (targets.isEmpty() || hasRootMoved() || (file != null && !file.hasTextOf(configuration))) {
        dropTargets();
        targets = builders(file == null ? List.of(options) : file.targets());
        configuration = file;
      }
    } catch (OptionException e) {
      dropTargets();
      throw e;
    } catch (SourceException e) {
      throw new OptionException(new Message(e.diagnostic()));
    }
  }

  /** Whether a link on the way to a root now leads elsewhere. */
  private boolean hasRootMoved() {
    for (TargetBuilder target : targets) {
      if (!RealPaths.folder(target.plan.givenRoot).equals(target.plan.root)) {
        return true;
      }
    }
    return false;
  }

  private List<TargetBuilder> builders(List<Options> chosen) {
    List<Plan> plans = new ArrayList<>();
    for (Options target : chosen) {
      plans.add(new Plan(target));
    }
    List<TargetBuilder> builders = new ArrayList<>();
    for (Plan plan : plans) {
      Cache cache = cache(plan.cacheFile());
      builders.add(
          plan.outDir == null
              ? new BundleBuilder(plan, cache)
              : new DirectoryBuilder(plan, plan.outDir, cache));
    }
    return builders;
  }

  private Cache cache(@Nullable Path file) {
    Cache cache = caches.get(file);
    if (cache == null) {
      cache = file == null ? Cache.inMemory() : Cache.open(file);
      caches.put(file, cache);
    }
    return cache;
  }

  private void checkCall(Round.Mode mode, boolean hasStream) {
    if (mode == Round.Mode.IN_MEMORY && targets.size() > 1) {
      throw new OptionException(
          "bundle() makes one bundle: pick a target with only, or use build()");
    }
    for (TargetBuilder target : targets) {
      target.plan.checkFor(mode, hasStream, targets.size() > 1);
    }
  }

  /** Saves what a watch has built since it last saved. */
  void saveCaches() {
    for (Cache cache : caches.values()) {
      boolean safe = true;
      for (TargetBuilder target : targets) {
        safe &= !target.cache.equals(cache) || target.maySaveCache();
      }
      if (safe) {
        cache.save();
      }
    }
  }

  void close() {
    dropTargets();
    caches.clear();
  }

  private void dropTargets() {
    for (TargetBuilder target : targets) {
      target.close();
    }
    targets = List.of();
  }
}
