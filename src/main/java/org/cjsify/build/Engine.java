package org.cjsify.build;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.cjsify.cache.Cache;
import org.cjsify.fs.Disk;
import org.cjsify.fs.RealPaths;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.SourceException;
import org.cjsify.task.Services;
import org.jspecify.annotations.Nullable;

/** What a bundler keeps between builds: its targets and their caches. Callers hold its lock. */
public final class Engine {
  final BuildOptions options;
  final Services services = new Services();
  public volatile @Nullable Consumer<String> progress;

  private final Map<@Nullable Path, Cache> caches = new HashMap<>();
  private List<TargetBuilder> targets = List.of();
  private @Nullable ConfigFile configuration;
  private @Nullable HeadStart headStart;

  public Engine(BuildOptions options) {
    this.options = options;
  }

  List<TargetBuilder> targets() {
    return targets;
  }

  /**
   * Builds every target, or in a watch the stale ones.
   *
   * @param changed all that has changed since the last build, or null if that is not known
   * @throws WrongOptions for a wrong call, before anything is built
   */
  public List<BuildResult> build(
      BuildRun.Mode mode, @Nullable OutputStream out, @Nullable Set<Path> changed) {
    load();
    checkCall(mode, out != null);
    List<BuildResult> results = new ArrayList<>();
    try (BuildRun run = new BuildRun(mode, out, changed, progress, services)) {
      for (TargetBuilder target : targets) {
        if (!mode.watches || target.staleness.isStale()) {
          run.atLastTarget = target.equals(targets.get(targets.size() - 1));
          results.add(target.build(run, results.isEmpty() ? warnings() : List.of()));
        }
      }
    } finally {
      if (!mode.watches) {
        services.stopAll();
      }
    }
    return results;
  }

  /** The files that the last build read or missed, and the folders that it listed. */
  public Set<Path> inputs() {
    Set<Path> inputs = new TreeSet<>();
    Path file = ConfigFile.pathOf(options);
    if (file != null) {
      inputs.add(file);
    }
    for (TargetBuilder target : targets) {
      target.staleness.addInputs(inputs);
    }
    return inputs;
  }

  private List<Diagnostic> warnings() {
    Diagnostic warning = configuration == null ? null : configuration.encodingWarning();
    return warning == null ? List.of() : List.of(warning);
  }

  /** Makes the targets, the first time and whenever what they were planned from has changed. */
  private void load() {
    Path path = ConfigFile.pathOf(options);
    try {
      ConfigFile file = path == null ? null : new ConfigFile(options, path);
      if (targets.isEmpty()
          || isPlanOutdated()
          || (file != null && !file.hasTextOf(configuration))) {
        dropTargets();
        targets = builders(file == null ? List.of(options) : file.targets());
        configuration = file;
      }
    } catch (WrongOptions e) {
      dropTargets();
      throw e;
    } catch (SourceException e) {
      throw new WrongOptions(e.diagnostic());
    }
  }

  /** Whether a link on the way to a root now leads elsewhere, or a site's variables differ. */
  private boolean isPlanOutdated() {
    for (TargetBuilder target : targets) {
      Plan plan = target.plan;
      if (!RealPaths.folder(plan.givenRoot).equals(plan.root)
          || (plan.envFiles != null && plan.envFiles.haveChanged())) {
        return true;
      }
    }
    return false;
  }

  private List<TargetBuilder> builders(List<BuildOptions> chosen) {
    List<Plan> plans = new ArrayList<>();
    for (BuildOptions target : chosen) {
      plans.add(new Plan(target));
    }
    List<TargetBuilder> builders = new ArrayList<>();
    for (Plan plan : plans) {
      Cache cache = cache(plan.cacheFile());
      if (plan.settings.isSite()) {
        builders.add(SiteBuilder.create(plan, cache));
      } else {
        builders.add(
            plan.outDir == null
                ? new BundleBuilder(plan, cache)
                : new DirectoryBuilder(plan, cache));
      }
    }
    return builders;
  }

  private Cache cache(@Nullable Path file) {
    Cache cache = caches.get(file);
    if (cache == null) {
      if (headStart == null && (file == null || !Disk.exists(file))) {
        headStart = HeadStart.take();
      }
      cache = file == null ? Cache.inMemory() : Cache.open(file);
      caches.put(file, cache);
    }
    return cache;
  }

  private void checkCall(BuildRun.Mode mode, boolean hasStream) {
    if (mode == BuildRun.Mode.IN_MEMORY && targets.size() > 1) {
      throw new WrongOptions("bundle() makes one bundle: pick a target with only, or use build()");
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
        safe &= !target.cache.equals(cache) || target.guard.maySaveCache();
      }
      if (safe) {
        cache.save();
      }
    }
  }

  public void close() {
    if (headStart != null) {
      headStart.await();
    }
    services.stopAll();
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
