package org.cjsify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.output.RealPaths;
import org.cjsify.watch.Stamps;
import org.cjsify.watch.Subject;
import org.cjsify.watch.WatchLoop;
import org.jspecify.annotations.Nullable;

/** A watch of all a session's targets and of its configuration file. */
final class SessionWatch implements Watch, Subject {
  private final Session session;
  private final Listener listener;
  private final Path cwd;
  private final @Nullable Path configuration;
  private final Stamps configurationStamp = new Stamps();
  private final WatchLoop loop;
  private @Nullable Set<Path> folders;
  private boolean unsaved;

  SessionWatch(Session session, Listener listener) {
    this.session = session;
    this.listener = listener;
    this.cwd = RealPaths.folder(session.options.workingFolder);
    this.configuration = ConfigFile.pathOf(session.options);
    this.loop = new WatchLoop(this);
  }

  void start() {
    loop.start("cjsify-watch");
  }

  boolean isClosed() {
    return loop.isStopped();
  }

  @Override
  public void build(Set<Path> changed) {
    List<Result> results = rebuild(changed);
    if (results.isEmpty() || isClosed()) {
      return;
    }
    List<String> names = new ArrayList<>();
    for (Path path : changed) {
      names.add(Names.relative(cwd, path));
    }
    try {
      listener.built(names, results);
    } catch (RuntimeException e) {
      listener.notice("the listener failed: " + e);
    }
  }

  private List<Result> rebuild(Set<Path> changed) {
    synchronized (session) {
      folders = null;
      unsaved = true;
      if (configuration != null) {
        configurationStamp.clear();
        configurationStamp.take(configuration);
      }
      if (changed.isEmpty()) {
        for (TargetBuilder target : session.targets()) {
          target.markStale();
        }
      }
      try {
        return session.build(Round.Mode.WATCH, null, changed.isEmpty() ? null : changed);
      } catch (OptionException e) {
        Result.Draft failure = new Result.Draft(session.options);
        failure.diagnostics.add(e.diagnostic());
        return List.of(new Result(failure));
      }
    }
  }

  @Override
  public Set<Path> folders() {
    synchronized (session) {
      Set<Path> known = folders;
      for (TargetBuilder target : session.targets()) {
        known = target.hasNewFolders() ? null : known;
      }
      if (known == null) {
        known = new HashSet<>();
        configurationStamp.addFolders(known);
        for (TargetBuilder target : session.targets()) {
          target.addFolders(known);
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
    synchronized (session) {
      for (TargetBuilder target : session.targets()) {
        changed.addAll(target.select(events));
      }
    }
    return changed;
  }

  @Override
  public Set<Path> scan() {
    Set<Path> changed = configurationStamp.changes();
    synchronized (session) {
      for (TargetBuilder target : session.targets()) {
        changed.addAll(target.scan());
      }
    }
    return changed;
  }

  @Override
  public void rest() {
    synchronized (session) {
      if (unsaved) {
        unsaved = false;
        session.saveCaches();
      }
    }
  }

  @Override
  public void notice(String text) {
    listener.notice(text);
  }

  @Override
  public void close() {
    loop.stop();
    rest();
  }
}
