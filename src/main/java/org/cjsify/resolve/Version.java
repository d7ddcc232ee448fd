package org.cjsify.resolve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A semantic version, or the start of one, as {@code 1.2} and {@code 1.x} are in a range. */
final class Version {
  private static final int MAX_DIGITS = 18;

  /** Major, minor and patch, as far as they are given. */
  final List<Long> numbers;

  /** The words of a pre-release, such as {@code rc} and {@code 1}. */
  final List<String> preRelease;

  private Version(List<Long> numbers, List<String> preRelease) {
    this.numbers = numbers;
    this.preRelease = preRelease;
  }

  /** Null if the text is no version. */
  static @Nullable Version parse(String written) {
    int plus = written.indexOf('+');
    String text =
        written.substring(written.startsWith("v") ? 1 : 0, plus < 0 ? written.length() : plus);
    int dash = text.indexOf('-');
    String[] parts = (dash < 0 ? text : text.substring(0, dash)).split("\\.", -1);
    List<Long> numbers = new ArrayList<>();
    for (String part : parts) {
      if (part.equals("*") || part.equalsIgnoreCase("x")) {
        return new Version(numbers, List.of());
      }
      if (!isNumber(part) || part.length() > MAX_DIGITS || parts.length > 3) {
        return null;
      }
      numbers.add(Long.parseLong(part));
    }
    return new Version(
        numbers, dash < 0 ? List.of() : List.of(text.substring(dash + 1).split("\\.", -1)));
  }

  private static boolean isNumber(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) < '0' || word.charAt(i) > '9') {
        return false;
      }
    }
    return !word.isEmpty();
  }

  boolean isWhole() {
    return numbers.size() == 3;
  }

  /** Compares this whole version with as much as {@code other} gives: 1.2.9 equals 1.2. */
  int compare(Version other) {
    int order = compareNumbers(other, other.numbers.size());
    return order != 0 || !other.isWhole() ? order : comparePreReleases(other.preRelease);
  }

  int compareNumbers(Version other, int count) {
    for (int i = 0; i < count; i++) {
      int order = numbers.get(i).compareTo(other.numbers.get(i));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  // 1.0.0-2 < 1.0.0-10 < 1.0.0-rc < 1.0.0-rc.1 < 1.0.0
  private int comparePreReleases(List<String> other) {
    if (preRelease.isEmpty() || other.isEmpty()) {
      return Boolean.compare(preRelease.isEmpty(), other.isEmpty());
    }
    for (int i = 0; i < preRelease.size() && i < other.size(); i++) {
      int order = compareWords(preRelease.get(i), other.get(i));
      if (order != 0) {
        return order;
      }
    }
    return preRelease.size() - other.size();
  }

  private static int compareWords(String a, String b) {
    if (isNumber(a) != isNumber(b)) {
      return isNumber(a) ? -1 : 1;
    }
    return isNumber(a) ? new BigInteger(a).compareTo(new BigInteger(b)) : a.compareTo(b);
  }
}
