package org.cjsify.sourcemap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Lines;
import org.cjsify.source.Slice;
import org.cjsify.source.StringIndex;
import org.jspecify.annotations.Nullable;

/** Encodes one module's mappings, composing them with the map of its input if it has one. */
public final class ChunkEncoder {
  private static final int SEGMENT_BYTES = 5 * Vlq.MAX_DIGITS + 1;

  /** A number from 0 to 15 has none of these bits, and takes one digit. Most do. */
  private static final int SEVERAL_DIGITS = -16;

  private final StringIndex nameIndexes = new StringIndex();
  private final ByteBuilder names = new ByteBuilder(128);
  private byte[] out;
  private int length;
  private int firstSourceAt = -1;
  private int firstNameAt = -1;
  private boolean lineIsEmpty = true;
  private boolean mapped;

  /** Whether a segment stays that repeats the one before, which splicing may cut out. */
  private boolean keepsRepeats;

  // The format gives each number as its difference from the one before.
  private int line;
  private int column;
  private int source;
  private int originalLine;
  private int originalColumn;
  private int name;

  private ChunkEncoder(int segments) {
    out = new byte[segments * 6 + SEGMENT_BYTES];
  }

  /**
   * Makes a chunk.
   *
   * @param code the lines of the generated code; null to give each segment its byte offset for a
   *     column, as {@link MapSplicer} wants
   * @param offsets from that code to the input
   * @param input the lines of the input
   * @param inputMap from the input to {@code sources}; null if the input is itself the one source
   * @param sources one for each origin of {@code inputMap}
   * @param contents their text from {@link #contents}, or empty if the chunk carries none
   */
  public static MapChunk encode(
      @Nullable Lines code,
      OffsetMap offsets,
      Lines input,
      @Nullable SourceMap inputMap,
      List<ChunkSource> sources,
      Slice contents) {
    ChunkEncoder encoder = new ChunkEncoder(offsets.size);
    encoder.keepsRepeats = code == null;
    encoder.segments(code, offsets, input, inputMap);
    return encoder.finish(sources, contents);
  }

  private void segments(
      @Nullable Lines code, OffsetMap offsets, Lines input, @Nullable SourceMap inputMap) {
    int[] generated = offsets.generated;
    @Nullable String[] oldNames = offsets.names;
    Lines.Run here = new Lines.Run();
    Lines.Run there = new Lines.Run();
    int last = offsets.size - 1;
    for (int i = 0; i <= last; i++) {
      int at = generated[i];
      if (i < last && at == generated[i + 1]) {
        continue;
      }
      if (code != null && at >= here.end) {
        code.find(at, here);
      }
      if (here.line != line || out.length - length < SEGMENT_BYTES) {
        moveTo(here.line);
      }
      int from = offsets.original[i];
      if (from == OffsetMap.UNMAPPED) {
        writeUnmapped(at - here.base);
        continue;
      }
      if (from < there.start || from >= there.end) {
        input.find(from, there);
      }
      String renamed = oldNames == null ? null : oldNames[i];
      if (inputMap == null) {
        write(at - here.base, 0, there.line, from - there.base, renamed);
      } else {
        compose(at - here.base, inputMap, there.line, from - there.base, renamed);
      }
    }
  }

  private void compose(
      int atColumn, SourceMap map, int fromLine, int fromColumn, @Nullable String renamed) {
    int segment = map.segmentAt(fromLine, fromColumn);
    if (segment == SourceMap.NONE || map.source(segment) == SourceMap.NONE) {
      writeUnmapped(atColumn);
      return;
    }
    int toSource = map.source(segment);
    int toLine = map.originalLine(segment);
    int toColumn = map.originalColumn(segment);
    boolean exact = map.column(segment) == fromColumn;
    boolean repeats = toSource == source && toLine == originalLine && toColumn == originalColumn;
    if (exact || !repeats || !mapped || lineIsEmpty || keepsRepeats) {
      String given = exact ? map.name(segment) : null;
      write(atColumn, toSource, toLine, toColumn, given == null && exact ? renamed : given);
    }
  }

  /** Starts any new lines, and makes room for one segment. */
  private void moveTo(int atLine) {
    int needed = atLine - line + SEGMENT_BYTES;
    if (out.length - length < needed) {
      out = Arrays.copyOf(out, out.length + (out.length >> 1) + needed);
    }
    for (; line < atLine; line++) {
      out[length++] = ';';
      column = 0;
      lineIsEmpty = true;
    }
  }

  /** Some debuggers carry a mapping on across lines, until a segment like this one ends it. */
  private void writeUnmapped(int atColumn) {
    if (mapped) {
      if (!lineIsEmpty) {
        out[length++] = ',';
      }
      length = Vlq.write(out, length, atColumn - column);
      lineIsEmpty = false;
      column = atColumn;
      mapped = false;
    }
  }

  private void write(int atColumn, int toSource, int toLine, int toColumn, @Nullable String text) {
    byte[] to = out;
    int at = length;
    if (!lineIsEmpty) {
      to[at++] = ',';
    }
    lineIsEmpty = false;
    int step = atColumn - column;
    if ((step & SEVERAL_DIGITS) == 0) {
      to[at++] = Vlq.DIGITS[step << 1];
    } else {
      at = Vlq.write(to, at, step);
    }
    column = atColumn;
    if (toSource == source && toLine == originalLine && firstSourceAt >= 0) {
      to[at++] = 'A';
      to[at++] = 'A';
    } else {
      if (firstSourceAt < 0) {
        firstSourceAt = at;
      }
      at = Vlq.write(to, Vlq.write(to, at, toSource - source), toLine - originalLine);
      source = toSource;
      originalLine = toLine;
    }
    step = toColumn - originalColumn;
    if ((step & SEVERAL_DIGITS) == 0) {
      to[at++] = Vlq.DIGITS[step << 1];
    } else {
      at = Vlq.write(to, at, step);
    }
    length = at;
    originalColumn = toColumn;
    mapped = true;
    if (text != null) {
      writeName(text);
    }
  }

  private void writeName(String text) {
    int known = nameIndexes.size();
    int index = nameIndexes.add(text);
    if (index == known) {
      if (index == 0) {
        firstNameAt = length;
      } else {
        names.add(',');
      }
      names.addQuoted(text);
    }
    length = Vlq.write(out, length, index - name);
    name = index;
  }

  private MapChunk finish(List<ChunkSource> sources, Slice contents) {
    List<String> sourceNames = new ArrayList<>(sources.size());
    List<Integer> ignored = new ArrayList<>(0);
    for (ChunkSource each : sources) {
      if (each.ignored()) {
        ignored.add(sourceNames.size());
      }
      sourceNames.add(each.name());
    }
    return new MapChunk(
        new Slice(out, 0, length),
        line,
        firstSourceAt,
        firstNameAt,
        source,
        originalLine,
        originalColumn,
        name,
        sourceNames,
        ignored,
        contents,
        names.view(),
        nameIndexes.size());
  }

  /** The text of the sources, as {@link MapChunk#contents} holds it. */
  public static Slice contents(List<ChunkSource> sources) {
    int size = 0;
    for (ChunkSource each : sources) {
      size += each.content() == null ? 0 : each.content().length;
    }
    ByteBuilder json = new ByteBuilder(size + (size >> 3) + 16);
    for (ChunkSource each : sources) {
      if (json.length() > 0) {
        json.add(',');
      }
      if (each.content() == null) {
        json.add("null");
      } else {
        json.addQuoted(each.content());
      }
    }
    return json.view();
  }
}
