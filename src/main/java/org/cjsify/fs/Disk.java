package org.cjsify.fs;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cjsify.source.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Looks at the disk, and keeps no record of it. All that a build reads passes through this class or
 * {@link Stamp}, and both follow a path into a {@link Jar}. A search that a cache or a watch must
 * follow goes through {@link FileTree} instead.
 */
public final class Disk {
  private Disk() {}

  /** Whether the path leads, through any links, to a regular file. */
  public static boolean isFile(Path path) {
    String text = PathText.of(path);
    return jarOf(text) != null ? Stamp.of(text).kind() == FileKind.FILE : Files.isRegularFile(path);
  }

  public static boolean isFolder(Path path) {
    String text = PathText.of(path);
    return jarOf(text) != null ? isFolder(text) : Files.isDirectory(path);
  }

  /** As {@link #isFolder(Path)}, and false for a text that cannot be a path. */
  public static boolean isFolder(String path) {
    Jar jar = jarOf(path);
    return jar != null ? jar.stampOf(path).kind() == FileKind.FOLDER : new File(path).isDirectory();
  }

  /** Whether the path leads to anything. */
  public static boolean exists(Path path) {
    return exists(PathText.of(path));
  }

  public static boolean exists(String path) {
    Jar jar = jarOf(path);
    return jar != null ? jar.stampOf(path).kind() != FileKind.ABSENT : new File(path).exists();
  }

  /** Whether the path itself is a link, whatever it leads to. */
  public static boolean isLink(Path path) {
    return Files.isSymbolicLink(path);
  }

  /** Whether names in this folder may be looked up. */
  public static boolean isSearchable(String folder) {
    return jarOf(folder) != null || new File(folder).canExecute();
  }

  /** Where a link points, as it is written. */
  public static Path readLink(Path link) throws IOException {
    return Files.readSymbolicLink(link);
  }

  public static Path realPath(Path path) throws IOException {
    return path.toRealPath();
  }

  /** The size of a regular file, or -1 for anything else. */
  public static long size(Path path) {
    File file = path.toFile();
    return file.isFile() ? file.length() : -1;
  }

  /** The modification time in milliseconds, or 0 if nothing is there. */
  public static long modified(Path path) {
    return path.toFile().lastModified();
  }

  /** The names in a folder, in no order; null if it cannot be listed. */
  public static String @Nullable [] list(String folder) {
    Jar jar = jarOf(folder);
    return jar != null ? jar.list(folder) : new File(folder).list();
  }

  /** Slower than {@link #list}, but the paths keep the bytes of names that are not text. */
  public static List<Path> children(Path folder) throws IOException {
    List<Path> children = new ArrayList<>();
    try (DirectoryStream<Path> all = Files.newDirectoryStream(folder)) {
      for (Path child : all) {
        children.add(child);
      }
    } catch (DirectoryIteratorException e) {
      throw new IOException(e);
    }
    return children;
  }

  /** Opens a file. For a project's inputs use {@link FileContent}, which refuses pipes. */
  public static InputStream open(String path) throws IOException {
    Jar jar = jarOf(path);
    return jar != null ? new ByteArrayInputStream(jar.content(path)) : new FileInputStream(path);
  }

  public static boolean isInJar(String path) {
    return jarOf(path) != null;
  }

  /** The test of the text spares an ordinary build the loading of the class. */
  static @Nullable Jar jarOf(String path) {
    return path.contains(Jar.RESOURCES) ? Jar.holding(path) : null;
  }

  /** Reads to its end a file, or a pipe that the user named, within the limit on a file's size. */
  public static byte[] read(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] content = in.readNBytes((int) Limits.MAX_FILE_BYTES + 1);
      if (content.length > Limits.MAX_FILE_BYTES) {
        throw new IOException("It is over the limit of 256 MB");
      }
      return content;
    }
  }
}
