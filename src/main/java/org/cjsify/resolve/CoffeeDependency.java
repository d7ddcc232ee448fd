package org.cjsify.resolve;

import java.util.Map;
import java.util.Set;
import org.cjsify.source.Json;
import org.cjsify.source.Source;

/** Tells from a {@code package.json} which version of CoffeeScript its package is written in. */
final class CoffeeDependency {
  private static final Set<String> LISTS =
      Set.of("dependencies", "devDependencies", "optionalDependencies", "peerDependencies");

  /** These never compiled any other version. */
  private static final Set<String> VERSION_1_TOOLS =
      Set.of("coffee-script", "coffee-script-redux", "grunt-coffee-build");

  private CoffeeDependency() {}

  static boolean isVersion1(Source packageJson) {
    Map<String, Object> lists = Json.object(Json.parse(packageJson, LISTS));
    for (String name : LISTS) {
      Map<String, Object> list = lists == null ? null : Json.object(lists.get(name));
      if (list != null && namesVersion1(list)) {
        return true;
      }
    }
    return false;
  }

  private static boolean namesVersion1(Map<String, Object> dependencies) {
    for (String tool : VERSION_1_TOOLS) {
      if (dependencies.containsKey(tool)) {
        return true;
      }
    }
    return dependencies.get("coffeescript") instanceof String range && staysBelow2(range);
  }

  /** Whether npm would install version 1 for a range, such as {@code ^1.12} but not {@code >=1}. */
  private static boolean staysBelow2(String range) {
    String last = range.substring(range.lastIndexOf('|') + 1);
    int bound = last.indexOf('<');
    if (bound >= 0) {
      String upper = versionIn(last.substring(bound));
      boolean endsAt2 = !last.startsWith("<=", bound) && "2.0.0".startsWith(upper);
      return isOfVersion1(upper) || endsAt2;
    }
    // In "1.2 - 1.9", the second version is the highest.
    int dash = last.indexOf(" - ");
    return !last.replace("~>", "~").contains(">")
        && isOfVersion1(versionIn(last.substring(dash + 1)));
  }

  private static String versionIn(String comparison) {
    int start = 0;
    while (start < comparison.length() && " -<>=~^v".indexOf(comparison.charAt(start)) >= 0) {
      start++;
    }
    return comparison.substring(start).strip();
  }

  private static boolean isOfVersion1(String version) {
    return version.equals("1") || version.startsWith("1.");
  }
}
