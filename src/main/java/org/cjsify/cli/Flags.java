package org.cjsify.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cjsify.option.Option;
import org.cjsify.option.Spelling;
import org.cjsify.option.Type;
import org.jspecify.annotations.Nullable;

/** The spellings of flags beyond the table's own: negated, abbreviated and mistaken ones. */
final class Flags {
  /** Those that print something in place of a build. */
  static final List<String> QUESTIONS = List.of("--help", "--version", "--completion");

  private static final String NEGATION = "--no-";

  /**
   * The flags of commonjs-everywhere and powerbuild, which take any start that fits only one. No
   * newer flag may join them, or it would take an abbreviation away from scripts that use it.
   */
  private static final String ABBREVIABLE =
      "--alias --amd --cache-path --compress --deps --export --handler --help --ignore-missing"
          + " --inline-source-map --inline-sources --minify --node --output --root --source-map"
          + " --verbose --watch";

  private Flags() {}

  static boolean isKnown(String flag) {
    return Option.ofFlag(flag) != null || negatedSwitch(flag) != null || QUESTIONS.contains(flag);
  }

  /** The switch that a flag such as {@code --no-node} turns off, if it is one. */
  static @Nullable Option negatedSwitch(String flag) {
    Option option = flag.startsWith(NEGATION) ? Option.ofFlag(affirmed(flag)) : null;
    return option != null && option.type() == Type.SWITCH ? option : null;
  }

  static String negated(String flag) {
    return NEGATION + flag.substring("--".length());
  }

  private static String affirmed(String flag) {
    return "--" + flag.substring(NEGATION.length());
  }

  // --m  →  --minify      --min  →  --minify      --no-verb  →  --no-verbose
  static String unabbreviated(String flag) {
    return flag.startsWith(NEGATION) ? negated(whole(affirmed(flag))) : whole(flag);
  }

  private static String whole(String start) {
    Option letter = Option.ofFlag(start.substring(1));
    if (letter != null) {
      return letter.longFlag();
    }
    List<String> fitting = new ArrayList<>();
    for (String flag : ABBREVIABLE.split(" ", -1)) {
      if (flag.startsWith(start)) {
        fitting.add(flag);
      }
    }
    return fitting.size() == 1 ? fitting.get(0) : start;
  }

  /** The flag that an unknown one was likely meant to be, or null if none is likely. */
  static @Nullable String meantBy(String unknown) {
    boolean negative = unknown.startsWith(NEGATION);
    List<String> known = new ArrayList<>(negative ? List.of() : QUESTIONS);
    for (Option option : Option.values()) {
      if (!option.flags().isEmpty() && (!negative || option.type() == Type.SWITCH)) {
        known.add(option.longFlag());
      }
    }
    String nearest = Spelling.nearest(negative ? affirmed(unknown) : unknown, known);
    return negative && nearest != null
        ? negated(nearest)
        : foreign().getOrDefault(unknown, nearest);
  }

  /** What browserify, esbuild and Rollup call some of our options. */
  private static Map<String, String> foreign() {
    return Map.of(
        "--outfile", "--output",
        "--file", "--output",
        "--dir", "--out-dir",
        "--standalone", "--export",
        "--global-name", "--export",
        "--name", "--export",
        "--debug", "--inline-source-map",
        "--loader", "--handler",
        "--metafile", "--analyze",
        "--list", "--deps");
  }
}
