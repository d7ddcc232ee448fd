package org.cjsify.tsconfig;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.fs.PathText;

/**
 * Which files a configuration includes, by its {@code files}, {@code include} and {@code exclude}.
 */
public final class FileSelection {
  private static final String ANY_FOLDERS = "**";

  private final Set<String> files;
  private final List<String[]> included = new ArrayList<>();
  private final List<String[]> excluded = new ArrayList<>();

  /**
   * Reads the three lists.
   *
   * @throws SourceException if one is no list of strings
   */
  public FileSelection(ConfigLayers layers) {
    files = new HashSet<>(paths(layers, "files"));
    List<String> patterns = paths(layers, "include");
    boolean lists =
        ConfigLayers.given(layers.selection, "files") != null
            || ConfigLayers.given(layers.selection, "include") != null;
    // One that says nothing but its references includes nothing itself.
    if (!lists && (!layers.compilerOptions.isEmpty() || layers.references().isEmpty())) {
      patterns.add(layers.folder);
    }
    for (String pattern : patterns) {
      String last = pattern.substring(pattern.lastIndexOf('/') + 1);
      boolean wild = last.contains("*") || last.contains("?");
      included.add((wild ? pattern : PathText.join(pattern, ANY_FOLDERS)).split("/", -1));
    }
    for (String pattern : paths(layers, "exclude")) {
      excluded.add(PathText.join(pattern, ANY_FOLDERS).split("/", -1));
    }
  }

  private static List<String> paths(ConfigLayers layers, String key) {
    Setting list = ConfigLayers.given(layers.selection, key);
    List<String> paths = new ArrayList<>();
    for (Setting item : list == null ? List.<Setting>of() : list.items()) {
      paths.add(layers.pathOf(item, item.folder));
    }
    return paths;
  }

  /** Whether it includes the file at an absolute path. */
  public boolean includes(String path) {
    String[] segments = path.split("/", -1);
    return files.contains(path)
        || (matchesAny(included, segments) && !matchesAny(excluded, segments));
  }

  private static boolean matchesAny(List<String[]> patterns, String[] segments) {
    for (String[] pattern : patterns) {
      if (matches(pattern, segments)) {
        return true;
      }
    }
    return false;
  }

  private static boolean matches(String[] pattern, String[] segments) {
    // For each count of segments: whether the parts so far can match just so many.
    boolean[] reached = new boolean[segments.length + 1];
    reached[0] = true;
    for (String part : pattern) {
      boolean[] next = new boolean[reached.length];
      for (int i = 0; i < reached.length; i++) {
        next[i] =
            part.equals(ANY_FOLDERS)
                ? reached[i] || (i > 0 && next[i - 1])
                : i > 0 && reached[i - 1] && matchesName(part, segments[i - 1]);
      }
      reached = next;
    }
    return reached[segments.length];
  }

  private static boolean matchesName(String pattern, String name) {
    int part = 0;
    int at = 0;
    int afterStar = -1;
    int retry = 0;
    while (at < name.length()) {
      char sign = part < pattern.length() ? pattern.charAt(part) : '/';
      if (sign == '*') {
        afterStar = ++part;
        retry = at;
      } else if (sign == '?' || sign == name.charAt(at)) {
        part++;
        at++;
      } else if (afterStar >= 0) {
        part = afterStar;
        at = ++retry;
      } else {
        return false;
      }
    }
    return pattern.substring(part).replace("*", "").isEmpty();
  }
}
