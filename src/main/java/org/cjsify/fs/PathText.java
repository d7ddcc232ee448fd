package org.cjsify.fs;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Paths as strings with forward slashes, which a cold JVM handles far faster than {@link Path}. */
public final class PathText {
  private PathText() {}

  public static String of(Path path) {
    String text = path.toString();
    return File.separatorChar == '/' ? text : text.replace(File.separatorChar, '/');
  }

  /** The path with links followed, or as it is if it leads nowhere. */
  public static String real(Path path) {
    try {
      return of(Disk.realPath(path));
    } catch (IOException e) {
      return of(path.toAbsolutePath().normalize());
    }
  }

  public static String join(String folder, String name) {
    return folder.isEmpty() || folder.endsWith("/") ? folder.concat(name) : folder + "/" + name;
  }

  /** Whether a name ends with this extension, which has its dot, in any letter case. */
  public static boolean hasExtension(String name, String extension) {
    int dot = name.length() - extension.length();
    return dot >= 0
        && name.charAt(dot) == '.'
        && name.regionMatches(true, dot, extension, 0, extension.length());
  }

  /** The path of a file that is named from {@code root}, or absolutely. */
  public static String resolve(String root, String name) {
    return isAbsolute(name) ? name : join(root, name);
  }

  /** Whether {@code path} is {@code folder} or lies below it. */
  public static boolean isWithin(String path, String folder) {
    return path.startsWith(folder)
        && (path.length() == folder.length()
            || folder.endsWith("/")
            || path.charAt(folder.length()) == '/');
  }

  /** The part of {@code path} below {@code folder}, which it must be within. */
  public static String below(String path, String folder) {
    return path.substring(
        Math.min(path.length(), folder.length() + (folder.endsWith("/") ? 0 : 1)));
  }

  /** The way from one absolute path to another, or {@code to} if they share no drive. */
  public static String relative(String from, String to) {
    if (isWithin(to, from)) {
      return below(to, from);
    }
    Path start = Path.of(from);
    Path end = Path.of(to);
    return start.getRoot().equals(end.getRoot()) ? of(start.relativize(end)) : to;
  }

  /** The way from {@code folder} to {@code path}; empty if they are one. */
  public static String relative(Path folder, Path path) {
    // On Windows there is no way from one drive to another.
    boolean reachable = folder.getRoot() != null && folder.getRoot().equals(path.getRoot());
    return of(reachable ? folder.relativize(path) : path);
  }

  /** A relative path without empty and {@code .} segments, and with {@code ..} only in front. */
  public static String normalize(String path) {
    List<String> kept = new ArrayList<>();
    for (String segment : path.split("/", -1)) {
      if (segment.equals("..") && !kept.isEmpty() && !kept.get(kept.size() - 1).equals("..")) {
        kept.remove(kept.size() - 1);
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        kept.add(segment);
      }
    }
    return String.join("/", kept);
  }

  public static boolean isAbsolute(String path) {
    return path.startsWith("/") || (File.separatorChar != '/' && new File(path).isAbsolute());
  }
}
