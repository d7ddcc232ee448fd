package org.cjsify.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cjsify.fs.Disk;
import org.cjsify.fs.Fact;
import org.cjsify.fs.FileKind;
import org.jspecify.annotations.Nullable;

/** The places that a walk depended on, absent files included. All paths are absolute and real. */
public abstract class WalkInputs {
  /** What each glob listed. The subclass fills it in before anyone asks. */
  final List<GlobListing> listings = new ArrayList<>();

  private @Nullable ReadFiles read;

  /** Every name that was looked up, on the way to a unit's neighbours too. */
  abstract List<Fact> facts();

  abstract ReadFiles gatherReadFiles();

  /** Adds the files that were read or missed, and the folders that were listed, outside jars. */
  public final void addPaths(Set<Path> paths) {
    for (Fact fact : facts()) {
      if (fact.kind != FileKind.FOLDER && (!fact.folder.mounted || !Disk.isInJar(fact.path()))) {
        paths.add(Path.of(fact.path()));
      }
    }
    for (GlobListing listing : listings) {
      paths.addAll(listing.folders());
    }
  }

  /** Whether the walk read the file at {@code path}, which may lead through links. */
  public final boolean isInput(Path path) {
    return Disk.isFile(path) && readFiles().contain(path);
  }

  /** Gathered once, since a directory build asks about each of its outputs. */
  private synchronized ReadFiles readFiles() {
    if (read == null) {
      read = gatherReadFiles();
    }
    return read;
  }
}
