package org.cjsify.graph;

import java.util.List;
import org.cjsify.unit.ScriptUnit;
import org.cjsify.unit.Unit;

/**
 * A unit in its place in a {@link Graph}.
 *
 * @param index its position among the graph's modules
 * @param name its path from the root, or for a built-in module a name that starts with {@code
 *     cjsify:}; with a query after it where one file is several modules. No two share it
 * @param unit its compiled form
 * @param dependencies what each of the unit's requests resolved to
 * @param inPackage whether it is inside {@code node_modules}, or built in
 * @param sideEffects false if its package declares that running it matters only for its exports
 * @param fileName its name without any query; for a generated module, its importer's
 * @param serial the same in two graphs only if the unit and the name are; or {@link #NO_SERIAL}
 */
public record GraphModule(
    int index,
    String name,
    Unit unit,
    List<Dependency> dependencies,
    boolean inPackage,
    boolean sideEffects,
    String fileName,
    long serial) {
  /** For a unit that is made anew by each build. */
  public static final long NO_SERIAL = 0;

  /** A module that is all that its file gives. */
  public GraphModule(
      int index,
      String name,
      Unit unit,
      List<Dependency> dependencies,
      boolean inPackage,
      boolean sideEffects) {
    this(index, name, unit, dependencies, inPackage, sideEffects, name, NO_SERIAL);
  }

  /** The module as scripts see it. */
  public ScriptUnit script() {
    return unit.script();
  }
}
