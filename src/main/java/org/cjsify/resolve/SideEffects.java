package org.cjsify.resolve;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.fs.Fact;
import org.cjsify.fs.PathText;
import org.jspecify.annotations.Nullable;

/** The {@code sideEffects} field: false, or globs for the files that have some. */
final class SideEffects {
  private static final int MAX_BRACE_DEPTH = 4;

  /** The segments of each glob; null if every file may have side effects, as in any doubt. */
  private final @Nullable List<String[]> globs;

  SideEffects(@Nullable Object field) {
    globs =
        field instanceof List<?> items
            ? globsOf(items)
            : Boolean.FALSE.equals(field) ? List.of() : null;
  }

  private static @Nullable List<String[]> globsOf(List<?> items) {
    List<String[]> globs = new ArrayList<>();
    for (Object item : items) {
      if (!(item instanceof String glob)
          || !expand(glob.indexOf('/') < 0 ? "**/" + glob : glob, 0, globs)) {
        return null;
      }
    }
    return globs;
  }

  /** Adds the glob for each choice in its braces, and tells whether it was understood. */
  private static boolean expand(String glob, int braces, List<String[]> globs) {
    int close = glob.indexOf('}');
    int open = glob.lastIndexOf('{', close);
    if (open < 0) {
      // A glob that names a folder covers all that is in it.
      globs.add((PathText.normalize(glob) + "/**").split("/", -1));
      return glob.indexOf('[') < 0 && glob.indexOf('(') < 0 && glob.indexOf('!') < 0;
    }
    for (String choice : glob.substring(open + 1, close).split(",", -1)) {
      String expanded = glob.substring(0, open) + choice + glob.substring(close + 1);
      if (braces == MAX_BRACE_DEPTH || !expand(expanded, braces + 1, globs)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a file of the package may have side effects. */
  boolean arePossibleIn(Fact file, Search.Scope scope) {
    if (globs == null || globs.isEmpty()) {
      return globs == null;
    }
    String[] segments = scope.pathOf(file).split("/", -1);
    for (String[] glob : globs) {
      if (matches(glob, segments)) {
        return true;
      }
    }
    return false;
  }

  private static boolean matches(String[] glob, String[] path) {
    // Whether the segments of the glob so far can match the first so many of the path.
    boolean[] reached = new boolean[path.length + 1];
    reached[0] = true;
    for (String pattern : glob) {
      boolean anyDepth = pattern.equals("**");
      boolean[] next = new boolean[reached.length];
      next[0] = anyDepth && reached[0];
      boolean any = next[0];
      for (int i = 1; i < next.length; i++) {
        next[i] =
            anyDepth
                ? reached[i] || next[i - 1]
                : reached[i - 1] && matchesSegment(pattern, path[i - 1]);
        any |= next[i];
      }
      if (!any) {
        return false;
      }
      reached = next;
    }
    return reached[path.length];
  }

  private static boolean matchesSegment(String pattern, String name) {
    int at = 0;
    int star = -1;
    int starMatchedTo = 0;
    int next = 0;
    while (next < name.length()) {
      char wanted = at < pattern.length() ? pattern.charAt(at) : '/';
      if (wanted == '*') {
        star = at++;
        starMatchedTo = next;
      } else if (wanted == '?' || wanted == name.charAt(next)) {
        at++;
        next++;
      } else if (star >= 0) {
        at = star + 1;
        next = ++starMatchedTo;
      } else {
        return false;
      }
    }
    while (at < pattern.length() && pattern.charAt(at) == '*') {
      at++;
    }
    return at == pattern.length();
  }
}
