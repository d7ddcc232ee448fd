package org.cjsify.link.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options that shape a bundle round its units.
 *
 * @param fileName the script's name in the output folder, or empty if it has no file
 * @param exports each global that gets the last entry's exports, as the keys that lead to it from
 *     the global object
 * @param amdId the name of the AMD module, or null for an anonymous one
 * @param esm whether it is an ES module, and not a UMD script
 * @param es5 whether the code round the modules must be ES5
 * @param node whether Node is emulated
 * @param minify whether the runtime is minified, paths give way to numbers, and unused code goes
 * @param extensions those that resolution tries, in order
 * @param map how to write the source map, or null for none
 */
public record LinkOptions(
    String fileName,
    List<List<String>> exports,
    @Nullable String amdId,
    boolean esm,
    boolean es5,
    boolean node,
    boolean minify,
    List<String> extensions,
    @Nullable MapOptions map) {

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
      @Nullable String file, String name, String rootFromMap, @Nullable String url) {}
}
