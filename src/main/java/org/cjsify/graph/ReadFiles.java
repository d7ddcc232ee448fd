package org.cjsify.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.cache.Inputs.Neighbour;
import org.cjsify.fs.Disk;
import org.cjsify.fs.FileKind;
import org.cjsify.fs.PathText;
import org.cjsify.fs.Root;
import org.cjsify.fs.Stamp;
import org.jspecify.annotations.Nullable;

/** The files whose content a walk read. */
final class ReadFiles {
  private static final int SEARCHES_BEFORE_INDEX = 8;

  private final Root root;
  private final List<String> paths;

  /** The same, once there have been enough questions to pay for hashing them. */
  private @Nullable Set<String> index;

  private int questions;

  /**
   * The names of neighbours, such as the sources of an input's map, by their sizes. Finding a real
   * path takes a system call for each step, so only those of the right size are followed.
   */
  private final Map<Long, List<String>> neighbours = new HashMap<>();

  ReadFiles(Root root, int expected) {
    this.root = root;
    paths = new ArrayList<>(expected);
  }

  /** Adds a file by its real path, if there is one, and those of its neighbours that were there. */
  void add(@Nullable String path, List<Neighbour> read) {
    if (path != null) {
      paths.add(path);
    }
    for (int i = 0; i < read.size(); i++) {
      if (read.get(i).snapshot().digest() != null) {
        add(read.get(i).name(), read.get(i).snapshot().stamp());
      }
    }
  }

  private void add(String neighbour, Stamp stamp) {
    if (stamp.kind() != FileKind.FILE) {
      // The cache keeps no stamp that was too fresh to trust.
      paths.add(realPath(neighbour));
      return;
    }
    List<String> alike = neighbours.get(stamp.size());
    if (alike == null) {
      alike = new ArrayList<>(1);
      neighbours.put(stamp.size(), alike);
    }
    alike.add(neighbour);
  }

  private String realPath(String name) {
    return PathText.real(Path.of(root.pathOf(name)));
  }

  /** {@code file} exists, and may be reached through links. */
  synchronized boolean contain(Path file) {
    String real = PathText.real(file);
    for (String name : neighbours.getOrDefault(Disk.size(file), List.of())) {
      if (real.equals(realPath(name))) {
        return true;
      }
    }
    if (++questions == SEARCHES_BEFORE_INDEX) {
      index = new HashSet<>(paths);
    }
    return index != null ? index.contains(real) : paths.contains(real);
  }
}
