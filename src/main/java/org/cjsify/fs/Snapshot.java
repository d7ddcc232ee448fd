package org.cjsify.fs;

import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/**
 * A file as a build read it.
 *
 * @param stamp taken before it was read
 * @param digest of its content, or null if it could not be read
 */
public record Snapshot(Stamp stamp, @Nullable Digest digest) {
  public static final Snapshot UNREADABLE = new Snapshot(Stamp.NONE, null);

  /** Whether the stamp alone shows that the content is the same. */
  public boolean isVouchedFor(Stamp now) {
    return digest != null && stamp.vouchesFor(now);
  }

  /** Whether it shows that, or else that a file which could not be read is absent. */
  public boolean stillHolds(Stamp now) {
    return digest == null ? now.kind() == FileKind.ABSENT : stamp.vouchesFor(now);
  }

  public boolean sameContent(Snapshot other) {
    return Digest.same(digest, other.digest);
  }

  /**
   * Checks the file again.
   *
   * @return null if its content has changed; else this, or one with a stamp that spares the next
   *     check a reading
   */
  public @Nullable Snapshot recheck(String path) {
    Stamp now = Stamp.of(path);
    if (isVouchedFor(now)) {
      return this;
    }
    Digest current;
    try {
      current = Digest.ofFile(FileContent.read(path, path, now));
    } catch (SourceException e) {
      current = null;
    }
    if (!Digest.same(digest, current)) {
      return null;
    }
    return current != null && now.settled() ? new Snapshot(now, current) : this;
  }
}
