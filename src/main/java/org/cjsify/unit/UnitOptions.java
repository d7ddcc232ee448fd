package org.cjsify.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The options that a {@link Unit} depends on.
 *
 * @param node whether Node's globals are supplied
 * @param minify whether code is minified
 * @param compress whether minified code goes through Closure Compiler too
 * @param es5 whether newer syntax is lowered
 * @param sourceMap whether units get mappings
 * @param npmSourceMaps whether those of packages and built-in modules do too
 * @param inlineSources whether mappings come with their sources' text
 * @param warnComputedRequires whether a computed require in the project's own code warns
 * @param defines JavaScript literals by dotted name, {@code process.env.NODE_ENV} among them
 */
public record UnitOptions(
    boolean node,
    boolean minify,
    boolean compress,
    boolean es5,
    boolean sourceMap,
    boolean npmSourceMaps,
    boolean inlineSources,
    boolean warnComputedRequires,
    Map<String, String> defines) {

  /** Every option as text, to file cached results under. */
  public List<String> key() {
    List<String> parts = new ArrayList<>();
    parts.add("node=" + node);
    parts.add("minify=" + minify);
    parts.add("compress=" + compress);
    parts.add("es5=" + es5);
    parts.add("map=" + sourceMap);
    parts.add("npmMaps=" + npmSourceMaps);
    parts.add("sources=" + inlineSources);
    parts.add("warnComputed=" + warnComputedRequires);
    for (Map.Entry<String, String> define : new TreeMap<>(defines).entrySet()) {
      parts.add(define.getKey() + "=" + define.getValue());
    }
    return parts;
  }

  /** These options for a file of a directory build, which runs under Node itself. */
  public UnitOptions forLoneFile(boolean mapped) {
    return new UnitOptions(
        false, minify, compress, es5, sourceMap && mapped, true, inlineSources, false, Map.of());
  }
}
