package org.cjsify.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.fs.PathText;
import org.cjsify.fs.RealPaths;
import org.cjsify.watch.Stamps;
import org.cjsify.watch.Subject;
import org.cjsify.watch.WatchLoop;
import org.jspecify.annotations.Nullable;

/** A watch of all a engine's targets and of its configuration file. */
public final class EngineWatch implements Subject {
  /** Hears of each build, on the watch's own thread. */
  public interface Listener {
    /** Tells of the files that changed, named from the working folder, and of what they led to. */
    void built(List<String> changed, List<BuildResult> results);

    /** Something about the watch itself, such as that it has to poll. */
    void notice(String text);
  }

  private final Engine engine;
  private final BuildRun.Mode mode;
  private final Listener listener;
  private final Path cwd;
  private final @Nullable Path configuration;
  private final Stamps configurationStamp = new Stamps();
  private final WatchLoop loop;
  private @Nullable Set<Path> folders;
  private boolean unsaved;

  /** Throws {@link WrongOptions} if the options allow no watch in this mode. */
  public EngineWatch(Engine engine, BuildRun.Mode mode, Listener listener) {
    this.mode = mode;
    this.engine = engine;
    this.listener = listener;
    this.cwd = RealPaths.folder(engine.options.workingFolder);
    this.configuration = ConfigFile.pathOf(engine.options);
    // A configuration's mistakes are reported like any other, so that they can be mended.
    if (configuration == null) {
      new Plan(engine.options).checkFor(mode, false, false);
    }
    this.loop = new WatchLoop(this, cwd);
  }

  public void start() {
    loop.start("cjsify-watch");
  }

  /** Waits until the listener has heard of a build of all that has changed so far. */
  public void catchUp() {
    loop.catchUp();
  }

  public boolean isClosed() {
    return loop.isStopped();
  }

  @Override
  public void build(Set<Path> changed) {
    List<BuildResult> results = rebuild(changed);
    if (results.isEmpty() || isClosed()) {
      return;
    }
    List<String> names = new ArrayList<>();
    for (Path path : changed) {
      names.add(PathText.relative(cwd, path));
    }
    try {
      listener.built(names, results);
    } catch (RuntimeException e) {
      listener.notice("the listener failed: " + e);
    }
  }

  private List<BuildResult> rebuild(Set<Path> changed) {
    synchronized (engine) {
      folders = null;
      unsaved = true;
      if (configuration != null) {
        configurationStamp.clear();
        configurationStamp.take(configuration);
      }
      if (changed.isEmpty()) {
        for (TargetBuilder target : engine.targets()) {
          target.staleness.markStale();
        }
      }
      try {
        return engine.build(mode, null, changed.isEmpty() ? null : changed);
      } catch (WrongOptions e) {
        BuildResult failure = new BuildResult(engine.options);
        failure.diagnostics.add(e.diagnostic());
        return List.of(failure);
      }
    }
  }

  @Override
  public Set<Path> folders() {
    synchronized (engine) {
      Set<Path> known = folders;
      for (TargetBuilder target : engine.targets()) {
        known = target.staleness.hasNewFolders() ? null : known;
      }
      if (known == null) {
        known = new HashSet<>();
        configurationStamp.addFolders(known);
        for (TargetBuilder target : engine.targets()) {
          target.staleness.addFolders(known);
        }
        folders = known;
      }
      return known;
    }
  }

  @Override
  public Set<Path> select(Set<Path> events) {
    Set<Path> changed = new LinkedHashSet<>();
    for (Path path : events) {
      if (configurationStamp.covers(path)) {
        changed.add(path);
      }
    }
    synchronized (engine) {
      for (TargetBuilder target : engine.targets()) {
        changed.addAll(target.staleness.select(events));
      }
    }
    return changed;
  }

  @Override
  public Set<Path> scan() {
    Set<Path> changed = configurationStamp.changes();
    synchronized (engine) {
      for (TargetBuilder target : engine.targets()) {
        changed.addAll(target.staleness.scan());
      }
    }
    return changed;
  }

  @Override
  public void rest() {
    synchronized (engine) {
      if (unsaved) {
        unsaved = false;
        engine.saveCaches();
      }
    }
  }

  @Override
  public void notice(String text) {
    listener.notice(text);
  }

  /** Stops, once any build under way has ended and the cache is saved. */
  public void close() {
    loop.stop();
    engine.services.stopAll();
    rest();
  }
}
