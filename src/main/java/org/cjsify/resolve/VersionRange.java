package org.cjsify.resolve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** npm's ranges of versions, such as {@code ^16.8 || >=17.0.0-rc.1 <19}. */
final class VersionRange {
  /** Each ahead of those that it starts with. */
  private static final List<String> OPERATORS = List.of(">=", "<=", "~>", ">", "<", "~", "^", "=");

  private record Comparison(String operator, Version bound) {}

  private VersionRange() {}

  /** Whether a version is known to lie outside. A tag, a URL or an alias excludes nothing. */
  static boolean excludes(String range, String written) {
    Version version = Version.parse(written);
    if (version == null || !version.isWhole() || range.isBlank() || range.equals("*")) {
      return false;
    }
    for (String alternative : range.split("\\|", -1)) {
      List<Comparison> comparisons = parse(alternative);
      if (comparisons == null || (!comparisons.isEmpty() && allHold(comparisons, version))) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable List<Comparison> parse(String alternative) {
    // 1.2 - 2  →  >=1.2 <=2
    String text =
        alternative.contains(" - ") ? ">=" + alternative.replace(" - ", " <=") : alternative;
    List<Comparison> comparisons = new ArrayList<>();
    for (text = text.strip(); !text.isEmpty(); ) {
      String operator = operatorAtStart(text);
      text = text.substring(operator.length()).strip() + " ";
      Version bound = Version.parse(text.substring(0, text.indexOf(' ')));
      if (bound == null) {
        return null;
      }
      comparisons.add(new Comparison(operator, bound));
      text = text.substring(text.indexOf(' ')).strip();
    }
    return comparisons;
  }

  private static String operatorAtStart(String text) {
    for (String operator : OPERATORS) {
      if (text.startsWith(operator)) {
        return operator;
      }
    }
    return "";
  }

  /** A pre-release is only in a range that names a pre-release of the same three numbers. */
  private static boolean allHold(List<Comparison> comparisons, Version version) {
    boolean admitted = version.preRelease.isEmpty();
    for (Comparison comparison : comparisons) {
      Version bound = comparison.bound;
      if (!holds(comparison.operator, bound, version)) {
        return false;
      }
      admitted |= !bound.preRelease.isEmpty() && bound.numbers.equals(version.numbers);
    }
    return admitted;
  }

  private static boolean holds(String operator, Version bound, Version version) {
    int order = version.compare(bound);
    int given = bound.numbers.size();
    return switch (operator) {
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case "~", "~>" -> order >= 0 && version.compareNumbers(bound, Math.min(given, 2)) == 0;
      case "^" -> order >= 0 && version.compareNumbers(bound, fixedByCaret(bound)) == 0;
      default -> order == 0;
    };
  }

  /** A caret keeps the numbers up to the first that is not zero. */
  private static int fixedByCaret(Version bound) {
    int zeros = 0;
    while (zeros < bound.numbers.size() && bound.numbers.get(zeros) == 0) {
      zeros++;
    }
    return Math.min(zeros + 1, bound.numbers.size());
  }
}
