package org.cjsify.tsconfig;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.fs.Digest;
import org.cjsify.fs.PathText;
import org.jspecify.annotations.Nullable;

/** The {@code paths} and {@code baseUrl} of a configuration, with every path made absolute. */
public final class PathMap {
  /** A digest of all that it says, to file resolutions under. */
  public final String key;

  private final String baseUrl;
  private final Map<String, List<String>> targets;

  private PathMap(String baseUrl, Map<String, List<String>> targets) {
    this.baseUrl = baseUrl;
    this.targets = targets;
    this.key = Digest.of(List.of(baseUrl, targets.toString())).shortHex();
  }

  static @Nullable PathMap of(ConfigLayers layers) {
    Setting base = ConfigLayers.given(layers.compilerOptions, "baseUrl");
    Setting paths = ConfigLayers.given(layers.compilerOptions, "paths");
    String baseUrl = base == null ? "" : layers.pathOf(base, base.folder);
    if (paths == null) {
      return base == null ? null : new PathMap(baseUrl, Map.of());
    }
    Map<String, List<String>> targets = new LinkedHashMap<>();
    for (Map.Entry<String, Setting> entry : paths.members().entrySet()) {
      List<String> choices = new ArrayList<>();
      for (Setting target : entry.getValue().items()) {
        choices.add(layers.pathOf(target, base == null ? paths.folder : baseUrl));
      }
      targets.put(entry.getKey(), choices);
    }
    return new PathMap(baseUrl, targets);
  }

  /** The paths to try for a request: by its exact key, the longest prefix, or else the base. */
  public List<String> candidates(String specifier) {
    List<String> exact = specifier.indexOf('*') < 0 ? targets.get(specifier) : null;
    if (exact != null) {
      return exact;
    }
    String best = null;
    for (String pattern : targets.keySet()) {
      if (matches(pattern, specifier)
          && (best == null || pattern.indexOf('*') > best.indexOf('*'))) {
        best = pattern;
      }
    }
    if (best == null) {
      boolean based = !baseUrl.isEmpty() && !specifier.startsWith("/");
      return based ? List.of(PathText.join(baseUrl, specifier)) : List.of();
    }
    int star = best.indexOf('*');
    String middle = specifier.substring(star, specifier.length() - (best.length() - star - 1));
    List<String> paths = new ArrayList<>();
    for (String target : requireNonNull(targets.get(best))) {
      int hole = target.lastIndexOf('*');
      paths.add(
          hole < 0 ? target : target.substring(0, hole) + middle + target.substring(hole + 1));
    }
    return paths;
  }

  private static boolean matches(String pattern, String specifier) {
    int star = pattern.indexOf('*');
    return star >= 0
        && specifier.length() >= pattern.length() - 1
        && specifier.regionMatches(0, pattern, 0, star)
        && specifier.endsWith(pattern.substring(star + 1));
  }
}
