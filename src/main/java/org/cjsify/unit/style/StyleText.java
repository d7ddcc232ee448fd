package org.cjsify.unit.style;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.css.Encoding;
import org.cjsify.css.Link;
import org.cjsify.css.Problems;
import org.cjsify.lang.sass.Compiled;
import org.cjsify.resolve.InstalledPackage;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Lines;
import org.cjsify.source.Place;
import org.cjsify.source.Slice;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.sourcemap.ChunkEncoder;
import org.cjsify.sourcemap.ChunkSource;
import org.cjsify.sourcemap.MapChunk;
import org.cjsify.sourcemap.OffsetMap;
import org.cjsify.sourcemap.SourceMap;
import org.cjsify.unit.InputMap;
import org.cjsify.unit.UnitInput;
import org.jspecify.annotations.Nullable;

/** The CSS of one file, and the way back from it to what the user wrote. */
final class StyleText implements Problems {
  /** A file that is no CSS at all has a mistake on every line. */
  private static final int MAX_WARNINGS = 20;

  /** A place in a file of the user's. */
  record Origin(Source source, Place place) {}

  final Source css;
  final List<Diagnostic> warnings = new ArrayList<>(0);

  private final UnitInput input;
  private final Source original;
  private final @Nullable Compiled sass;
  private @Nullable Lines lines;
  private int mistakes;

  StyleText(UnitInput input, Source original, @Nullable Compiled sass) {
    this.input = input;
    this.original = original;
    this.sass = sass;
    css = sass == null ? original : sass.css();
    Diagnostic encoding = original.encodingWarning();
    if (encoding != null && !input.inPackage()) {
      warnings.add(encoding);
    }
    if (sass != null) {
      warnings.addAll(sass.warnings());
    }
  }

  private Lines lines() {
    if (lines == null) {
      lines = Encoding.lines(css.bytes());
    }
    return lines;
  }

  Origin originOf(int start, int end) {
    if (sass == null) {
      return new Origin(css, css.place(start, end));
    }
    int at = Math.min(start, css.bytes().length);
    int line = lines().lineOf(at);
    SourceMap.Position from = sass.map().find(line, lines().columnOf(line, at));
    // Sass maps only the first line of a selector or value that has several.
    while (from == null && line > 0) {
      from = sass.map().find(--line, Integer.MAX_VALUE);
    }
    return from == null
        ? new Origin(original, new Place(0, 0, 1))
        : new Origin(sass.origins().get(from.source()), new Place(from.line(), from.column(), 1));
  }

  @Override
  public void warn(int start, int end, String message) {
    if (input.inPackage() || mistakes > MAX_WARNINGS) {
      return;
    }
    Origin at = originOf(start, end);
    if (InstalledPackage.folderOf(at.source.name()) == null) {
      warnings.add(
          mistakes++ < MAX_WARNINGS
              ? Diagnostic.warning(at.source, at.place, message)
              : Diagnostic.warning(css.name(), "further mistakes in this file are not shown"));
    }
  }

  @Override
  public SourceException error(int start, int end, String message) {
    Origin at = originOf(start, end);
    return new SourceException(Diagnostic.error(at.source, at.place, message));
  }

  /** Maps printed code to its first sources, through Sass or the map that {@code link} names. */
  MapChunk map(Lines code, OffsetMap offsets, @Nullable Link link, boolean inlineSources) {
    SourceMap map = null;
    List<ChunkSource> sources = new ArrayList<>();
    if (sass != null) {
      map = sass.map();
      for (Source origin : sass.origins()) {
        sources.add(ChunkSource.ofFile(origin.name(), origin.bytes(), false));
      }
    } else if (link != null) {
      InputMap linked = new InputMap(input, warnings, inlineSources);
      try {
        map = linked.read(link.url());
        sources = linked.sourcesOf(map);
      } catch (SourceException e) {
        warn(link.start(), link.end(), InputMap.complaint(link.url(), e));
      }
    }
    if (map == null) {
      sources.add(ChunkSource.ofFile(css.name(), css.bytes(), false));
    }
    Slice contents = inlineSources ? ChunkEncoder.contents(sources) : Slice.EMPTY;
    return ChunkEncoder.encode(code, offsets, lines(), map, sources, contents);
  }
}
