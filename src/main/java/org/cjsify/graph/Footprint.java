package org.cjsify.graph;

import java.nio.file.Path;
import java.util.Set;

/**
 * The places that a walk depended on, absent files included. All paths are absolute and real. Each
 * answer is worked out on first use, and any thread may ask.
 */
public final class Footprint {
  Footprint() {}

  /** The folders to watch, each without its subfolders. They existed during the walk. */
  public Set<Path> folders() {
    throw new UnsupportedOperationException();
  }

  /** Whether creating, changing or deleting {@code path} could change the walk's outcome. */
  public boolean matters(Path path) {
    throw new UnsupportedOperationException();
  }

  /** Whether the walk read the file at {@code path}, which may lead through links. */
  public boolean isInput(Path path) {
    throw new UnsupportedOperationException();
  }

  /**
   * Looks at the disk, and gives the paths that are no longer as the walk saw them. It serves for
   * polling, and to catch what changed before a new folder was being watched.
   */
  public Set<Path> changes() {
    throw new UnsupportedOperationException();
  }
}
