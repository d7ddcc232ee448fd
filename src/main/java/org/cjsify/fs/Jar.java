package org.cjsify.fs;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * A jar as it was when it was stamped. {@link Disk} and {@link Stamp} take a jar for a folder in a
 * path such as {@code /lib/a.jar/META-INF/resources/b.js}. No file is held open.
 */
public final class Jar {
  /** Only what lies below this folder of a jar has a path, so other paths are told at a glance. */
  public static final String RESOURCES = "/META-INF/resources/";

  private static final int MAX_NAME_LENGTH = 4096;

  private static final Map<String, SoftReference<Jar>> KNOWN = new ConcurrentHashMap<>();

  private final String path;
  private final Stamp stamp;
  private final Map<String, ZipEntries.Entry> entries;

  /** The names in each folder below {@link #RESOURCES}. Many jars have no entries for folders. */
  private final Map<String, Set<String>> folders = new HashMap<>();

  private Jar(String path, Stamp stamp) throws IOException {
    this.path = path;
    this.stamp = stamp;
    entries = ZipEntries.list(path);
    for (String name : entries.keySet()) {
      if (name.startsWith(RESOURCES.substring(1)) && isPlain(name)) {
        addToFolders(name);
      }
    }
  }

  /** A name such as {@code a/../../b} is in no folder, so it cannot stand for a file elsewhere. */
  private static boolean isPlain(String name) {
    return name.length() <= MAX_NAME_LENGTH
        && name.indexOf('\\') < 0
        && name.indexOf('\0') < 0
        && PathText.normalize(name).equals(name);
  }

  private void addToFolders(String name) {
    int end = name.length();
    for (int slash = name.lastIndexOf('/'); slash > 0; slash = name.lastIndexOf('/', end - 1)) {
      Set<String> names = folders.get(name.substring(0, slash));
      if (names == null) {
        names = new HashSet<>();
        folders.put(name.substring(0, slash), names);
      }
      if (!names.add(name.substring(slash + 1, end))) {
        return;
      }
      end = slash;
    }
  }

  /**
   * The jar as it is now. A build must call this first, since only this distrusts a young stamp.
   */
  public static Jar open(String path) throws IOException {
    Stamp now = Stamp.of(path);
    Jar known = known(path);
    return known != null && known.stamp.vouchesFor(now) ? known : read(path, now);
  }

  /** The jar that a path leads into, if it leads into one that can be read. */
  static @Nullable Jar holding(String inner) {
    for (int at = inner.indexOf(RESOURCES); at > 0; at = inner.indexOf(RESOURCES, at + 1)) {
      String path = inner.substring(0, at);
      Stamp now = Stamp.of(path);
      if (now.kind() == FileKind.FILE) {
        Jar known = known(path);
        try {
          return known != null && known.stamp.matches(now) ? known : read(path, now);
        } catch (IOException e) {
          return null;
        }
      }
    }
    return null;
  }

  private static @Nullable Jar known(String path) {
    SoftReference<Jar> reference = KNOWN.get(path);
    return reference == null ? null : reference.get();
  }

  private static Jar read(String path, Stamp stamp) throws IOException {
    KNOWN.remove(path);
    if (stamp.kind() != FileKind.FILE) {
      throw new FileNotFoundException(FileContent.describe(stamp.kind()));
    }
    Jar jar = new Jar(path, stamp);
    KNOWN.put(path, new SoftReference<>(jar));
    return jar;
  }

  /** Whether it has this entry, which is no class. */
  public boolean hasEntry(String name) {
    return entries.containsKey(name);
  }

  /** An entry has the jar's times, so any change to the jar makes its content be compared. */
  Stamp stampOf(String inner) {
    String name = nameOf(inner);
    ZipEntries.Entry entry = entries.get(name);
    if (entry == null && !folders.containsKey(name)) {
      return Stamp.ABSENT;
    }
    return new Stamp(
        entry == null ? FileKind.FOLDER : FileKind.FILE,
        entry == null ? 0 : entry.size(),
        stamp.modified(),
        stamp.changed(),
        stamp.inode(),
        stamp.settled());
  }

  String @Nullable [] list(String inner) {
    Set<String> names = folders.get(nameOf(inner));
    return names == null ? null : names.toArray(new String[0]);
  }

  byte[] content(String inner) throws IOException {
    ZipEntries.Entry entry = entries.get(nameOf(inner));
    if (entry == null) {
      throw new FileNotFoundException(path + " has no such entry");
    }
    try {
      return ZipEntries.unpack(path, entry);
    } catch (ZipException e) {
      throw new IOException(e.getMessage() + " in " + path, e);
    }
  }

  private String nameOf(String inner) {
    return PathText.normalize(inner.substring(path.length()));
  }
}
