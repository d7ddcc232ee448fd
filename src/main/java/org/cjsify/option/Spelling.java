package org.cjsify.option;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the word that a mistyped one was meant to be. */
public final class Spelling {
  private static final int LONGEST_WORD = 100;
  private static final int SHORTEST_START = 3;

  private Spelling() {}

  /** The end of a message that offers the nearest known word, or nothing if none is near. */
  public static String suggest(String word, Collection<String> known) {
    String nearest = nearest(word, known);
    return nearest == null ? "" : "; did you mean \"" + nearest + "\"?";
  }

  /**
   * The known word that is fewest edits away, if at most one letter in three must change; else the
   * first that starts with it.
   */
  public static @Nullable String nearest(String word, Collection<String> known) {
    String letters = plain(word);
    if (letters.length() > LONGEST_WORD) {
      return null;
    }
    String best = null;
    int fewest = letters.length() / 3 + 1;
    for (String candidate : known) {
      int edits = distance(letters, plain(candidate));
      if (edits < fewest) {
        best = candidate;
        fewest = edits;
      }
    }
    return best != null || letters.length() < SHORTEST_START ? best : startingWith(letters, known);
  }

  private static @Nullable String startingWith(String letters, Collection<String> known) {
    for (String candidate : known) {
      if (plain(candidate).startsWith(letters)) {
        return candidate;
      }
    }
    return null;
  }

  private static String plain(String word) {
    return word.replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
  }

  /** Insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
