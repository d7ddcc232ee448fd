package org.cjsify.resolve;

import java.util.List;
import java.util.Map;
import org.cjsify.source.Json;
import org.jspecify.annotations.Nullable;

/** One look-up in an {@code exports} or {@code imports} field. It touches no file. */
final class SubpathMap {
  /** How a look-up ended. */
  enum Status {
    FOUND,
    /** No key fits the subpath. */
    UNLISTED,
    /** A key fits, but none of its conditions does. */
    NO_CONDITION,
    /** Its target is null. */
    HIDDEN,
    /** The field or its target breaks Node's rules. */
    INVALID
  }

  /**
   * The answer.
   *
   * @param target when found, a path that starts with {@code ./}, or for an import also a package
   */
  record Match(Status status, String target) {
    static Match of(Status status) {
      return new Match(status, "");
    }
  }

  private final List<String> holding;
  private final String kind;
  private final boolean packagesAllowed;

  private SubpathMap(List<String> holding, String kind, boolean packagesAllowed) {
    this.holding = holding;
    this.kind = kind;
    this.packagesAllowed = packagesAllowed;
  }

  /** Looks up {@code .} or {@code ./sub/path} in {@code exports}. */
  static Match exported(Object field, String subpath, List<String> conditions, boolean imported) {
    Map<String, Object> map = Json.object(field);
    int subpaths = 0;
    if (map != null) {
      for (String key : map.keySet()) {
        subpaths += key.startsWith(".") ? 1 : 0;
      }
    }
    if (map == null || subpaths == 0) {
      return find(Map.of(".", field), subpath, conditions, imported);
    }
    return subpaths < map.size()
        ? Match.of(Status.INVALID)
        : find(map, subpath, conditions, imported);
  }

  /** Looks up a key; one that starts with {@code #} may lead to another package. */
  static Match find(
      Map<String, Object> map, String key, List<String> conditions, boolean imported) {
    boolean internal = key.startsWith("#");
    Match match =
        new SubpathMap(conditions, imported ? "import" : "require", internal).in(map, key);
    return match.status == Status.NO_CONDITION && !imported
        ? new SubpathMap(conditions, "import", internal).in(map, key)
        : match;
  }

  private Match in(Map<String, Object> map, String key) {
    Object exact = map.get(key);
    if (exact != null && key.indexOf('*') < 0 && !key.endsWith("/")) {
      return target(exact, null);
    }
    Map.Entry<String, Object> best = null;
    for (Map.Entry<String, Object> entry : map.entrySet()) {
      if (fits(entry.getKey(), key) && (best == null || beats(entry.getKey(), best.getKey()))) {
        best = entry;
      }
    }
    if (best == null) {
      return Match.of(Status.UNLISTED);
    }
    int star = best.getKey().indexOf('*');
    int after = best.getKey().length() - star - 1;
    return target(best.getValue(), key.substring(star, key.length() - after));
  }

  private static boolean fits(String pattern, String key) {
    int star = pattern.indexOf('*');
    int after = pattern.length() - star - 1;
    return star >= 0
        && star == pattern.lastIndexOf('*')
        && key.length() >= pattern.length()
        && key.regionMatches(0, pattern, 0, star)
        && key.regionMatches(key.length() - after, pattern, star + 1, after);
  }

  private static boolean beats(String pattern, String other) {
    int lead = pattern.indexOf('*') - other.indexOf('*');
    return lead != 0 ? lead > 0 : pattern.length() > other.length();
  }

  @SuppressWarnings("ReferenceEquality")
  private Match target(Object value, @Nullable String star) {
    if (value instanceof String text) {
      return path(text, star);
    }
    if (value instanceof List<?> choices) {
      return firstValid(choices, star);
    }
    Map<String, Object> conditions = Json.object(value);
    if (conditions == null) {
      return Match.of(value == Json.NULL ? Status.HIDDEN : Status.INVALID);
    }
    for (Map.Entry<String, Object> entry : conditions.entrySet()) {
      String condition = entry.getKey();
      if (condition.equals(kind) || holding.contains(condition)) {
        Match match = target(entry.getValue(), star);
        if (match.status != Status.NO_CONDITION) {
          return match;
        }
      }
    }
    return Match.of(Status.NO_CONDITION);
  }

  private Match firstValid(List<?> choices, @Nullable String star) {
    Match last = Match.of(choices.isEmpty() ? Status.HIDDEN : Status.NO_CONDITION);
    for (Object choice : choices) {
      Match match = target(choice, star);
      if (match.status == Status.FOUND) {
        return match;
      }
      last = match.status == Status.NO_CONDITION ? last : match;
    }
    return last;
  }

  private Match path(String target, @Nullable String star) {
    boolean valid =
        target.startsWith("./")
            ? staysInside(target.substring(2))
            : packagesAllowed && Specifiers.isBare(target);
    if (!valid) {
      return Match.of(Status.INVALID);
    }
    if (star == null) {
      return new Match(Status.FOUND, target);
    }
    return staysInside(star)
        ? new Match(Status.FOUND, target.replace("*", star))
        : Match.of(Status.UNLISTED);
  }

  private static boolean staysInside(String path) {
    for (String segment : Specifiers.pathOfUrl(path).replace('\\', '/').split("/", -1)) {
      if (segment.equals(".") || segment.equals("..") || segment.equalsIgnoreCase("node_modules")) {
        return false;
      }
    }
    return true;
  }
}
