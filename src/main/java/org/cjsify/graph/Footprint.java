package org.cjsify.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.cache.Inputs;
import org.cjsify.cache.Inputs.Neighbour;
import org.cjsify.fs.Fact;
import org.cjsify.fs.Folder;
import org.cjsify.fs.PathText;
import org.cjsify.fs.Root;
import org.cjsify.fs.Snapshot;
import org.cjsify.fs.Stamp;
import org.cjsify.resolve.Findings;
import org.jspecify.annotations.Nullable;

/** A walk's inputs as a watch needs them. Any thread may ask. */
public final class Footprint extends WalkInputs {
  private final Root root;
  private final Findings findings;
  private final List<WalkNode> nodes;
  private final WatchedPaths resolved;
  private final WatchedPaths neighbours;

  /** {@link #changes} names a neighbour as its unit does, which may not be by its real path. */
  private volatile boolean neighbourChanged;

  /**
   * The footprint of the walk that reached {@code nodes}.
   *
   * @param last that of the walk before, if nothing on the way to its neighbours has changed
   */
  @SuppressWarnings("ReferenceEquality")
  Footprint(Root root, Findings findings, List<WalkNode> nodes, @Nullable Footprint last) {
    this.root = root;
    this.findings = findings;
    this.nodes = nodes;
    List<String> names = new ArrayList<>();
    for (WalkNode node : nodes) {
      if (node.origin != null) {
        listings.add(node.origin.listing());
      }
      for (int i = 0; i < neighboursOf(node).size(); i++) {
        names.add(neighboursOf(node).get(i).name());
      }
    }
    resolved =
        last != null && last.findings == findings
            ? last.resolved
            : WatchedPaths.of(root, findings.facts());
    neighbours =
        last != null && last.neighbours.leadTo(names)
            ? last.neighbours
            : WatchedPaths.leadingTo(root, names);
  }

  /** The folders to watch, each without its subfolders. */
  public Set<Path> folders() {
    Set<Path> all = new HashSet<>(resolved.folders());
    all.addAll(neighbours.folders());
    for (GlobListing listing : listings) {
      all.addAll(listing.folders());
    }
    return all;
  }

  @Override
  List<Fact> facts() {
    List<Fact> facts = new ArrayList<>(findings.facts());
    facts.addAll(neighbours.facts());
    return facts;
  }

  @Override
  ReadFiles gatherReadFiles() {
    ReadFiles read = new ReadFiles(root, nodes.size());
    for (WalkNode node : nodes) {
      Fact file = node.module.file();
      read.add(file == null ? null : file.path(), neighboursOf(node));
    }
    for (Fact fact : findings.facts()) {
      if (fact.content() != null) {
        read.add(fact.path(), List.of());
      }
    }
    return read;
  }

  /** Whether creating, changing or deleting {@code path} could change the walk's outcome. */
  public boolean matters(Path path) {
    String text = PathText.of(path);
    boolean matters = resolved.contain(text) || neighbours.contain(text);
    for (int i = 0; i < listings.size() && !matters; i++) {
      matters = listings.get(i).isChangedBy(path);
    }
    return matters;
  }

  /** Whether changes at these paths, and at no others, leave every neighbour as it was. */
  boolean sparesNeighbours(Set<Path> changed) {
    for (Path path : changed) {
      if (neighbours.contain(PathText.of(path))) {
        return false;
      }
    }
    return !neighbourChanged;
  }

  private static List<Neighbour> neighboursOf(WalkNode node) {
    return node.inputs == null ? List.of() : node.inputs.neighbours();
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
    for (WalkNode node : nodes) {
      addChangedInputs(node, changed);
    }
    Set<Path> result = new LinkedHashSet<>();
    for (String path : changed) {
      result.add(Path.of(path).normalize());
    }
    for (GlobListing listing : listings) {
      result.addAll(listing.changes());
    }
    return result;
  }

  private void addChangedInputs(WalkNode node, List<String> changed) {
    Fact file = node.module.file();
    Inputs read = node.inputs;
    if (read == null) {
      return;
    }
    Snapshot now = file == null ? read.file() : read.file().recheck(file.path());
    if (now != null) {
      // A stamp that has settled since the walk spares the next poll a reading.
      node.inputs = new Inputs(now, read.neighbours());
    } else if (file != null) {
      changed.add(file.path());
    }
    for (Neighbour neighbour : read.neighbours()) {
      if (new NeighbourReader(root, node.module.name()).recheck(neighbour) == null) {
        neighbourChanged = true;
        changed.add(root.pathOf(neighbour.name()));
      }
    }
  }
}
