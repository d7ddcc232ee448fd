package org.cjsify.unit;

import java.util.List;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.source.Lines;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.sourcemap.ChunkEncoder;
import org.cjsify.sourcemap.ChunkSource;
import org.cjsify.sourcemap.MapChunk;
import org.cjsify.sourcemap.OffsetMap;
import org.cjsify.sourcemap.SourceMap;
import org.jspecify.annotations.Nullable;

/** Maps a file's output to its first sources, through its handler or the map that it links to. */
final class Mappings {
  private final ParsedFile file;
  private final String name;
  private final InputMap linked;

  private Mappings(ParsedFile file, boolean inlineSources) {
    this.file = file;
    this.name = file.input.name();
    this.linked = new InputMap(file.input, file.warnings, inlineSources);
  }

  static MapChunk encode(
      ParsedFile file, @Nullable Lines code, OffsetMap offsets, boolean inlineSources) {
    Mappings mappings = new Mappings(file, inlineSources);
    SourceMap map = file.handlerMap != null ? file.handlerMap : mappings.linkedMap();
    List<ChunkSource> sources;
    if (map == null) {
      // Output that came with no map is shown as it is: its positions mean nothing in the original.
      sources = mappings.itself(file.isTranslated() ? file.js : file.original);
    } else if (file.isTranslated() && map.origins().size() == 1) {
      sources = mappings.itself(file.original);
    } else {
      sources = mappings.linked.sourcesOf(map);
    }
    return ChunkEncoder.encode(code, offsets, file.js.lines(), map, sources, inlineSources);
  }

  private List<ChunkSource> itself(Source text) {
    if (name.startsWith(BuiltIns.PREFIX)) {
      String url = BuiltIns.PREFIX + "///" + name.substring(BuiltIns.PREFIX.length());
      return List.of(new ChunkSource(url, text.bytes(), false));
    }
    return List.of(ChunkSource.ofFile(name, text.bytes(), false));
  }

  private @Nullable SourceMap linkedMap() {
    int[] comment = lastLink();
    if (comment == null || name.startsWith(BuiltIns.PREFIX)) {
      return null;
    }
    String text = file.js.text(comment[0], comment[1]);
    int end = text.startsWith("/*") ? text.length() - 2 : text.length();
    String url = text.substring(text.indexOf('=') + 1, end).strip();
    try {
      return linked.read(url);
    } catch (SourceException e) {
      if (!file.input.inPackage()) {
        file.warn(comment[0], comment[1], InputMap.complaint(url, e));
      }
      return null;
    }
  }

  /** A link above more code belongs to a library that was pasted in, and does not map the rest. */
  private int @Nullable [] lastLink() {
    int tokens = file.parsed.tokenCount();
    int lastToken = tokens == 0 ? -1 : file.parsed.tokenStarts()[tokens - 1];
    List<int[]> comments = file.parsed.mapComments();
    for (int i = comments.size() - 1; i >= 0 && comments.get(i)[0] > lastToken; i--) {
      int[] comment = comments.get(i);
      if (!file.js.text(comment[0] + 3, comment[1]).stripLeading().startsWith("sourceURL=")) {
        return comment;
      }
    }
    return null;
  }
}
