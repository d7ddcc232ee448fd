package org.cjsify.watch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.fs.Digest;
import org.cjsify.fs.Disk;
import org.cjsify.fs.FileKind;
import org.cjsify.fs.PathText;
import org.cjsify.fs.RealPaths;
import org.cjsify.fs.Snapshot;
import org.cjsify.fs.Stamp;
import org.cjsify.source.Limits;
import org.jspecify.annotations.Nullable;

/** Single files, present or not, as they were before a build read them. Any thread may call. */
public final class Stamps {
  /** A file as it was, with its real path and the real path of its own link, if it is one. */
  private record Followed(Snapshot snapshot, List<Path> names) {}

  private final Map<Path, Followed> files = new HashMap<>();

  /** The files and every folder above them, since losing a folder loses what it holds. */
  private final Set<Path> covered = new HashSet<>();

  /** Starts to follow a file, unless it is followed already. */
  public synchronized void take(Path file) {
    if (!files.containsKey(file)) {
      List<Path> names = List.of(RealPaths.inRealFolder(file), RealPaths.of(file));
      names = names.get(0).equals(names.get(1)) ? List.of(names.get(0)) : names;
      Followed followed = new Followed(snapshot(file), names);
      files.put(file, followed);
      cover(file, followed);
    }
  }

  private void cover(Path file, Followed followed) {
    cover(file);
    for (Path name : followed.names()) {
      cover(name);
    }
  }

  private void cover(Path file) {
    Path path = file;
    while (path != null && covered.add(path)) {
      path = path.getParent();
    }
  }

  public synchronized void clear() {
    files.clear();
    covered.clear();
  }

  /** Stops following the files at or below these paths, so that they can be taken afresh. */
  public synchronized void forget(Set<Path> changed) {
    for (Iterator<Map.Entry<Path, Followed>> all = files.entrySet().iterator(); all.hasNext(); ) {
      Map.Entry<Path, Followed> file = all.next();
      boolean touched = isWithin(file.getKey(), changed);
      for (Path name : file.getValue().names()) {
        touched |= !name.equals(file.getKey()) && isWithin(name, changed);
      }
      if (touched) {
        all.remove();
      }
    }
    covered.clear();
    for (Map.Entry<Path, Followed> file : files.entrySet()) {
      cover(file.getKey(), file.getValue());
    }
  }

  private static boolean isWithin(Path file, Set<Path> places) {
    for (Path path = file; path != null; path = path.getParent()) {
      if (places.contains(path)) {
        return true;
      }
    }
    return false;
  }

  /** Whether all of these were taken, and none has been forgotten since. */
  public synchronized boolean followsAll(List<Path> some) {
    return files.keySet().containsAll(some);
  }

  /** Whether an event at {@code path} may be a change to a followed file. */
  public synchronized boolean covers(Path path) {
    return covered.contains(path);
  }

  public synchronized void addFolders(Set<Path> folders) {
    for (Map.Entry<Path, Followed> file : files.entrySet()) {
      folders.add(file.getKey().resolveSibling(""));
      for (Path name : file.getValue().names()) {
        folders.add(name.resolveSibling(""));
      }
    }
  }

  /** The files that are no longer as they were. */
  public synchronized Set<Path> changes() {
    Set<Path> changed = new LinkedHashSet<>();
    for (Map.Entry<Path, Followed> file : files.entrySet()) {
      if (!holds(file.getValue(), file.getKey())) {
        changed.add(file.getKey());
      }
    }
    return changed;
  }

  /** A file saved twice within one clock tick keeps its stamp, so a young one is also read. */
  private static Snapshot snapshot(Path file) {
    Stamp stamp = Stamp.of(PathText.of(file));
    return new Snapshot(stamp, stamp.settled() ? null : digest(file, stamp));
  }

  private static boolean holds(Followed followed, Path file) {
    Snapshot before = followed.snapshot();
    Stamp then = before.stamp();
    Stamp now = Stamp.of(PathText.of(file));
    if (then.kind() != FileKind.FILE || now.kind() != FileKind.FILE) {
      return then.kind() == now.kind()
          && (now.kind() != FileKind.FOLDER || followed.names().contains(RealPaths.of(file)));
    }
    return then.settled() ? then.vouchesFor(now) : Digest.same(before.digest(), digest(file, now));
  }

  private static @Nullable Digest digest(Path file, Stamp stamp) {
    try {
      boolean readable = stamp.kind() == FileKind.FILE && stamp.size() <= Limits.MAX_FILE_BYTES;
      return readable ? Digest.ofFile(Disk.read(file)) : null;
    } catch (IOException e) {
      return null;
    }
  }
}
