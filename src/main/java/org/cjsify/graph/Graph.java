package org.cjsify.graph;

import java.util.List;
import org.cjsify.fs.Digest;
import org.cjsify.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Every module of a build. If a diagnostic is an error the graph is partial: the files that failed
 * are absent, and requests for them have the target {@code MISSING}.
 *
 * @param modules in an order that depends on the program alone, never on timing
 * @param includes the plain scripts, in running order
 * @param entries in running order
 * @param additional the modules that computed requires may find
 * @param diagnostics the units' warnings and the walk's own messages, with files named from the
 *     root, in the order of the modules
 * @param knownForm what {@link #form} gives, if that is known already
 */
public record Graph(
    List<GraphModule> modules,
    List<GraphModule> includes,
    List<GraphModule> entries,
    List<GraphModule> additional,
    List<Diagnostic> diagnostics,
    @Nullable Digest knownForm) {

  public Graph(
      List<GraphModule> modules,
      List<GraphModule> includes,
      List<GraphModule> entries,
      List<GraphModule> additional,
      List<Diagnostic> diagnostics) {
    this(modules, includes, entries, additional, diagnostics, null);
  }

  /** A digest of how the modules are joined, whatever their units and names. */
  public Digest form() {
    return knownForm != null ? knownForm : GraphForm.of(this);
  }

  public boolean hasStyles() {
    for (GraphModule module : modules) {
      if (module.unit().style() != null) {
        return true;
      }
    }
    return false;
  }
}
