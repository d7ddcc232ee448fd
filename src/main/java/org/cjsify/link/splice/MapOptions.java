package org.cjsify.link.splice;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a source map is written and linked.
 *
 * @param file the output's own name, without folders, or null if it has none
 * @param name the map's path from the output folder, or empty if it has no file
 * @param rootFromMap the path from the map's folder to the root, with forward slashes; empty if
 *     they are the same
 * @param url what the last line links to, already escaped; null to hold the map inline
 */
public record MapOptions(
    @Nullable String file, String name, String rootFromMap, @Nullable String url) {
  /** Adds these options, or their absence, as text. */
  public static void addKey(@Nullable MapOptions options, List<String> key) {
    if (options != null) {
      key.add(options.file == null ? "" : "/" + options.file);
      key.add(options.name);
      key.add(options.rootFromMap);
      key.add(options.url == null ? "" : "/" + options.url);
    }
  }
}
