package org.cjsify.unit.parts;

import java.util.Arrays;
import java.util.List;

/**
 * How the code of an ES module comes apart.
 *
 * @param conditions what its holes for branches depend on
 * @param localNames unless it is minified, the sorted hash codes of the names of its local
 *     variables, functions and classes
 */
public record ModuleBody(Parts parts, Holes holes, List<Condition> conditions, int[] localNames) {
  public static final ModuleBody NONE =
      new ModuleBody(Parts.NONE, Holes.NONE, List.of(), new int[0]);

  /** Whether some scope of the module may hide a top-level variable of this name. */
  public boolean mayHide(String name) {
    return Arrays.binarySearch(localNames, name.hashCode()) >= 0;
  }
}
