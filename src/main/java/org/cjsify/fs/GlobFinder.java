package org.cjsify.fs;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Expands globs of {@code *}, {@code ?}, {@code **} and {@code {a,b}}. As in a shell, a wildcard
 * passes over names that start with a dot; {@code **} passes over {@code node_modules} too.
 */
public final class GlobFinder {
  /** What Java puts in a name for bytes that it cannot decode. */
  private static final char REPLACEMENT = 0xFFFD;

  private final Collection<Path> skipped;
  private final Set<Path> folders = new LinkedHashSet<>();
  private final Set<Path> unreadable = new LinkedHashSet<>();

  /** A finder whose wildcards match none of the {@code skipped} files and folders. */
  public GlobFinder(Collection<Path> skipped) {
    this.skipped = skipped;
  }

  public static boolean isGlob(String pattern) {
    return hasWildcard(pattern) || (pattern.indexOf('{') >= 0 && Braces.expand(pattern).size() > 1);
  }

  /** Whether a match has bytes in its path that are not text, so that no string can name it. */
  public static boolean isUnnameable(Path match) {
    String text = match.toString();
    try {
      return text.indexOf(REPLACEMENT) >= 0 && !Path.of(text).equals(match);
    } catch (InvalidPathException e) {
      return true;
    }
  }

  /** The files that match: sorted by name within each choice of the braces, and each once. */
  public List<Path> match(Path base, String pattern) {
    Set<Path> files = new LinkedHashSet<>();
    for (String choice : Braces.expand(pattern.replace(File.separatorChar, '/'))) {
      int start = literalEnd(choice);
      Search search = new Search(choice.substring(start).split("/", -1));
      search.step(base.resolve(choice.substring(0, start)).normalize(), 0);
      files.addAll(search.found.values());
    }
    return new ArrayList<>(files);
  }

  /** The files at any depth below {@code folder} that have one of these extensions. */
  public List<Path> below(Path folder, Collection<String> extensions) {
    List<Path> files = new ArrayList<>();
    for (Path file : match(folder, "**/*")) {
      String name = file.toString();
      for (String extension : extensions) {
        if (PathText.hasExtension(name, extension)) {
          files.add(file);
          break;
        }
      }
    }
    return files;
  }

  /** Every folder, present or not, whose content decided an answer so far. */
  public Set<Path> folders() {
    return folders;
  }

  /** The folders so far that may hold matches, but could not be listed. */
  public Set<Path> unreadable() {
    return unreadable;
  }

  /** The end of the leading folders that hold no wildcard. */
  private static int literalEnd(String pattern) {
    int end = 0;
    for (int i = 0; i < pattern.length() && !isWildcard(pattern.charAt(i)); i++) {
      if (pattern.charAt(i) == '/') {
        end = i + 1;
      }
    }
    return end;
  }

  private static boolean isWildcard(char c) {
    return c == '*' || c == '?';
  }

  private static boolean hasWildcard(String pattern) {
    return pattern.indexOf('*') >= 0 || pattern.indexOf('?') >= 0;
  }

  /** Matches one name, going back only to the last star, so no pattern takes exponential time. */
  static boolean matches(String pattern, String name) {
    if (name.startsWith(".") && !pattern.startsWith(".")) {
      return false;
    }
    int inPattern = 0;
    int inName = 0;
    int afterStar = -1;
    int starEnd = 0;
    while (inName < name.length()) {
      int wanted = inPattern < pattern.length() ? pattern.charAt(inPattern) : -1;
      if (wanted == '*') {
        afterStar = ++inPattern;
        starEnd = inName;
      } else if (wanted == '?' || wanted == name.charAt(inName)) {
        inPattern++;
        inName += wanted == '?' ? Character.charCount(name.codePointAt(inName)) : 1;
      } else if (afterStar >= 0) {
        inPattern = afterStar;
        inName = ++starEnd;
      } else {
        return false;
      }
    }
    while (inPattern < pattern.length() && pattern.charAt(inPattern) == '*') {
      inPattern++;
    }
    return inPattern == pattern.length();
  }

  /** The walk for one pattern with no braces. */
  private final class Search {
    // Keyed by text, since the order of paths differs between systems.
    final Map<String, Path> found = new TreeMap<>();
    private final String[] parts;

    Search(String[] parts) {
      boolean open = parts[parts.length - 1].equals("**");
      this.parts = Arrays.copyOf(parts, parts.length + (open ? 1 : 0));
      if (open) {
        this.parts[parts.length] = "*";
      }
    }

    void step(Path path, int index) {
      if (index == parts.length) {
        if (Disk.isFile(path)) {
          found.put(path.toString().replace(File.separatorChar, '/'), path);
        }
        return;
      }
      String part = parts[index];
      folders.add(path);
      if (!hasWildcard(part)) {
        step(path.resolve(part).normalize(), index + 1);
      } else if (part.equals("**")) {
        step(path, index + 1);
        for (Path child : children(path, "*")) {
          if (!child.endsWith("node_modules") && Disk.isFolder(child) && !leadsBack(child)) {
            step(child, index);
          }
        }
      } else {
        for (Path child : children(path, part)) {
          if (index + 1 == parts.length || Disk.isFolder(child)) {
            step(child, index + 1);
          }
        }
      }
    }

    private List<Path> children(Path folder, String pattern) {
      if (isUnnameable(folder)) {
        return childrenByBytes(folder, pattern);
      }
      String[] names = Disk.list(PathText.of(folder));
      if (names == null) {
        return unlisted(folder);
      }
      List<Path> children = new ArrayList<>();
      for (String name : names) {
        if (name.indexOf(REPLACEMENT) >= 0) {
          return childrenByBytes(folder, pattern);
        }
        if (matches(pattern, name) && !skipped.contains(folder.resolve(name))) {
          children.add(folder.resolve(name));
        }
      }
      return children;
    }

    /** Slower, but its paths keep the bytes of names that are not text, and so lead somewhere. */
    private List<Path> childrenByBytes(Path folder, String pattern) {
      List<Path> children = new ArrayList<>();
      try {
        for (Path child : Disk.children(folder)) {
          if (matches(pattern, String.valueOf(child.getFileName())) && !skipped.contains(child)) {
            children.add(child);
          }
        }
      } catch (IOException e) {
        return unlisted(folder);
      }
      return children;
    }

    private List<Path> unlisted(Path folder) {
      if (Disk.isFolder(folder)) {
        unreadable.add(folder);
      }
      return List.of();
    }

    /** Whether {@code folder} is a link to a folder that the walk is already inside. */
    private boolean leadsBack(Path folder) {
      if (!Disk.isLink(folder)) {
        return false;
      }
      try {
        Path target = Disk.realPath(folder);
        for (Path above = folder.getParent(); above != null; above = above.getParent()) {
          if (Disk.realPath(above).equals(target)) {
            return true;
          }
        }
        return false;
      } catch (IOException e) {
        return true;
      }
    }
  }
}
