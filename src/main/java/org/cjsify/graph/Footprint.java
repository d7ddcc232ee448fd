package org.cjsify.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.cache.Inputs;
import org.cjsify.cache.Inputs.Neighbour;
import org.cjsify.files.Fact;
import org.cjsify.files.FileTree;
import org.cjsify.files.Folder;
import org.cjsify.files.PathText;
import org.cjsify.files.Snapshot;
import org.cjsify.files.Stamp;
import org.cjsify.files.Trail;
import org.cjsify.resolve.Findings;
import org.jspecify.annotations.Nullable;

/**
 * The places that a walk depended on, absent files included. All paths are absolute and real. Each
 * answer is worked out on first use, and any thread may ask.
 */
public final class Footprint {
  private final String root;
  private final Findings findings;
  private final List<Node> nodes;
  private @Nullable List<Fact> waysToNeighbours;
  private @Nullable Set<Path> folders;
  private @Nullable Set<String> paths;

  Footprint(String root, Findings findings, List<Node> nodes) {
    this.root = root;
    this.findings = findings;
    this.nodes = nodes;
  }

  /** The folders to watch, each without its subfolders. They existed during the walk. */
  public synchronized Set<Path> folders() {
    if (folders == null) {
      Set<Path> all = new HashSet<>();
      for (Folder folder : findings.stamps().keySet()) {
        all.add(Path.of(folder.path));
      }
      for (Fact fact : waysToNeighbours()) {
        all.add(Path.of(fact.folder.path));
      }
      folders = Collections.unmodifiableSet(all);
    }
    return folders;
  }

  /** Whether creating, changing or deleting {@code path} could change the walk's outcome. */
  public synchronized boolean matters(Path path) {
    if (paths == null) {
      paths = new HashSet<>(4 * findings.facts().size());
      addPaths(paths, findings.facts());
      addPaths(paths, waysToNeighbours());
    }
    return paths.contains(PathText.of(path));
  }

  private static void addPaths(Set<String> paths, List<Fact> facts) {
    for (Fact fact : facts) {
      paths.add(fact.path());
      Folder above = fact.folder;
      while (above != null && paths.add(above.path)) {
        above = above.parent;
      }
    }
  }

  /** Neighbours are read straight by their paths, so the steps to them are traced only here. */
  private List<Fact> waysToNeighbours() {
    if (waysToNeighbours == null) {
      FileTree tree = new FileTree(root);
      Trail trail = new Trail();
      for (Node node : nodes) {
        for (Neighbour neighbour : neighboursOf(node)) {
          tree.findFile(tree.root, neighbour.name(), trail);
        }
      }
      waysToNeighbours = trail.facts();
    }
    return waysToNeighbours;
  }

  private static List<Neighbour> neighboursOf(Node node) {
    return node.inputs == null ? List.of() : node.inputs.neighbours();
  }

  /** Whether the walk read the file at {@code path}, which may lead through links. */
  public boolean isInput(Path path) {
    if (!path.toFile().isFile()) {
      return false;
    }
    String real = PathText.real(path);
    String name = PathText.relative(root, real);
    for (Node node : nodes) {
      if (node.module.name().equals(name) || readsAsNeighbour(node, name)) {
        return true;
      }
    }
    if (!real.endsWith("/package.json")) {
      return false;
    }
    for (Fact fact : findings.facts()) {
      if (fact.content() != null && fact.path().equals(real)) {
        return true;
      }
    }
    return false;
  }

  private static boolean readsAsNeighbour(Node node, String name) {
    for (Neighbour neighbour : neighboursOf(node)) {
      if (neighbour.snapshot().digest() != null && neighbour.name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Looks at the disk, and gives the paths that are no longer as the walk saw them. It serves for
   * polling, and to catch what changed before a new folder was being watched.
   */
  public synchronized Set<Path> changes() {
    List<String> changed = new ArrayList<>();
    Map<Folder, Stamp> stamps = new HashMap<>();
    for (Folder folder : findings.stamps().keySet()) {
      stamps.put(folder, Stamp.of(folder.path));
    }
    for (Fact fact : findings.facts()) {
      if (!fact.holds(stamps.getOrDefault(fact.folder, Stamp.NONE))) {
        changed.add(fact.path());
      }
    }
    for (Node node : nodes) {
      addChangedInputs(node, changed);
    }
    Set<Path> result = new LinkedHashSet<>();
    for (String path : changed) {
      result.add(Path.of(path).normalize());
    }
    return result;
  }

  private void addChangedInputs(Node node, List<String> changed) {
    Fact file = node.module.file();
    Inputs inputs = node.inputs;
    if (inputs == null) {
      return;
    }
    Snapshot now = file == null ? inputs.file() : inputs.file().recheck(file.path());
    if (now != null) {
      // A stamp that has settled since the walk spares the next poll a reading.
      node.inputs = new Inputs(now, inputs.neighbours());
    } else if (file != null) {
      changed.add(file.path());
    }
    for (Neighbour neighbour : inputs.neighbours()) {
      if (new NeighbourReader(root, node.module.name()).recheck(neighbour) == null) {
        changed.add(NeighbourReader.pathOf(root, neighbour.name()));
      }
    }
  }
}
