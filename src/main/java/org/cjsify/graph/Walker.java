package org.cjsify.graph;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.cjsify.cache.Cache;
import org.cjsify.source.Source;
import org.cjsify.unit.UnitInput;
import org.jspecify.annotations.Nullable;

/**
 * Finds and compiles the modules of one target. Keep it between builds: each walk redoes only what
 * has changed. One walk runs at a time, and no thread outlives it.
 */
public final class Walker {
  public Walker(WalkOptions options, Cache cache) {}

  /**
   * Walks from the includes, the entries and the additional dependencies. A user's mistake, such as
   * a missing entry, is a diagnostic of the graph; running out of memory is thrown.
   *
   * @param changed every path that a watcher of the last walk's {@link Footprint} has reported
   *     since that walk began, so that the rest need no check; null to check everything
   */
  public Walk walk(List<EntryPoint> entries, List<Path> additional, @Nullable Set<Path> changed) {
    throw new UnsupportedOperationException();
  }

  /** The name of the module that {@code path} would be as an entry, or null if there is none. */
  public @Nullable String nameOf(Path path) {
    throw new UnsupportedOperationException();
  }

  /** The text of the named module as it is now, or null if it cannot be read. */
  public @Nullable Source source(String name) {
    throw new UnsupportedOperationException();
  }

  /**
   * Reads one file for compiling alone. It is named by its path from the root as given, links not
   * followed. Any thread may ask.
   *
   * @throws org.cjsify.source.SourceException if the file or its {@code package.json} is unusable
   */
  public UnitInput input(Path file) {
    throw new UnsupportedOperationException();
  }

  /**
   * The installed package that holds the named module; null for the project's and built-in ones.
   */
  public @Nullable PackageId packageOf(String name) {
    throw new UnsupportedOperationException();
  }
}
