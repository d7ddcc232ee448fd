package org.cjsify.fs;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What the system says of a path, without reading it. Take it before the content, so that a change
 * in between makes the stamp look stale and never the content look fresh.
 *
 * @param kind what stands there
 * @param size in bytes
 * @param modified the modification time in nanoseconds, which a program can set back
 * @param changed the change time in nanoseconds, which none can
 * @param inode the file's number
 * @param settled whether any later change must give another stamp
 */
public record Stamp(
    FileKind kind, long size, long modified, long changed, long inode, boolean settled) {

  /** Vouches for nothing. */
  public static final Stamp NONE = new Stamp(FileKind.UNKNOWN, 0, 0, 0, 0, false);

  static final Stamp ABSENT = new Stamp(FileKind.ABSENT, 0, 0, 0, 0, false);

  private static final boolean UNIX =
      FileSystems.getDefault().supportedFileAttributeViews().contains("unix");
  private static final LinkOption[] FOLLOW = {};
  private static final LinkOption[] NO_FOLLOW = {LinkOption.NOFOLLOW_LINKS};

  private static final long SECOND = 1_000_000_000;

  // A file saved twice within one clock tick keeps its stamp, so a stamp this young proves nothing.
  // Times in whole seconds may tick every two; finer ones tick at least every 16 ms.
  private static final long COARSE_TICK_MARGIN = 3 * SECOND;
  private static final long FINE_TICK_MARGIN = SECOND / 10;

  /** The stamp of what {@code path} leads to. */
  public static Stamp of(String path) {
    return take(path, FOLLOW, true);
  }

  /** The stamp of {@code path} itself, even if it is a link. */
  public static Stamp ofLink(String path) {
    return take(path, NO_FOLLOW, true);
  }

  /** The same with no change time, so that it never settles. It takes half as long. */
  static Stamp plainOfLink(String path) {
    return take(path, NO_FOLLOW, false);
  }

  private static Stamp take(String path, LinkOption[] links, boolean whole) {
    Jar jar = Disk.jarOf(path);
    if (jar != null) {
      return jar.stampOf(path);
    }
    try {
      return UNIX && whole ? unix(Path.of(path), links) : portable(Path.of(path), links);
    } catch (NoSuchFileException | InvalidPathException e) {
      return ABSENT;
    } catch (IOException e) {
      return NONE;
    }
  }

  private static Stamp unix(Path path, LinkOption[] links) throws IOException {
    Map<String, Object> all =
        Files.readAttributes(path, "unix:mode,size,lastModifiedTime,ctime,ino", links);
    long changed = nanos(all.get("ctime"));
    return new Stamp(
        kindOf((int) number(all.get("mode"))),
        number(all.get("size")),
        nanos(all.get("lastModifiedTime")),
        changed,
        number(all.get("ino")),
        isSettled(changed, System.currentTimeMillis() * 1_000_000));
  }

  static boolean isSettled(long changed, long now) {
    long margin = changed % SECOND == 0 ? COARSE_TICK_MARGIN : FINE_TICK_MARGIN;
    return changed > 0 && now - changed > margin;
  }

  private static FileKind kindOf(int mode) {
    return switch (mode >> 12 & 0xF) {
      case 0x8 -> FileKind.FILE;
      case 0x4 -> FileKind.FOLDER;
      case 0xA -> FileKind.LINK;
      default -> FileKind.SPECIAL;
    };
  }

  private static long number(@Nullable Object attribute) {
    return ((Number) Objects.requireNonNull(attribute)).longValue();
  }

  private static long nanos(@Nullable Object attribute) {
    return ((FileTime) Objects.requireNonNull(attribute)).to(TimeUnit.NANOSECONDS);
  }

  /** With no change time the stamp never settles, and content always decides. */
  private static Stamp portable(Path path, LinkOption[] links) throws IOException {
    BasicFileAttributes basic = Files.readAttributes(path, BasicFileAttributes.class, links);
    boolean junction = links == NO_FOLLOW && basic.isDirectory() && basic.isOther();
    FileKind kind = FileKind.FILE;
    if (basic.isSymbolicLink() || junction) {
      kind = FileKind.LINK;
    } else if (basic.isDirectory()) {
      kind = FileKind.FOLDER;
    } else if (UNIX && basic.isOther()) {
      kind = FileKind.SPECIAL;
    }
    return new Stamp(kind, basic.size(), nanos(basic.lastModifiedTime()), 0, 0, false);
  }

  /** Whether there is a change time, and it counts less than whole seconds. */
  public boolean hasFineChangeTime() {
    return changed % SECOND != 0;
  }

  /** Whether this earlier stamp proves that nothing has changed up to {@code now}. */
  public boolean vouchesFor(Stamp now) {
    return settled && matches(now);
  }

  boolean matches(Stamp now) {
    return changed == now.changed
        && modified == now.modified
        && size == now.size
        && inode == now.inode;
  }
}
