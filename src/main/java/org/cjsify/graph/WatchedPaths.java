package org.cjsify.graph;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.fs.Fact;
import org.cjsify.fs.FileTree;
import org.cjsify.fs.Folder;
import org.cjsify.fs.Root;
import org.cjsify.fs.Trail;

/**
 * Some facts as a watcher needs them. They are indexed on first use, so a single build pays
 * nothing, and handed from walk to walk while they stay the same.
 */
final class WatchedPaths {
  private final Root root;
  private final List<Fact> facts;
  private final List<String> files;
  private final Set<Path> folders = new HashSet<>();
  private final Set<String> paths = new HashSet<>();
  private boolean indexed;

  private WatchedPaths(Root root, List<Fact> facts, List<String> files) {
    this.root = root;
    this.facts = facts;
    this.files = files;
  }

  static WatchedPaths of(Root root, List<Fact> facts) {
    return new WatchedPaths(root, facts, List.of());
  }

  /** Every step on the way to the named files, which were read straight by their paths. */
  static WatchedPaths leadingTo(Root root, List<String> files) {
    return new WatchedPaths(root, List.of(), files);
  }

  boolean leadTo(List<String> sameFiles) {
    return files.equals(sameFiles);
  }

  synchronized Set<Path> folders() {
    index();
    return folders;
  }

  /** Whether {@code path} is a name that was looked up, or a folder above one. */
  synchronized boolean contain(String path) {
    index();
    return paths.contains(path);
  }

  private void index() {
    if (indexed) {
      return;
    }
    indexed = true;
    Set<Folder> seen = new HashSet<>();
    for (Fact fact : facts()) {
      paths.add(fact.path());
      if (seen.add(fact.folder)) {
        folders.add(Path.of(fact.folder.path));
        for (Folder above = fact.folder; above != null; above = above.parent) {
          paths.add(above.path);
        }
      }
    }
  }

  List<Fact> facts() {
    return files.isEmpty() ? facts : trace();
  }

  private List<Fact> trace() {
    FileTree tree = new FileTree(root);
    Trail trail = new Trail();
    for (String name : files) {
      tree.findFile(tree.root, name, trail);
    }
    return trail.facts();
  }
}
