package org.cjsify.link.format;

import static java.util.Objects.requireNonNull;

import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.graph.GraphModule;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Rope;
import org.cjsify.source.Slice;
import org.cjsify.sourcemap.MapChunk;
import org.cjsify.sourcemap.MapSplicer;
import org.cjsify.unit.ScriptUnit;
import org.cjsify.unit.parts.Holes;
import org.jspecify.annotations.Nullable;

/** A file being joined, with its map: modules' code, and the unmapped text between. */
public final class Script {
  /** All but the CommonJS modules, which are joined without a copy. */
  private final ByteBuilder out = new ByteBuilder(1 << 16);

  private final Rope code = new Rope();
  private final LinkOptions.@Nullable MapOptions options;
  private final @Nullable MapSplicer map;

  /** How many bytes each module has added. */
  final Map<String, Integer> sizes = new LinkedHashMap<>();

  private int flushed;

  /** The module whose ranges are being written, where the last ended, and where the first went. */
  private @Nullable LinkedModule current;

  private int position;
  private int runStart;
  private int runEnd;

  public Script(LinkOptions.@Nullable MapOptions options) {
    this.options = options;
    this.map = options == null ? null : new MapSplicer(out, options.rootFromMap());
  }

  void write(Outline outline) {
    outline.close();
    List<Object> items = outline.items;
    for (int i = 0; i < items.size(); i++) {
      Object item = items.get(i);
      if (item instanceof Outline.Range range) {
        copy(range);
      } else if (item instanceof Name name) {
        byte[] word = name.bytes();
        separate(word[0]);
        out.add(word, 0, word.length);
      } else if (item instanceof String text) {
        text(text);
      } else {
        writeOther(item);
      }
    }
  }

  private void writeOther(Object item) {
    if (item instanceof Outline section) {
      write(section);
    } else if (item instanceof Outline.IfRenamed choice) {
      Name name = choice.name();
      write(name.text.equals(name.variable.symbol.name()) ? choice.otherwise() : choice.renamed());
    } else if (item instanceof Outline.Definition definition) {
      define(definition);
    } else {
      Slice text = (Slice) item;
      separate(text.array[text.offset]);
      out.add(text);
    }
  }

  public void text(String text) {
    if (!text.isEmpty()) {
      separate(text.charAt(0));
      out.add(text);
    }
  }

  private void separate(int next) {
    int last = out.length() == flushed ? ' ' : out.at(out.length() - 1);
    if (next == '-' ? last == '-' : isNamePart(next) && isNamePart(last)) {
      out.add(' ');
    }
  }

  private static boolean isNamePart(int c) {
    return c > '@'
        ? c <= 'Z' || c == '_' || c == '\\' || (c >= 'a' && c <= 'z') || c >= 0x80
        : c < 0 || c == '$' || (c >= '0' && c <= '9');
  }

  private void copy(Outline.Range range) {
    LinkedModule module = range.module();
    Slice text = module.unit.code();
    if (module != current || range.start() < position) {
      endRun();
      current = module;
      runStart = out.length();
    }
    if (range.end() > range.start()) {
      separate(text.array[text.offset + range.start()]);
    }
    MapSplicer splicer = module.unit.map() == null ? null : map;
    int from = fillNames(range, splicer);
    if (splicer != null) {
      splicer.note(from, range.mapsNext() ? range.end() + 1 : range.end(), out.length());
    }
    out.add(text.array, text.offset + from, text.offset + range.end());
    position = range.end();
    runEnd = out.length();
  }

  /** Writes a range up to the end of the last name in it, and gives the offset after that. */
  private int fillNames(Outline.Range range, @Nullable MapSplicer splicer) {
    Holes holes = range.module().holes;
    Slice text = range.module().unit.code();
    @Nullable Name[] names = range.names();
    int end = range.end();
    int from = range.start();
    for (int hole = range.firstHole(); hole < names.length && holes.start[hole] < end; hole++) {
      Name name = names[hole];
      int start = holes.start[hole];
      if (name != null && start >= from) {
        if (splicer != null) {
          splicer.note(from, start + 1, out.length());
        }
        byte[] word = name.bytes();
        out.add(text.array, text.offset + from, text.offset + start).add(word, 0, word.length);
        from = holes.end[hole];
      }
    }
    return from;
  }

  private void endRun() {
    LinkedModule module = current;
    if (module == null) {
      return;
    }
    GraphModule source = requireNonNull(module.source);
    sizes.put(source.name(), sizes.getOrDefault(source.name(), 0) + runEnd - runStart);
    MapChunk chunk = module.unit.map();
    if (map != null && chunk != null) {
      map.splice(chunk, source.inPackage(), runEnd);
    }
    current = null;
  }

  private void define(Outline.Definition definition) {
    GraphModule source = requireNonNull(definition.module().source);
    out.add('\n');
    for (Outline.Range range : definition.ranges()) {
      copy(range);
    }
    if (definition.ranges().isEmpty()) {
      sizes.put(source.name(), source.script().code().length);
      add(source.script(), source.inPackage());
    }
  }

  /**
   * Adds the whole of a unit, which must start a line. No other code may be mapped on its last
   * line.
   */
  public void add(ScriptUnit unit, boolean ignored) {
    endRun();
    flush();
    code.add(unit.code());
    if (map != null) {
      map.addLines(unit.map(), unit.lineBreaks(), ignored);
    }
  }

  private void flush() {
    code.add(new Slice(out.view().array, flushed, out.length() - flushed));
    flushed = out.length();
  }

  /** Ends the script, whose last line must be complete, and gives it and then any map. */
  public List<BuiltFile> finish(String name) {
    BuiltFile script = new BuiltFile(name, code, BuiltFile.Role.SCRIPT);
    endRun();
    flush();
    if (options == null || map == null) {
      return List.of(script);
    }
    Rope json = map.finish(options.file());
    code.add("//# sourceMappingURL=");
    if (options.url() != null) {
      code.add(options.url());
    } else {
      code.add("data:application/json;charset=utf-8;base64,");
      code.add(Slice.of(Base64.getEncoder().encode(json.toArray())));
    }
    code.add("\n");
    return List.of(script, new BuiltFile(options.name(), json, BuiltFile.Role.SOURCE_MAP));
  }
}
