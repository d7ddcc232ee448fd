package org.cjsify.fs;

import java.io.IOException;
import java.nio.file.Path;

/** Real paths for files that need not exist yet. */
public final class RealPaths {
  private static final int MAX_LINKS = 40;

  private RealPaths() {}

  /** Where a write to the absolute {@code path} would land, with dangling links followed too. */
  public static Path of(Path path) {
    Path current = inRealFolder(path);
    for (int links = 0; links < MAX_LINKS && !isDescriptor(current); links++) {
      if (!Disk.isLink(current)) {
        break;
      }
      try {
        current = inRealFolder(current.resolveSibling(Disk.readLink(current)));
      } catch (IOException e) {
        break;
      }
    }
    return current;
  }

  /** The absolute {@code path} with links followed in its folders, but not in its own name. */
  public static Path inRealFolder(Path path) {
    Path parent = path.getParent();
    return parent == null ? path : folder(parent).resolve(path.getFileName()).normalize();
  }

  /** The real path of as much of the absolute {@code folder} as exists, and then the rest. */
  public static Path folder(Path folder) {
    try {
      return Disk.realPath(folder);
    } catch (IOException e) {
      return inRealFolder(folder);
    }
  }

  /** Whether a real path names an open descriptor, as {@code /dev/stdout} leads to. */
  public static boolean isDescriptor(Path path) {
    return path.startsWith("/dev/fd")
        || (path.startsWith("/proc") && path.toString().contains("/fd/"));
  }
}
