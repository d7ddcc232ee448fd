package org.cjsify.source;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Numbers strings from 0, in the order of their first appearance. It serves the look-ups that are
 * made for every name in a file: a parse has one instance of each, so a hit here is one comparison,
 * where a {@code HashMap} makes five calls that the quick JIT does not inline.
 */
public final class StringIndex {
  /** Names such as a1, a2 and a3 have neighbouring hashes, which this factor sends far apart. */
  private static final int SPREAD = 0x9E3779B1;

  private static final int MAX_PROBES = 32;

  /** Each string's number plus 1, at or soon after the place that its hash gives. */
  private int[] table = new int[128];

  /** What leaves of an int just the bits that index the table. */
  private int shift = 25;

  private String[] strings = new String[table.length / 2];
  private int size;

  /** The strings that found no place, so that even many with one hash take no quadratic time. */
  private @Nullable Map<String, Integer> crowded;

  public int size() {
    return size;
  }

  /** The string's number, which is the old {@link #size} if it is new. */
  @SuppressWarnings("ReferenceEquality")
  public int add(String text) {
    int number = table[(text.hashCode() * SPREAD) >>> shift] - 1;
    if (number >= 0 && strings[number] == text) {
      return number;
    }
    number = number < 0 ? number : find(text);
    if (number < 0) {
      return append(text);
    }
    // The half of a file that was parsed on another core has its own instances.
    strings[number] = text;
    return number;
  }

  /** The string's number, or -1. */
  public int find(String text) {
    int first = (text.hashCode() * SPREAD) >>> shift;
    for (int slot = first; slot < first + MAX_PROBES; slot++) {
      int number = table[slot & (table.length - 1)] - 1;
      if (number < 0 || text.equals(strings[number])) {
        return number;
      }
    }
    return crowded == null ? -1 : crowded.getOrDefault(text, -1);
  }

  private int append(String text) {
    if (size == strings.length) {
      grow();
    }
    strings[size] = text;
    place(size);
    return size++;
  }

  private void place(int number) {
    int first = (strings[number].hashCode() * SPREAD) >>> shift;
    for (int slot = first; slot < first + MAX_PROBES; slot++) {
      if (table[slot & (table.length - 1)] == 0) {
        table[slot & (table.length - 1)] = number + 1;
        return;
      }
    }
    if (crowded == null) {
      crowded = new HashMap<>();
    }
    crowded.put(strings[number], number);
  }

  private void grow() {
    String[] old = strings;
    table = new int[table.length * 4];
    shift -= 2;
    strings = new String[table.length / 2];
    System.arraycopy(old, 0, strings, 0, size);
    crowded = null;
    for (int number = 0; number < size; number++) {
      place(number);
    }
  }
}
