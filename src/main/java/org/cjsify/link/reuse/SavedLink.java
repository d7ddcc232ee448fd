package org.cjsify.link.reuse;

import java.util.List;
import org.cjsify.cache.ScriptRecords;
import org.cjsify.cache.TableReader;
import org.cjsify.cache.TableWriter;
import org.cjsify.fs.Digest;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.unit.ScriptUnit;
import org.cjsify.unit.Shape;

/**
 * The record of a link in a pack: its key, each module's serial, name and shape, and what it wrote.
 */
final class SavedLink extends LinkRecord {
  private final Digest key;
  private final long[] serials;
  private final TableReader[] shapes;
  private final TableReader rest;

  static void write(Digest key, Graph graph, List<Written> written, TableWriter out) {
    out.digest(key);
    out.number(graph.modules().size());
    for (GraphModule module : graph.modules()) {
      out.wide(module.serial());
      int start = out.beginSkippable();
      out.string(module.name());
      ScriptRecords.write(Shape.withoutText(module.script()), out);
      out.endSkippable(start);
    }
    WrittenCodec.write(written, graph, out);
  }

  SavedLink(TableReader in) {
    key = in.digest();
    serials = new long[in.count()];
    shapes = new TableReader[serials.length];
    for (int i = 0; i < serials.length; i++) {
      serials[i] = in.wide();
      shapes[i] = in.skippable();
    }
    rest = in;
  }

  @Override
  Digest key() {
    return key;
  }

  @Override
  long serial(int module) {
    return serials[module];
  }

  @Override
  String name(int module) {
    return new TableReader(shapes[module]).string();
  }

  @Override
  ScriptUnit script(int module) {
    TableReader in = new TableReader(shapes[module]);
    in.string();
    return ScriptRecords.read(in);
  }

  @Override
  List<Written> written(Graph graph) {
    return WrittenCodec.read(new TableReader(rest), graph);
  }
}
