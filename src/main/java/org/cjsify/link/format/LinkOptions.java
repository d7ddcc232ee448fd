package org.cjsify.link.format;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.link.splice.MapOptions;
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

  /** Every option as text. */
  public List<String> key() {
    List<String> key = new ArrayList<>();
    key.add(fileName);
    key.add(amdId == null ? "" : "/" + amdId);
    key.add(esm + " " + es5 + " " + node + " " + minify + " " + exports.size());
    for (List<String> keys : exports) {
      key.add(Integer.toString(keys.size()));
      key.addAll(keys);
    }
    key.add(String.join("/", extensions));
    MapOptions.addKey(map, key);
    return key;
  }
}
