package org.cjsify.graph;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.cache.Inputs.Neighbour;
import org.cjsify.fs.Digest;
import org.cjsify.fs.FileContent;
import org.cjsify.fs.FileKind;
import org.cjsify.fs.PathText;
import org.cjsify.fs.Root;
import org.cjsify.fs.Snapshot;
import org.cjsify.fs.Stamp;
import org.cjsify.resolve.InstalledPackage;
import org.cjsify.source.SourceException;
import org.cjsify.unit.UnitInput;
import org.jspecify.annotations.Nullable;

/** Reads the other files that one unit asks for, and notes each. */
final class NeighbourReader implements UnitInput.Neighbours {
  private final Root root;
  private final String unitName;
  private final List<Neighbour> seen = new ArrayList<>(0);

  NeighbourReader(Root root, String unitName) {
    this.root = root;
    this.unitName = unitName;
  }

  List<Neighbour> seen() {
    return seen;
  }

  @Override
  public byte @Nullable [] read(String name) {
    if (unitName.startsWith(BuiltIns.PREFIX)) {
      return null;
    }
    String path = root.pathOf(name);
    Stamp own = root.stampOfLink(path);
    Stamp stamp = own.kind() == FileKind.LINK ? Stamp.of(path) : own;
    byte[] content = read(path, own, stamp);
    seen.add(new Neighbour(name, snapshot(stamp, content)));
    return content;
  }

  /** {@code own} is the stamp of the path itself, and {@code stamp} that of what it leads to. */
  private byte @Nullable [] read(String path, Stamp own, Stamp stamp) {
    try {
      boolean readable = stamp.kind() == FileKind.FILE && isAllowed(path, own);
      return readable ? FileContent.read(path, path, stamp) : null;
    } catch (SourceException | InvalidPathException e) {
      return null;
    }
  }

  /** A package must not be able to copy the user's other files into a published map. */
  private boolean isAllowed(String path, Stamp own) {
    String folder = InstalledPackage.folderOf(unitName);
    // Sass reads only the stylesheets that the resolver found, as an import of a script would.
    return folder == null
        || PathText.hasExtension(unitName, ".scss")
        || PathText.hasExtension(unitName, ".sass")
        || (own.kind() == FileKind.FILE && isSibling(path))
        || PathText.isWithin(
            PathText.real(Path.of(path)), PathText.real(Path.of(root.pathOf(folder))));
  }

  /** Most maps lie beside their file, and a real path costs a system call for each of its names. */
  private boolean isSibling(String path) {
    String unit = root.pathOf(unitName);
    int folderEnd = unit.lastIndexOf('/');
    return path.lastIndexOf('/') == folderEnd && path.regionMatches(0, unit, 0, folderEnd);
  }

  private static Snapshot snapshot(Stamp stamp, byte @Nullable [] content) {
    return content == null ? Snapshot.UNREADABLE : new Snapshot(stamp, Digest.ofFile(content));
  }

  /** Null if the neighbour reads differently now; else it, or a copy with a more useful stamp. */
  @Nullable Neighbour recheck(Neighbour earlier) {
    String path = root.pathOf(earlier.name());
    Stamp stamp = Stamp.of(path);
    if (earlier.snapshot().stillHolds(stamp)) {
      return earlier;
    }
    Snapshot now = snapshot(stamp, read(path, Stamp.ofLink(path), stamp));
    if (!now.sameContent(earlier.snapshot())) {
      return null;
    }
    return now.stamp().settled() ? new Neighbour(earlier.name(), now) : earlier;
  }
}
