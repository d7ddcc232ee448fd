package org.cjsify.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.cjsify.output.RealPaths;

/** Single files, present or not, as they were before a build read them. Any thread may call. */
public final class Stamps {
  private final Map<Path, String> stamps = new HashMap<>();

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
      stamps.put(file, stamp(file));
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
    for (Map.Entry<Path, String> entry : stamps.entrySet()) {
      if (!entry.getValue().equals(stamp(entry.getKey()))) {
        changed.add(entry.getKey());
      }
    }
    return changed;
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return now.isDirectory()
          ? "folder"
          : now.size()
              + " "
              + now.lastModifiedTime().toInstant().getNano()
              + " "
              + now.lastModifiedTime().toMillis()
              + " "
              + now.fileKey();
    } catch (IOException e) {
      return "absent";
    }
  }
}
