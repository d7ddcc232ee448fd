package org.cjsify.link.style;

import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.graph.GraphModule;
import org.cjsify.link.splice.MapOptions;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Rope;
import org.cjsify.source.Slice;
import org.cjsify.sourcemap.MapChunk;
import org.cjsify.sourcemap.MapJoiner;
import org.jspecify.annotations.Nullable;

/** Joined stylesheets. They have no name yet, so that one can be made from their content. */
public final class StyleFile {
  /** Without it a browser reads the file in the encoding of the page. */
  private static final String CHARSET = "@charset \"UTF-8\";\n";

  private record Mapped(MapChunk chunk, int line, boolean ignored) {}

  private final Rope rules = new Rope();
  private final List<Mapped> chunks = new ArrayList<>();
  private final Map<String, Long> sizes;
  private boolean ascii = true;
  private int line;

  StyleFile() {
    this(new LinkedHashMap<>());
  }

  private StyleFile(Map<String, Long> sizes) {
    this.sizes = sizes;
  }

  /** A file for this one to import, whose modules count as this one's. */
  StyleFile part() {
    return new StyleFile(sizes);
  }

  void addLine(String text) {
    add(Slice.of(text + "\n"));
    line++;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      line++;
    }
  }

  void add(Slice code, GraphModule owner) {
    add(code);
    sizes.put(owner.name(), sizes.getOrDefault(owner.name(), 0L) + code.length);
  }

  private void add(Slice code) {
    rules.add(code);
    ascii = ascii && isAscii(code.array, code.offset, code.offset + code.length);
  }

  private static boolean isAscii(byte[] text, int start, int end) {
    int bits = 0;
    for (int i = start; i < end; i++) {
      bits |= text[i];
    }
    return bits >= 0;
  }

  /** Says how the lines of one file's rules, which were just added, are mapped. */
  void endRules(@Nullable MapChunk chunk, int lineBreaks, boolean ignored) {
    if (chunk != null) {
      chunks.add(new Mapped(chunk, line, ignored));
    }
    line += lineBreaks;
  }

  /** The text for a {@code <style>} element or a script. */
  public String text() {
    return rules.toString();
  }

  /** The bytes of a file, with no link to a map. */
  public Rope code() {
    return (ascii ? new Rope() : new Rope().add(CHARSET)).add(rules);
  }

  /** How many bytes each stylesheet and asset gave, by its name. */
  public Map<String, Long> sizes() {
    return sizes;
  }

  /** The file under this name, and then its map if there is to be one. */
  public List<BuiltFile> files(String name, @Nullable MapOptions options) {
    Rope code = code();
    BuiltFile sheet = new BuiltFile(name, code, BuiltFile.Role.STYLESHEET);
    if (options == null) {
      return List.of(sheet);
    }
    MapJoiner joiner = new MapJoiner(options.rootFromMap());
    for (Mapped each : chunks) {
      joiner.add(each.chunk, ascii ? each.line : each.line + 1, each.ignored);
    }
    Rope map = joiner.finish(options.file());
    code.add("/*# sourceMappingURL=");
    if (options.url() != null) {
      code.add(options.url().replace("*/", "%2A/"));
    } else {
      code.add("data:application/json;charset=utf-8;base64,");
      code.add(Slice.of(Base64.getEncoder().encode(map.toArray())));
    }
    code.add(" */\n");
    return List.of(sheet, new BuiltFile(options.name(), map, BuiltFile.Role.SOURCE_MAP));
  }
}
