package org.cjsify.link;

import java.util.Base64;
import java.util.List;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Rope;
import org.cjsify.source.Slice;
import org.cjsify.sourcemap.MapChunk;
import org.cjsify.sourcemap.MapJoiner;
import org.cjsify.unit.ScriptUnit;
import org.jspecify.annotations.Nullable;

/** An output being joined, with its map: units, and the unmapped text between them. */
final class Script {
  /**
   * Where the text between units is written. Up to the last unit, lines end by {@link #newline}.
   */
  final ByteBuilder glue = new ByteBuilder(1 << 16);

  private final Rope code = new Rope();
  private final LinkOptions.@Nullable MapOptions options;
  private final @Nullable MapJoiner joiner;
  private int flushed;
  private int line;

  Script(LinkOptions.@Nullable MapOptions options) {
    this.options = options;
    this.joiner = options == null ? null : new MapJoiner(options.rootFromMap());
  }

  void newline() {
    glue.add('\n');
    line++;
  }

  /** Adds a unit, which must start a line. */
  void add(ScriptUnit unit, boolean ignored) {
    flush();
    code.add(unit.code());
    MapChunk chunk = unit.map();
    if (joiner != null && chunk != null) {
      joiner.add(chunk, line, ignored);
    }
    line += unit.lineBreaks();
  }

  private void flush() {
    code.add(new Slice(glue.view().array, flushed, glue.length() - flushed));
    flushed = glue.length();
  }

  /** Ends the script, whose last line must be complete, and gives it and then any map. */
  List<BuiltFile> finish(String name) {
    BuiltFile script = new BuiltFile(name, code, BuiltFile.Role.SCRIPT);
    flush();
    if (options == null || joiner == null) {
      return List.of(script);
    }
    Rope map = joiner.finish(options.file());
    code.add("//# sourceMappingURL=");
    if (options.url() != null) {
      code.add(options.url());
    } else {
      code.add("data:application/json;charset=utf-8;base64,");
      code.add(Slice.of(Base64.getEncoder().encode(map.toArray())));
    }
    code.add("\n");
    return List.of(script, new BuiltFile(options.name(), map, BuiltFile.Role.SOURCE_MAP));
  }
}
