package org.cjsify.watch;

import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Watches a changing set of single folders. One thread uses it, and any may close it. */
final class FolderWatcher implements AutoCloseable {
  private final Platform platform;
  private final Map<Path, WatchKey> keys = new HashMap<>();
  private final Map<WatchKey, Path> watched = new HashMap<>();
  private @Nullable Set<Path> asked;
  private Set<Path> wanted = Set.of();
  private volatile @Nullable WatchService service;
  private boolean closed;

  /** Whether events were lost, or a wanted folder has come or gone. */
  private boolean unsure;

  /** The thread that waits for events, which may be interrupted only while it does. */
  private @Nullable Thread sleeper;

  private boolean woken;

  FolderWatcher(Platform platform) {
    this.platform = platform;
  }

  /**
   * Watches those of these folders that exist, and no others but the folders above them, where one
   * of them would be created or renamed away.
   *
   * @return whether a change may have gone unseen, as in a folder that was not watched until now
   * @throws IOException if the system will watch no more
   */
  @SuppressWarnings("ReferenceEquality") // The subject keeps its set for as long as it holds.
  synchronized boolean follow(Set<Path> folders) throws IOException {
    if (closed || (folders == asked && !unsure)) {
      return false;
    }
    Set<Path> before = wanted;
    asked = folders;
    wanted = withAncestors(folders);
    boolean blind = unsure;
    unsure = false;
    WatchService current = service;
    if (current == null || (!platform.canGrow() && (blind || !before.equals(wanted)))) {
      current = reopen();
    }
    for (Path folder : new ArrayList<>(keys.keySet())) {
      if (!wanted.contains(folder)) {
        drop(folder);
      }
    }
    for (Path folder : wanted) {
      blind |= !isWatched(folder) && register(folder, current);
    }
    return blind;
  }

  private boolean isWatched(Path folder) {
    Path parent = folder.getParent();
    return keys.containsKey(folder)
        || (platform.watchesTrees() && parent != null && isWatched(parent));
  }

  /** Sorted, so that a folder is watched before what it holds is looked for. */
  private Set<Path> withAncestors(Set<Path> folders) {
    Set<Path> all = new TreeSet<>();
    for (Path folder : folders) {
      Path path = folder;
      while (path != null && platform.canWatch(path) && all.add(path)) {
        path = path.getParent();
      }
    }
    return new LinkedHashSet<>(all);
  }

  private WatchService reopen() throws IOException {
    release();
    keys.clear();
    watched.clear();
    WatchService opened = platform.open(wanted);
    service = opened;
    return opened;
  }

  private boolean register(Path folder, WatchService current) throws IOException {
    try {
      WatchKey key = platform.register(folder, current);
      keys.put(folder, key);
      // One folder under two names has one key, whose events are named by the real path.
      if (!watched.containsKey(key) || folder.toRealPath().equals(folder)) {
        watched.put(key, folder);
      }
      return true;
    } catch (NoSuchFileException | NotDirectoryException | AccessDeniedException e) {
      return false;
    } catch (IOException e) {
      if (Files.isDirectory(folder)) {
        throw e;
      }
      return false;
    }
  }

  private void drop(Path folder) {
    WatchKey key = keys.remove(folder);
    if (key != null && watched.remove(key, folder)) {
      key.cancel();
    }
  }

  /** Waits for something to happen, and gives the paths at which it did; none if time ran out. */
  Set<Path> await(long milliseconds) throws InterruptedException {
    Set<Path> paths = new LinkedHashSet<>();
    WatchService current = service;
    if (current == null) {
      return paths;
    }
    try {
      WatchKey key = sleep(current, milliseconds);
      for (; key != null; key = current.poll()) {
        read(key, paths);
      }
    } catch (ClosedWatchServiceException e) {
      paths.clear();
    }
    return paths;
  }

  private @Nullable WatchKey sleep(WatchService current, long milliseconds)
      throws InterruptedException {
    try {
      return fallAsleep() ? current.poll(milliseconds, TimeUnit.MILLISECONDS) : current.poll();
    } catch (InterruptedException e) {
      if (getUp()) {
        return null;
      }
      throw e;
    } finally {
      getUp();
    }
  }

  private synchronized boolean fallAsleep() {
    sleeper = Thread.currentThread();
    return !woken;
  }

  /** Tells whether {@link #wake} was called, and clears its interrupt, which would harm a build. */
  private synchronized boolean getUp() {
    boolean wasWoken = woken;
    sleeper = null;
    woken = false;
    if (wasWoken) {
      Thread.interrupted();
    }
    return wasWoken;
  }

  /** Ends the current {@link #await}, or else the next. A watch service offers no gentler way. */
  synchronized void wake() {
    woken = true;
    if (sleeper != null) {
      sleeper.interrupt();
    }
  }

  private void read(WatchKey key, Set<Path> paths) {
    Path folder = watched.get(key);
    for (WatchEvent<?> event : key.pollEvents()) {
      if (folder == null) {
        unsure = true;
        continue;
      }
      if (!(event.context() instanceof Path name)) {
        // An overflow. Among the lost events may be the replacing of any folder below.
        forget(folder);
        continue;
      }
      Path path = folder.resolve(name);
      if (!wanted.contains(path)) {
        paths.add(path);
      } else if (!event.kind().equals(ENTRY_MODIFY)) {
        paths.add(path);
        forget(path);
      } else if (!isWatched(path)) {
        paths.add(path);
      }
    }
    if (!key.reset() && folder != null) {
      forget(folder);
    }
  }

  /** A watch follows its folder when that is renamed, so those at and below it must start anew. */
  private void forget(Path top) {
    unsure = true;
    if (keys.containsKey(top)) {
      for (Path folder : new ArrayList<>(keys.keySet())) {
        if (folder.startsWith(top)) {
          drop(folder);
        }
      }
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    release();
  }

  private void release() {
    WatchService current = service;
    service = null;
    try {
      if (current != null) {
        current.close();
      }
    } catch (IOException expected) {
      // Nothing more is read from it.
    }
  }
}
