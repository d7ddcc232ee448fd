package org.cjsify.js.minify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The short names, best first, without the words that a file cannot use. */
public final class ShortNames {
  /** By how common each is in minified code, so that names cost few bits once compressed. */
  private static final String ALPHABET =
      "etrnioaslucdpfhmgvybxwSETACk_IPRONMDLjFUBzqVWHGKYXJZQ$0123456789";

  /** How many names have one character. */
  public static final int FIRST_CHARACTERS = ALPHABET.indexOf('0');

  private static final Set<String> RESERVED =
      Set.of(
          ("as do if in of for let new try var NaN case else enum eval null this true void with"
                  + " async await break catch class const false super throw while yield")
              .split(" ", -1));

  /** One instance of each name of one character, which most variables get. */
  private static final String[] SHORTEST = new String[FIRST_CHARACTERS];

  /** Each character's place in the alphabet. */
  private static final byte[] PLACES = new byte[128];

  static {
    Arrays.fill(PLACES, (byte) -1);
    for (int i = 0; i < ALPHABET.length(); i++) {
      PLACES[ALPHABET.charAt(i)] = (byte) i;
    }
    for (int i = 0; i < SHORTEST.length; i++) {
      SHORTEST[i] = ALPHABET.substring(i, i + 1);
    }
  }

  private final Set<String> taken;
  private final List<String> names = new ArrayList<>();
  private int candidates;

  public ShortNames(Set<String> taken) {
    this.taken = taken;
  }

  public String get(int index) {
    while (names.size() <= index) {
      String name = spell(candidates++);
      if (!taken.contains(name) && !isReserved(name)) {
        names.add(name);
      }
    }
    return names.get(index);
  }

  public static boolean isReserved(String name) {
    return name.length() > 1 && RESERVED.contains(name);
  }

  /** The inverse of {@link #spell}. */
  public static int rankOf(String name) {
    int rest = 0;
    for (int i = name.length() - 1; i > 0; i--) {
      rest = rest * ALPHABET.length() + placeOf(name.charAt(i)) + 1;
    }
    return rest * FIRST_CHARACTERS + placeOf(name.charAt(0));
  }

  private static int placeOf(char c) {
    return c < PLACES.length ? PLACES[c] : -1;
  }

  /** The name at this rank among all short names, reserved words included. */
  public static String spell(int number) {
    if (number < FIRST_CHARACTERS) {
      return SHORTEST[number];
    }
    StringBuilder name = new StringBuilder().append(ALPHABET.charAt(number % FIRST_CHARACTERS));
    for (int rest = number / FIRST_CHARACTERS; rest > 0; rest = (rest - 1) / ALPHABET.length()) {
      name.append(ALPHABET.charAt((rest - 1) % ALPHABET.length()));
    }
    return name.toString();
  }
}
