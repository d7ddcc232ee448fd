package org.cjsify.link.reuse;

import java.util.List;
import org.cjsify.fs.Digest;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.jspecify.annotations.Nullable;

/** All that a link depends on. */
public final class LinkInputs {
  final Graph graph;
  private final List<String> options;
  private @Nullable Digest key;

  public LinkInputs(Graph graph, List<String> options) {
    this.graph = graph;
    this.options = options;
  }

  /** Of all but the units. */
  synchronized Digest key() {
    if (key == null) {
      Digest form = graph.form();
      Digest ofOptions = Digest.of(options);
      key = Digest.of(new long[] {form.high(), form.low(), ofOptions.high(), ofOptions.low()}, 4);
    }
    return key;
  }

  /** Text that is the same only for inputs that give the same files, or null if there is none. */
  public @Nullable String fingerprint() {
    long serials = 0;
    for (GraphModule module : graph.modules()) {
      if (module.serial() == GraphModule.NO_SERIAL) {
        return null;
      }
      // They are random, so this much mixing is enough.
      serials = 31 * serials + module.serial();
    }
    return key().shortHex() + Long.toHexString(serials);
  }
}
