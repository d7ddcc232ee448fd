package org.cjsify.unit;

import java.util.List;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Slice;
import org.jspecify.annotations.Nullable;

/**
 * A file of a directory build, finished. It asks for nothing, and nothing asks for it.
 *
 * @param code its output, with the link to its map
 * @param map its source map as JSON, or null if it has none
 * @param warnings with the file named from the root
 */
public record StandaloneUnit(Slice code, @Nullable Slice map, List<Diagnostic> warnings)
    implements Unit {
  @Override
  public List<Request> requests() {
    return List.of();
  }

  @Override
  public ScriptUnit script() {
    throw new IllegalStateException("no script imports the output of a directory build");
  }
}
