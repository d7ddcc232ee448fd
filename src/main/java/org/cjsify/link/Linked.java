package org.cjsify.link;

import java.util.List;
import org.cjsify.link.format.LinkOptions;
import org.cjsify.link.splice.SplicedScript;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Rope;

/**
 * A finished bundle.
 *
 * @param files all that it consists of, the entry's script first
 * @param script what those were joined from
 */
public record Linked(List<BuiltFile> files, SplicedScript script) {
  public static Linked of(SplicedScript script, LinkOptions options) {
    return new Linked(script.files(options.fileName(), options.map()), script);
  }

  /** The entry's script, with its link to the map. */
  public Rope code() {
    return files.get(0).content();
  }
}
