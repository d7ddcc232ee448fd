package org.cjsify.sourcemap;

import org.cjsify.source.Rope;
import org.cjsify.source.Slice;

/**
 * The {@code mappings} of a map that is being joined. Each number is a difference from the last of
 * its kind, so of each piece only the first are rewritten, and the rest is never copied.
 */
final class JoinedMappings {
  private static final int BLOCK_BYTES = 1 << 12;

  private final Rope text = new Rope();

  /** Holds what is written between the pieces. That from {@code flushed} on is not in the text. */
  private byte[] glue = new byte[256];

  private int flushed;
  private int length;

  /** The line and column of the last segment; the column is -1 if that line has none. */
  private int line;

  private int column = -1;

  /** Where the last spliced text ended, until a segment says that it has; the line is else -1. */
  private int endLine = -1;

  private int endColumn;

  private int lastSource;
  private int lastLine;
  private int lastColumn;
  private int lastName;

  /** Adds the chunk of code that has whole lines to itself. */
  void add(MapChunk chunk, int firstLine, int firstSource, int firstName) {
    endSpliced();
    skipTo(firstLine);
    copy(chunk.mappings(), chunk.firstSourceAt(), firstSource, chunk.firstNameAt(), firstName);
    if (chunk.firstSourceAt() >= 0) {
      lastSource = firstSource + chunk.lastSource();
      lastLine = chunk.lastLine();
      lastColumn = chunk.lastColumn();
    }
    lastName = chunk.firstNameAt() >= 0 ? firstName + chunk.lastName() : lastName;
    line += chunk.lineBreaks();
  }

  /** Adds the mappings of a text that starts at {@code start}. */
  void add(SplicedMap map, TextCursor start, int firstSource, int firstName) {
    if (!map.hasSegments()) {
      return;
    }
    int[] numbers = map.numbers;
    int firstLine = start.line + numbers[SplicedMap.FIRST];
    int firstColumn = columnOf(numbers, SplicedMap.FIRST, start);
    // What follows a module is unmapped, unless the next module starts right there.
    if (endLine < firstLine || endColumn < firstColumn) {
      endSpliced();
    }
    beginSegment(firstLine, firstColumn);
    int sourceAt = numbers[SplicedMap.FIRST_SOURCE_AT];
    int nameAt = numbers[SplicedMap.FIRST_NAME_AT];
    copy(map.mappings, sourceAt, firstSource, nameAt, firstName);
    if (sourceAt >= 0) {
      lastSource = firstSource + numbers[SplicedMap.ORIGINAL];
      lastLine = numbers[SplicedMap.ORIGINAL + 1];
      lastColumn = numbers[SplicedMap.ORIGINAL + 2];
    }
    lastName = nameAt >= 0 ? firstName + numbers[SplicedMap.ORIGINAL + 3] : lastName;
    line = start.line + numbers[SplicedMap.LAST];
    column = columnOf(numbers, SplicedMap.LAST, start);
    endLine = start.line + numbers[SplicedMap.END];
    endColumn = columnOf(numbers, SplicedMap.END, start);
    // A last segment at the very end maps the name that follows.
    endColumn += endLine == line && endColumn == column ? 1 : 0;
  }

  private static int columnOf(int[] numbers, int position, TextCursor start) {
    return numbers[position + 1] + (numbers[position] == 0 ? start.column : 0);
  }

  Rope finish() {
    endSpliced();
    flush();
    return text;
  }

  private void endSpliced() {
    if (endLine >= 0) {
      beginSegment(endLine, endColumn);
      endLine = -1;
    }
  }

  private void beginSegment(int atLine, int atColumn) {
    skipTo(atLine);
    if (column >= 0) {
      room(1);
      glue[length++] = ',';
    }
    addNumber(atColumn - Math.max(column, 0));
    column = atColumn;
  }

  private void skipTo(int next) {
    room(next - line);
    for (; line < next; line++) {
      glue[length++] = ';';
      column = -1;
    }
  }

  private void copy(Slice piece, int sourceAt, int firstSource, int nameAt, int firstName) {
    Vlq in = new Vlq(piece.array, piece.offset, piece.offset + piece.length);
    if (sourceAt >= 0) {
      copyUpTo(in, piece, sourceAt);
      addNumber(firstSource + in.read() - lastSource);
      addNumber(in.read() - lastLine);
      addNumber(in.read() - lastColumn);
    }
    if (nameAt >= 0) {
      copyUpTo(in, piece, nameAt);
      addNumber(firstName + in.read() - lastName);
    }
    copyUpTo(in, piece, piece.length);
  }

  private void copyUpTo(Vlq in, Slice piece, int position) {
    int stop = piece.offset + position;
    if (stop > in.at) {
      flush();
      text.add(new Slice(piece.array, in.at, stop - in.at));
      in.at = stop;
    }
  }

  private void addNumber(int value) {
    room(Vlq.MAX_DIGITS);
    length = Vlq.write(glue, length, value);
  }

  private void room(int needed) {
    if (glue.length - length < needed) {
      flush();
      glue = new byte[Math.max(needed, BLOCK_BYTES)];
      flushed = 0;
      length = 0;
    }
  }

  private void flush() {
    if (length > flushed) {
      text.add(new Slice(glue, flushed, length - flushed));
      flushed = length;
    }
  }
}
