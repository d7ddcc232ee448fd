package org.cjsify.fs;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What one name in one folder was found to be, absence included. A result that rests on facts holds
 * until one of them goes stale.
 */
public final class Fact {
  /** The digest of no content, for a file that was read twice with different results. */
  private static final Snapshot TORN = new Snapshot(Stamp.NONE, new Digest(0, 0));

  public final Folder folder;
  public final String name;
  public final FileKind kind;

  /** Where a link points, as it is written; empty for anything else. */
  public final String link;

  private @Nullable String path;
  private volatile @Nullable Snapshot content;
  private volatile boolean stale;

  /** A stamp that was taken in passing, until the build ends. */
  @Nullable Stamp freshStamp;

  /** The last trail that took this fact. A race can only make a trail take it twice. */
  @Nullable Trail takenBy;

  Fact(Folder folder, String name, FileKind kind, String link, @Nullable Snapshot content) {
    this.folder = folder;
    this.name = name;
    this.kind = kind;
    this.link = link;
    this.content = content;
  }

  /** Asks the system about one name. */
  static Fact discover(Folder folder, String name) {
    String path = PathText.join(folder.path, name);
    Stamp stamp = folder.names.stampOfLink(path);
    FileKind kind = stamp.kind();
    String link = "";
    if (kind == FileKind.LINK) {
      try {
        link = readLink(Path.of(path));
      } catch (IOException e) {
        kind = FileKind.UNKNOWN;
      }
    }
    Fact fact = new Fact(folder, name, kind, link, null);
    fact.path = path;
    fact.freshStamp = stamp;
    return fact;
  }

  private static String readLink(Path link) throws IOException {
    // A Windows junction has no text to read.
    return PathText.of(Disk.isLink(link) ? Disk.readLink(link) : Disk.realPath(link));
  }

  public String path() {
    String known = path;
    if (known == null) {
      known = PathText.join(folder.path, name);
      path = known;
    }
    return known;
  }

  /** Takes now the stamp that {@link #stamp} gives for the rest of the build. */
  public void stampAhead() {
    if (!stale) {
      freshStamp = Stamp.of(path());
      folder.hasFreshStamps = true;
    }
  }

  /** A stamp taken during this build. */
  public Stamp stamp() {
    Stamp fresh = freshStamp;
    return fresh != null ? fresh : Stamp.of(path());
  }

  /** The content that is part of the fact, if the file was read through {@link #read}. */
  public @Nullable Snapshot content() {
    return content;
  }

  /**
   * Reads the file, and makes its content part of the fact.
   *
   * @throws org.cjsify.source.SourceException if it cannot be read
   */
  public synchronized byte[] read() {
    Snapshot seen = Snapshot.UNREADABLE;
    try {
      Stamp stamp = stamp();
      byte[] bytes = FileContent.read(path(), folder.nameOf(name), stamp);
      seen = new Snapshot(stamp, Digest.ofFile(bytes));
      return bytes;
    } finally {
      Snapshot earlier = content;
      content = earlier == null || earlier.sameContent(seen) ? seen : TORN;
    }
  }

  public boolean isStale() {
    return stale;
  }

  void retire() {
    stale = true;
  }

  /** Whether the name still stands for the same kind of thing. */
  boolean agreesWith(Fact now) {
    return kind == now.kind && link.equals(now.link);
  }

  /** Whether the content, if it is part of the fact, is still the same. */
  synchronized boolean recheckContent() {
    Snapshot earlier = content;
    Snapshot now = earlier == null ? null : earlier.recheck(path());
    if (now != null) {
      content = now;
    }
    return earlier == null || now != null;
  }

  /** Looks at the disk, given its folder's present stamp, and says whether this is still true. */
  public boolean holds(Stamp folderNow) {
    boolean vouched = !stale && kind != FileKind.UNKNOWN && folder.stamp().vouchesFor(folderNow);
    return (vouched || agreesWith(discover(folder, name))) && recheckContent();
  }
}
