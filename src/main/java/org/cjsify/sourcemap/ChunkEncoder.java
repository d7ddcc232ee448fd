package org.cjsify.sourcemap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Lines;
import org.cjsify.source.Slice;
import org.cjsify.source.StringIndex;
import org.cjsify.task.Task;
import org.jspecify.annotations.Nullable;

/** Encodes one module's mappings, composing them with the map of its input if it has one. */
public final class ChunkEncoder {
  private static final int SEGMENT_BYTES = 5 * Vlq.MAX_DIGITS + 1;

  /** A number from 0 to 15 has none of these bits, and takes one digit. Most do. */
  private static final int SEVERAL_DIGITS = -16;

  /** Fewer do not pay for a thread. */
  static final int MIN_SHARED_SEGMENTS = 1 << 17;

  /** The length of a segment such as {@code ,CAAC}. */
  private static final int COPIED_BYTES = 5;

  /** Made on need, since a file that is not minified seldom has a name. */
  private @Nullable StringIndex nameIndexes;

  private final ByteBuilder names = new ByteBuilder(128);
  private final @Nullable Lines code;
  private final OffsetMap offsets;
  private final Lines input;
  private final @Nullable SourceMap inputMap;

  private int nameCount;
  private byte[] out;
  private int length;
  private int firstSourceAt = -1;
  private int firstNameAt = -1;
  private boolean lineIsEmpty = true;
  private boolean mapped;

  // The format gives each number as its difference from the one before.
  private int line;
  private int column;
  private int source;
  private int originalLine;
  private int originalColumn;
  private int name;

  private ChunkEncoder(
      @Nullable Lines code,
      OffsetMap offsets,
      Lines input,
      @Nullable SourceMap inputMap,
      int segments) {
    this.code = code;
    this.offsets = offsets;
    this.input = input;
    this.inputMap = inputMap;
    out = new byte[segments * (offsets.names == null ? 6 : 8) + SEGMENT_BYTES];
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
    ChunkEncoder encoder = new ChunkEncoder(code, offsets, input, inputMap, offsets.size);
    if (offsets.size < MIN_SHARED_SEGMENTS || inputMap != null) {
      encoder.segments(0, offsets.size);
    } else {
      encoder.halves();
    }
    return encoder.finish(sources, contents);
  }

  /** Has another core encode the later half, which lists the names that it uses for itself. */
  private void halves() {
    int middle = offsets.size / 2;
    while (middle < offsets.size && !isMapped(middle - 1)) {
      middle++;
    }
    LaterHalf later =
        new LaterHalf(new ChunkEncoder(code, offsets, input, null, offsets.size - middle), middle);
    later.start("cjsify-mappings");
    try {
      segments(0, middle);
    } finally {
      later.await();
    }
    later.join();
    append(later.encoder);
  }

  private boolean isMapped(int entry) {
    return offsets.original[entry] != OffsetMap.UNMAPPED
        && offsets.generated[entry] != offsets.generated[entry + 1];
  }

  private static final class LaterHalf extends Task {
    final ChunkEncoder encoder;
    private final int first;

    LaterHalf(ChunkEncoder encoder, int first) {
      this.encoder = encoder;
      this.first = first;
    }

    @Override
    protected void work() {
      // The entry before is written only for the numbers that it leaves.
      encoder.segments(first - 1, first);
      encoder.length = 0;
      encoder.nameIndexes = null;
      encoder.nameCount = 0;
      encoder.name = 0;
      encoder.firstNameAt = -1;
      encoder.names.truncate(0);
      encoder.segments(first, encoder.offsets.size);
    }
  }

  private void append(ChunkEncoder later) {
    if (out.length - length < later.length + SEGMENT_BYTES) {
      out = Arrays.copyOf(out, length + later.length + SEGMENT_BYTES);
    }
    int copied = 0;
    if (later.nameCount > 0) {
      // Its first name is its number 0, which took one digit.
      copy(later, 0, later.firstNameAt);
      copied = later.firstNameAt + 1;
      firstNameAt = nameCount == 0 ? length : firstNameAt;
      length = Vlq.write(out, length, nameCount - name);
      (nameCount == 0 ? names : names.add(',')).add(later.names.view());
      name = nameCount + later.name;
      nameCount += later.nameCount;
    }
    copy(later, copied, later.length);
    line = later.line;
    originalLine = later.originalLine;
    originalColumn = later.originalColumn;
  }

  private void copy(ChunkEncoder from, int start, int end) {
    System.arraycopy(from.out, start, out, length, end - start);
    length += end - start;
  }

  private void segments(int first, int end) {
    int[] generated = offsets.generated;
    @Nullable String[] oldNames = offsets.names;
    Lines.Run here = new Lines.Run();
    Lines.Run there = new Lines.Run();
    int last = offsets.size - 1;
    for (int i = first; i < end; i++) {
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
        if (oldNames == null) {
          i = writeCopied(i, end, code == null ? Integer.MAX_VALUE : here.end, there.end);
        }
      } else {
        compose(at - here.base, inputMap, there.line, from - there.base, renamed);
      }
    }
  }

  /**
   * Writes the entries after {@code written} that were copied along with it, so that both columns
   * take the same short step. Most of a file that is not minified is so. Returns the last of them.
   */
  private int writeCopied(int written, int end, int generatedEnd, int originalEnd) {
    int[] generated = offsets.generated;
    int[] original = offsets.original;
    byte[] to = out;
    int at = length;
    int last = Math.min(end - 1, written + (to.length - at) / COPIED_BYTES);
    int i = written + 1;
    for (; i < last; i++) {
      int step = generated[i] - generated[i - 1];
      if (step != original[i] - original[i - 1]
          || (step & SEVERAL_DIGITS) != 0
          || generated[i] >= generatedEnd
          || original[i] >= originalEnd
          || generated[i] == generated[i + 1]) {
        break;
      }
      byte digit = Vlq.DIGITS[step << 1];
      to[at] = ',';
      to[at + 1] = digit;
      to[at + 2] = 'A';
      to[at + 3] = 'A';
      to[at + 4] = digit;
      at += COPIED_BYTES;
    }
    length = at;
    column += generated[i - 1] - generated[written];
    originalColumn += generated[i - 1] - generated[written];
    return i - 1;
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
    // In code that has parts a repeat stays, since splicing may cut out the segment before it.
    if (exact || !repeats || !mapped || lineIsEmpty || code == null) {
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
    if (nameIndexes == null) {
      nameIndexes = new StringIndex();
    }

    int index = nameIndexes.add(text);
    if (index == nameCount) {
      nameCount++;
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
        nameCount);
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
