package org.cjsify.unit;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Lines;
import org.cjsify.source.Slice;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.sourcemap.ChunkEncoder;
import org.cjsify.sourcemap.ChunkSource;
import org.cjsify.sourcemap.MapChunk;
import org.cjsify.sourcemap.OffsetMap;
import org.cjsify.sourcemap.SourceMap;
import org.cjsify.task.Task;
import org.jspecify.annotations.Nullable;

/** Maps a file's output to its first sources, through its handler or the map that it links to. */
final class Mappings extends Task {
  private static final int LARGE_FILE_BYTES = 1 << 19;

  private final ParsedFile file;
  private final String name;
  private final InputMap linked;
  private final boolean inlineSources;
  private boolean started;

  // What the task finds. It needs nothing of the output, and changes nothing of the file's.
  private final List<Diagnostic> warnings = new ArrayList<>(0);
  private @Nullable SourceMap map;
  private List<ChunkSource> sources = List.of();
  private Slice contents = Slice.EMPTY;
  private @Nullable String complaint;

  Mappings(ParsedFile file, boolean inlineSources) {
    this.inlineSources = inlineSources;
    this.file = file;
    this.name = file.input.name();
    this.linked = new InputMap(file.input, warnings, inlineSources);
  }

  /**
   * Has another core read and quote the sources of a large file, while this one writes its code.
   */
  void startIfLarge() {
    started = file.js.bytes().length >= LARGE_FILE_BYTES;
    if (started) {
      start("cjsify-sources");
    }
  }

  @Override
  protected void work() {
    map = file.handlerMap != null ? file.handlerMap : linkedMap();
    if (map == null) {
      // Output that came with no map is shown as it is: its positions mean nothing in the original.
      sources = itself(file.isTranslated() ? file.js : file.original);
    } else if (file.isTranslated() && map.origins().size() == 1) {
      sources = itself(file.original);
    } else {
      sources = linked.sourcesOf(map);
    }
    contents = inlineSources ? ChunkEncoder.contents(sources) : Slice.EMPTY;
  }

  MapChunk encode(@Nullable Lines code, OffsetMap offsets) {
    if (!started) {
      run();
    }
    join();
    file.warnings.addAll(warnings);
    int[] link = complaint == null ? null : lastLink();
    if (complaint != null && link != null) {
      file.warn(link[0], link[1], complaint);
    }
    return ChunkEncoder.encode(code, offsets, file.js.lines(), map, sources, contents);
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
        complaint = InputMap.complaint(url, e);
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
