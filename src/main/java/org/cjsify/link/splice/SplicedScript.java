package org.cjsify.link.splice;

import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Rope;
import org.cjsify.source.Slice;
import org.cjsify.sourcemap.MapChunk;
import org.cjsify.sourcemap.MapJoiner;
import org.cjsify.sourcemap.TextCursor;
import org.cjsify.unit.ScriptUnit;
import org.jspecify.annotations.Nullable;

/**
 * A script that is written, but not yet joined.
 *
 * @param tail what follows the last run, up to a line's end
 */
public record SplicedScript(List<Run> runs, Slice tail) {
  /** The script, and then any map. */
  public List<BuiltFile> files(String name, @Nullable MapOptions options) {
    Rope code = new Rope();
    for (Run run : runs) {
      code.add(run.before).add(run.text);
    }
    BuiltFile script = new BuiltFile(name, code.add(tail), BuiltFile.Role.SCRIPT);
    if (options == null) {
      return List.of(script);
    }
    RunMapper.mapAll(runs);
    // Joined on demand, so that the script can be written meanwhile.
    BuiltFile map =
        BuiltFile.onDemand(
            options.name(),
            new Supplier<Rope>() {
              @Override
              public Rope get() {
                return map(options);
              }
            },
            BuiltFile.Role.SOURCE_MAP,
            "");
    code.add("//# sourceMappingURL=");
    if (options.url() != null) {
      code.add(options.url());
    } else {
      code.add("data:application/json;charset=utf-8;base64,");
      code.add(Slice.of(Base64.getEncoder().encode(map.content().toArray())));
    }
    code.add("\n");
    return List.of(script, map);
  }

  private Rope map(MapOptions options) {
    MapJoiner joiner = new MapJoiner(options.rootFromMap());
    TextCursor cursor = new TextCursor();
    for (Run run : runs) {
      add(run, cursor, joiner);
    }
    return joiner.finish(options.file());
  }

  private static void add(Run run, TextCursor cursor, MapJoiner joiner) {
    ScriptUnit unit = run.module.script();
    MapChunk chunk = unit.map();
    cursor.pass(run.before.array, run.before.offset, run.before.offset + run.before.length);
    if (run.copies == null) {
      if (chunk != null) {
        joiner.add(chunk, cursor.line, run.module.inPackage());
      }
      cursor.line += unit.lineBreaks();
    } else if (chunk != null && run.map != null) {
      joiner.add(chunk, run.map, cursor, run.module.inPackage());
      run.map.pass(cursor);
    } else {
      cursor.pass(run.text.array, run.text.offset, run.text.offset + run.text.length);
    }
  }

  /** How many bytes each module adds, by its name. */
  public Map<String, Integer> sizes() {
    Map<String, Integer> sizes = new LinkedHashMap<>();
    for (Run run : runs) {
      sizes.put(run.module.name(), sizes.getOrDefault(run.module.name(), 0) + run.text.length);
    }
    return sizes;
  }
}
