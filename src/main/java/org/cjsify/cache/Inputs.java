package org.cjsify.cache;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.fs.Snapshot;

/**
 * The files that a unit was made from.
 *
 * @param file its own
 * @param neighbours those that it asked for, such as its source map, whether or not they were there
 */
public record Inputs(Snapshot file, List<Neighbour> neighbours) {
  /** Another file that a unit depends on, named by its path from the root. */
  public record Neighbour(String name, Snapshot snapshot) {}

  /** Whether the two differ in nothing but stamps. */
  boolean sameContent(Inputs other) {
    if (!file.sameContent(other.file) || neighbours.size() != other.neighbours.size()) {
      return false;
    }
    for (int i = 0; i < neighbours.size(); i++) {
      Neighbour mine = neighbours.get(i);
      Neighbour theirs = other.neighbours.get(i);
      if (!mine.name.equals(theirs.name) || !mine.snapshot.sameContent(theirs.snapshot)) {
        return false;
      }
    }
    return true;
  }

  void write(TableWriter out) {
    out.snapshot(file);
    out.number(neighbours.size());
    for (Neighbour neighbour : neighbours) {
      out.string(neighbour.name);
      out.snapshot(neighbour.snapshot);
    }
  }

  static Inputs read(TableReader in) {
    Snapshot file = in.snapshot();
    int count = in.count();
    List<Neighbour> neighbours = count == 0 ? List.of() : new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      neighbours.add(new Neighbour(in.string(), in.snapshot()));
    }
    return new Inputs(file, neighbours);
  }
}
