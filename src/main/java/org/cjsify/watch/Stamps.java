package org.cjsify.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.cjsify.files.Digest;
import org.cjsify.files.FileKind;
import org.cjsify.files.PathText;
import org.cjsify.files.Snapshot;
import org.cjsify.files.Stamp;
import org.cjsify.output.RealPaths;
import org.cjsify.source.Limits;
import org.jspecify.annotations.Nullable;

/** Single files, present or not, as they were before a build read them. Any thread may call. */
public final class Stamps {
  private final Map<Path, Snapshot> stamps = new HashMap<>();

  /** The files and every folder above them, since losing a folder loses what it holds. */
  private final Set<Path> covered = new HashSet<>();

  /** Starts to follow a file and, if it is a link, the file that it leads to. */
  public synchronized void take(Path file) {
    if (!stamps.containsKey(file)) {
      add(file);
      add(RealPaths.inRealFolder(file));
      add(RealPaths.of(file));
    }
  }

  private void add(Path file) {
    if (!stamps.containsKey(file)) {
      stamps.put(file, snapshot(file));
      Path path = file;
      while (path != null && covered.add(path)) {
        path = path.getParent();
      }
    }
  }

  public synchronized void clear() {
    stamps.clear();
    covered.clear();
  }

  public synchronized boolean covers(Path path) {
    return covered.contains(path);
  }

  public synchronized void addFolders(Set<Path> folders) {
    for (Path file : stamps.keySet()) {
      folders.add(file.resolveSibling(""));
    }
  }

  /** The files that are no longer as they were. */
  public synchronized Set<Path> changes() {
    Set<Path> changed = new LinkedHashSet<>();
    for (Map.Entry<Path, Snapshot> entry : stamps.entrySet()) {
      if (!holds(entry.getValue(), entry.getKey())) {
        changed.add(entry.getKey());
      }
    }
    return changed;
  }

  /** A file saved twice within one clock tick keeps its stamp, so a young one is also read. */
  private static Snapshot snapshot(Path file) {
    Stamp stamp = Stamp.of(PathText.of(file));
    return new Snapshot(stamp, stamp.settled() ? null : digest(file, stamp));
  }

  private static boolean holds(Snapshot before, Path file) {
    Stamp then = before.stamp();
    Stamp now = Stamp.of(PathText.of(file));
    if (then.kind() != FileKind.FILE || now.kind() != FileKind.FILE) {
      return then.kind() == now.kind();
    }
    return then.settled() ? then.vouchesFor(now) : Digest.same(before.digest(), digest(file, now));
  }

  private static @Nullable Digest digest(Path file, Stamp stamp) {
    try {
      boolean readable = stamp.kind() == FileKind.FILE && stamp.size() <= Limits.MAX_FILE_BYTES;
      return readable ? Digest.of(Files.readAllBytes(file)) : null;
    } catch (IOException e) {
      return null;
    }
  }
}
