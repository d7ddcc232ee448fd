package org.cjsify.sourcemap;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Slice;

/** Corrects a chunk whose code has had text put into its lines. */
public final class ColumnShift {
  private record Growth(int line, int column, int by) {}

  private final List<Growth> growths = new ArrayList<>();

  /** Moves what stands after a position. Positions are those of the chunk, in rising order. */
  public void add(int line, int column, int by) {
    growths.add(new Growth(line, column, by));
  }

  public MapChunk applyTo(MapChunk chunk) {
    Slice text = chunk.mappings();
    int end = text.offset + text.length;
    ByteBuilder out = new ByteBuilder(text.length + growths.size() * Vlq.MAX_DIGITS);
    Vlq cursor = new Vlq(text.array, text.offset, end);
    byte[] digits = new byte[Vlq.MAX_DIGITS];
    int firstSourceAt = -1;
    int line = 0;
    int column = 0;
    int next = 0;
    int firstNameAt = -1;
    while (cursor.at < end) {
      if (cursor.atSeparator()) {
        byte separator = text.array[cursor.at++];
        line += separator == ';' ? 1 : 0;
        column = separator == ';' ? 0 : column;
        out.add(separator);
        continue;
      }
      // Each column counts from the one before, so only the first after a growth changes.
      int step = cursor.read();
      column += step;
      for (; next < growths.size() && isBefore(growths.get(next), line, column); next++) {
        step += growths.get(next).line == line ? growths.get(next).by : 0;
      }
      out.add(digits, 0, Vlq.write(digits, 0, step));
      while (!cursor.atSeparator()) {
        int at = cursor.at - text.offset;
        firstSourceAt = at == chunk.firstSourceAt() ? out.length() : firstSourceAt;
        firstNameAt = at == chunk.firstNameAt() ? out.length() : firstNameAt;
        out.add(text.array[cursor.at++]);
      }
    }
    return withMappings(chunk, out.view(), firstSourceAt, firstNameAt);
  }

  private static boolean isBefore(Growth growth, int line, int column) {
    return growth.line < line || (growth.line == line && growth.column < column);
  }

  private static MapChunk withMappings(
      MapChunk chunk, Slice mappings, int firstSourceAt, int firstNameAt) {
    return new MapChunk(
        mappings,
        chunk.lineBreaks(),
        firstSourceAt,
        firstNameAt,
        chunk.lastSource(),
        chunk.lastLine(),
        chunk.lastColumn(),
        chunk.lastName(),
        chunk.sources(),
        chunk.ignored(),
        chunk.contents(),
        chunk.names(),
        chunk.nameCount());
  }
}
