package org.cjsify.link;

import java.util.List;
import org.cjsify.graph.GraphModule;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Rope;

/**
 * A finished bundle.
 *
 * @param files all that it consists of, the entry's script first
 * @param modules the modules that it holds, in order
 */
public record Linked(List<BuiltFile> files, List<GraphModule> modules) {
  /** The entry's script, with its link to the map. */
  public Rope code() {
    return files.get(0).content();
  }
}
