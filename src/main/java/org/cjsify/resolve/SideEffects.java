package org.cjsify.resolve;

import java.util.List;
import org.cjsify.fs.PathText;
import org.jspecify.annotations.Nullable;

/** The {@code sideEffects} field: false, or globs for the files that have some. */
final class SideEffects {
  private static final int MAX_BRACE_DEPTH = 4;

  private SideEffects() {}

  /** Whether the file at this path in the package may have side effects. In doubt, it may. */
  static boolean possible(@Nullable Object field, String path) {
    if (!(field instanceof List<?> globs)) {
      return !Boolean.FALSE.equals(field);
    }
    String[] segments = path.split("/", -1);
    for (Object item : globs) {
      if (!(item instanceof String glob)
          || mayMatch(glob.indexOf('/') < 0 ? "**/" + glob : glob, segments, 0)) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayMatch(String glob, String[] path, int braces) {
    int close = glob.indexOf('}');
    int open = glob.lastIndexOf('{', close);
    if (open < 0) {
      boolean understood = glob.indexOf('[') < 0 && glob.indexOf('(') < 0 && glob.indexOf('!') < 0;
      // A glob that names a folder covers all that is in it.
      return !understood || matches((PathText.normalize(glob) + "/**").split("/", -1), path);
    }
    for (String choice : glob.substring(open + 1, close).split(",", -1)) {
      String expanded = glob.substring(0, open) + choice + glob.substring(close + 1);
      if (braces == MAX_BRACE_DEPTH || mayMatch(expanded, path, braces + 1)) {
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
      for (int i = 1; i < next.length; i++) {
        next[i] =
            anyDepth
                ? reached[i] || next[i - 1]
                : reached[i - 1] && matchesSegment(pattern, path[i - 1]);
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
    return pattern.substring(at).replace("*", "").isEmpty();
  }
}
