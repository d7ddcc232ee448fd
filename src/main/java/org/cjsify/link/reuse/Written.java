package org.cjsify.link.reuse;

import java.util.List;
import org.cjsify.link.splice.SplicedScript;
import org.cjsify.output.BuiltFile;
import org.jspecify.annotations.Nullable;

/** Something that a link wrote: a script that edits can be made in, or else finished files. */
public final class Written {
  /** A file's path from the output folder. */
  public final String name;

  public final @Nullable SplicedScript script;
  public final List<BuiltFile> files;

  /** In a site, the file and then any map, once they have been joined and digested. */
  public volatile List<DraftText> texts = List.of();

  public Written(String name, @Nullable SplicedScript script, List<BuiltFile> files) {
    this.name = name;
    this.script = script;
    this.files = files;
  }

  public static Written of(String name, SplicedScript script) {
    return new Written(name, script, List.of());
  }
}
