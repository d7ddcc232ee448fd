package org.cjsify.fs;

import java.util.ArrayList;
import java.util.List;

/** Expands {@code {a,b}}, which may nest and may hold slashes. */
final class Braces {
  private Braces() {}

  /** The patterns that {@code pattern} stands for, in its own order. */
  static List<String> expand(String pattern) {
    List<String> patterns = new ArrayList<>();
    expand(pattern, patterns);
    return patterns;
  }

  private static void expand(String pattern, List<String> patterns) {
    for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', open + 1)) {
      List<Integer> cuts = cuts(pattern, open);
      if (cuts.size() > 2) {
        String after = pattern.substring(cuts.get(cuts.size() - 1) + 1);
        for (int i = 1; i < cuts.size(); i++) {
          String choice = pattern.substring(cuts.get(i - 1) + 1, cuts.get(i));
          expand(pattern.substring(0, open) + choice + after, patterns);
        }
        return;
      }
    }
    patterns.add(pattern);
  }

  /** Where the group's two braces and its own commas are; nothing if it never closes. */
  private static List<Integer> cuts(String pattern, int open) {
    List<Integer> cuts = new ArrayList<>();
    cuts.add(open);
    int depth = 0;
    for (int i = open + 1; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (c == '{') {
        depth++;
      } else if (c == ',' && depth == 0) {
        cuts.add(i);
      } else if (c == '}' && depth-- == 0) {
        cuts.add(i);
        return cuts;
      }
    }
    return List.of();
  }
}
