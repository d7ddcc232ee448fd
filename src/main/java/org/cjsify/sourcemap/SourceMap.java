package org.cjsify.sourcemap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Lines;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/** A decoded source map. Lines and columns count from 0. */
public final class SourceMap {
  /** An absent segment, source or name. */
  public static final int NONE = -1;

  private static final int NEAR_SEGMENTS = 4;
  private static final int STRIDE = 6;
  private static final int COLUMN = 1;
  private static final int SOURCE = 2;
  private static final int ORIGINAL_LINE = 3;
  private static final int ORIGINAL_COLUMN = 4;
  private static final int NAME = 5;

  final List<Origin> origins = new ArrayList<>();
  final List<String> names = new ArrayList<>();
  private int[] segments = new int[STRIDE * 64];
  private int size;
  private boolean sorted = true;

  /** Where the last search ended. Positions are mostly asked for in rising order. */
  private int lastFound;

  /**
   * One of a map's sources.
   *
   * @param url as the map gives it, after its {@code sourceRoot}; null if it has no name
   * @param content its UTF-8 text, if the map holds it
   * @param ignored whether debuggers should skip it
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Origin(@Nullable String url, byte @Nullable [] content, boolean ignored) {}

  /**
   * Where a generated position came from.
   *
   * @param source an index into {@link #origins()}
   * @param line from 0
   * @param column from 0
   * @param name the identifier's original name, if the map has it
   */
  public record Position(int source, int line, int column, @Nullable String name) {}

  SourceMap() {}

  /** Reads a plain or an index map, or throws a {@link SourceException} that says what is wrong. */
  public static SourceMap parse(Source json) {
    try {
      return SourceMapReader.read(withoutGuard(json));
    } catch (BrokenMapException e) {
      throw new SourceException(Diagnostic.error(json.name(), String.valueOf(e.getMessage())));
    }
  }

  /** A map served over HTTP may start with a line that keeps it from being run as a script. */
  private static Source withoutGuard(Source json) {
    byte[] text = json.bytes();
    return text.length > 4 && text[0] == ')' && text[1] == ']' && text[2] == '}'
        ? Source.of(json.name(), json.text(json.lines().end(0), text.length))
        : json;
  }

  /** The map from {@code generated} to its one source, {@code original}. */
  public static SourceMap of(Lines generated, Source original, OffsetMap offsets) {
    SourceMap map = new SourceMap();
    map.origins.add(new Origin(original.name(), null, false));
    map.segments = new int[STRIDE * (offsets.size + 1)];
    Lines lines = original.lines();
    for (int i = 0; i < offsets.size; i++) {
      int line = generated.lineOf(offsets.generated[i]);
      int column = generated.columnOf(line, offsets.generated[i]);
      int from = offsets.original[i];
      if (from == OffsetMap.UNMAPPED) {
        map.add(line, column, NONE, 0, 0, NONE);
        continue;
      }
      String name = offsets.name(i);
      if (name != null) {
        map.names.add(name);
      }
      int fromLine = lines.lineOf(from);
      int nameIndex = name == null ? NONE : map.names.size() - 1;
      map.add(line, column, 0, fromLine, lines.columnOf(fromLine, from), nameIndex);
    }
    return map;
  }

  public List<Origin> origins() {
    return origins;
  }

  /** The origin of a generated position, as a debugger finds it; null if it has none. */
  public @Nullable Position find(int line, int column) {
    int segment = segmentAt(line, column);
    return segment == NONE || source(segment) == NONE
        ? null
        : new Position(
            source(segment), originalLine(segment), originalColumn(segment), name(segment));
  }

  /** How far a generated position lies past the start of the segment that {@link #find} uses. */
  public int distanceInto(int line, int column) {
    int segment = segmentAt(line, column);
    return segment == NONE ? 0 : column - column(segment);
  }

  /** The last segment of {@code line} that starts at or before {@code column}. */
  int segmentAt(int line, int column) {
    int after = firstAfter(line, column);
    lastFound = after;
    return after > 0 && segments[(after - 1) * STRIDE] == line ? after - 1 : NONE;
  }

  private int firstAfter(int line, int column) {
    int low = lastFound;
    int high = size;
    if (low > 0 && isAfter(low - 1, line, column)) {
      high = low;
      low = 0;
    } else {
      for (int near = low + NEAR_SEGMENTS; low < near; low++) {
        if (low == high || isAfter(low, line, column)) {
          return low;
        }
      }
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (isAfter(middle, line, column)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private boolean isAfter(int segment, int line, int column) {
    int own = segments[segment * STRIDE];
    return own > line || (own == line && segments[segment * STRIDE + COLUMN] > column);
  }

  int column(int segment) {
    return segments[segment * STRIDE + COLUMN];
  }

  int source(int segment) {
    return segments[segment * STRIDE + SOURCE];
  }

  int originalLine(int segment) {
    return segments[segment * STRIDE + ORIGINAL_LINE];
  }

  int originalColumn(int segment) {
    return segments[segment * STRIDE + ORIGINAL_COLUMN];
  }

  @Nullable String name(int segment) {
    int index = segments[segment * STRIDE + NAME];
    return index == NONE ? null : names.get(index);
  }

  /** Makes room for this many more segments. */
  void reserve(int count) {
    if ((size + count) * STRIDE > segments.length) {
      segments = Arrays.copyOf(segments, Math.max(size + count, 2 * size) * STRIDE);
    }
  }

  void add(int line, int column, int source, int originalLine, int originalColumn, int name) {
    if (size > 0 && isAfter(size - 1, line, column)) {
      sorted = false;
    }
    int at = size++ * STRIDE;
    if (at == segments.length) {
      segments = Arrays.copyOf(segments, at * 2);
    }
    segments[at] = line;
    segments[at + COLUMN] = column;
    segments[at + SOURCE] = source;
    segments[at + ORIGINAL_LINE] = originalLine;
    segments[at + ORIGINAL_COLUMN] = originalColumn;
    segments[at + NAME] = name;
  }

  /** The format lets a line's segments stand in any order. */
  void sort() {
    if (sorted) {
      return;
    }
    int[][] rows = new int[size][];
    for (int i = 0; i < size; i++) {
      rows[i] = Arrays.copyOfRange(segments, i * STRIDE, (i + 1) * STRIDE);
    }
    Arrays.sort(rows, (a, b) -> Arrays.compare(a, 0, SOURCE, b, 0, SOURCE));
    for (int i = 0; i < size; i++) {
      System.arraycopy(rows[i], 0, segments, i * STRIDE, STRIDE);
    }
    sorted = true;
  }
}
