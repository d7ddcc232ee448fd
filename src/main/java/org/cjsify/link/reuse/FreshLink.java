package org.cjsify.link.reuse;

import java.util.List;
import org.cjsify.cache.Cache;
import org.cjsify.cache.TableWriter;
import org.cjsify.fs.Digest;
import org.cjsify.graph.Graph;
import org.cjsify.unit.ScriptUnit;

/** The record of a link that this process made or adapted. */
final class FreshLink extends LinkRecord implements Cache.Table {
  private final LinkInputs inputs;
  private final Graph graph;
  private final List<Written> written;

  FreshLink(LinkInputs inputs, List<Written> written) {
    this.inputs = inputs;
    this.graph = inputs.graph;
    this.written = written;
  }

  @Override
  Digest key() {
    return inputs.key();
  }

  @Override
  long serial(int module) {
    return graph.modules().get(module).serial();
  }

  @Override
  String name(int module) {
    return graph.modules().get(module).name();
  }

  @Override
  ScriptUnit script(int module) {
    return graph.modules().get(module).script();
  }

  @Override
  List<Written> written(Graph now) {
    return written;
  }

  @Override
  public void write(TableWriter out) {
    SavedLink.write(key(), graph, written, out);
  }
}
