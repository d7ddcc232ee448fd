package org.cjsify.unit;

import java.util.List;
import org.cjsify.unit.parts.ModuleBody;
import org.cjsify.unit.parts.Symbol;

/**
 * What the linker needs to know of a module's code.
 *
 * @param globals the names that it does not declare, or that it declares and the minifier kept; no
 *     variable of the bundle's may take one
 * @param symbols what an ES module names at its top level
 * @param exports an ES module's; for CommonJS, those that its text shows, if the format needs them
 * @param stars the requests whose exports are its own too, as by {@code export * from}
 * @param types the names that it exports as types only; {@code *} if it may export any
 * @param body how its code comes apart
 */
public record Linkage(
    List<String> globals,
    List<Symbol> symbols,
    List<Export> exports,
    List<Integer> stars,
    List<String> types,
    ModuleBody body) {
  public static final Linkage NONE =
      new Linkage(List.of(), List.of(), List.of(), List.of(), List.of(), ModuleBody.NONE);

  /** An exported name, and the index of its symbol: -1 in CommonJS. */
  public record Export(String name, int symbol) {}
}
