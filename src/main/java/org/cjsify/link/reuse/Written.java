package org.cjsify.link.reuse;

import java.util.List;
import org.cjsify.link.splice.SplicedScript;
import org.cjsify.output.BuiltFile;
import org.jspecify.annotations.Nullable;

/**
 * Something that a link wrote: a script that edits can be made in, or else finished files.
 *
 * @param name a file's path from the output folder
 */
public record Written(String name, @Nullable SplicedScript script, List<BuiltFile> files) {
  public static Written of(String name, SplicedScript script) {
    return new Written(name, script, List.of());
  }
}
