package org.cjsify.link;

import java.util.List;
import java.util.Map;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Rope;

/**
 * A finished bundle.
 *
 * @param files all that it consists of, the entry's script first
 * @param sizes how many bytes each module that has code in it adds, by its name
 */
public record Linked(List<BuiltFile> files, Map<String, Integer> sizes) {
  /** The entry's script, with its link to the map. */
  public Rope code() {
    return files.get(0).content();
  }
}
