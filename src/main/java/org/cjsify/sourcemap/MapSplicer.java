package org.cjsify.sourcemap;

import java.util.Arrays;
import org.cjsify.source.Slice;

/**
 * Maps text that is spliced from ranges of a module's code. Such a module's chunk gives each
 * segment its byte offset for a column. Only that number is rewritten; the rest of a segment is
 * copied, unless segments before it were left out. An instance belongs to one thread.
 */
public final class MapSplicer {
  private static final int SEGMENT_BYTES = 5 * Vlq.MAX_DIGITS + 1;
  private static final int NAME_FIELD = 3;

  /** Shared by the results, of which the one being made runs from {@code start}. */
  private byte[] out = new byte[1 << 10];

  private int start;
  private int length;

  private Slice text = Slice.EMPTY;
  private int[] numbers = {};
  private final TextCursor cursor = new TextCursor();

  /** The offset in the text that the cursor is at. Up to the next, each byte is one column. */
  private int passed;

  private int unusualAt;

  /** What must be added to each of the next segment's numbers, after the column. */
  private final int[] carry = new int[4];

  /**
   * Maps a text.
   *
   * @param copies three numbers for each range that was copied, in rising order: its start in the
   *     module; twice its end, plus one if what follows it in the text stands for the next token;
   *     and its start in the text
   */
  public SplicedMap splice(MapChunk chunk, Slice spliced, int[] copies) {
    begin(spliced);
    Slice mappings = chunk.mappings();
    int stop = mappings.offset + mappings.length;
    Vlq in = new Vlq(mappings.array, mappings.offset, stop);
    int offset = 0;
    int copy = 0;
    while (in.at < stop) {
      offset += in.read();
      while (copy < copies.length && offset >= (copies[copy + 1] + 1) >> 1) {
        copy += 3;
      }
      if (copy < copies.length && offset >= copies[copy]) {
        int shift = copies[copy + 2] - copies[copy];
        beginSegment(offset + shift);
        if ((carry[0] | carry[1] | carry[2] | carry[3]) == 0) {
          int limit = Math.min((copies[copy + 1] + 1) >> 1, unusualAt - shift);
          offset = copyAlike(in, mappings.array, stop, offset, limit);
        } else {
          addFields(in);
        }
      } else {
        for (int field = 0; !in.atSeparator(); field++) {
          carry[field] += in.read();
        }
      }
      in.at++;
    }
    return end(chunk);
  }

  private void begin(Slice spliced) {
    text = spliced;
    start = length;
    numbers = new int[SplicedMap.NUMBER_COUNT];
    numbers[SplicedMap.FIRST] = -1;
    cursor.line = 0;
    cursor.column = 0;
    passed = 0;
    unusualAt = nextUnusual(0);
    Arrays.fill(carry, 0);
  }

  private int nextUnusual(int from) {
    int found = TextCursor.nextUnusual(text.array, text.offset + from, text.offset + text.length);
    // A segment may stand at the very end.
    return found == text.offset + text.length ? Integer.MAX_VALUE / 2 : found - text.offset;
  }

  private void moveTo(int offset) {
    while (unusualAt < offset) {
      cursor.column += unusualAt - passed;
      cursor.passUnusual(text.array, text.offset + unusualAt);
      passed = unusualAt + 1;
      unusualAt = nextUnusual(passed);
    }
    cursor.column += offset - passed;
    passed = offset;
  }

  private void beginSegment(int offset) {
    int line = cursor.line;
    int column = cursor.column;
    moveTo(offset);
    int breaks = cursor.line - line;
    if (out.length - length < breaks + SEGMENT_BYTES) {
      makeRoom(breaks + SEGMENT_BYTES);
    }
    if (numbers[SplicedMap.FIRST] < 0) {
      numbers[SplicedMap.FIRST] = cursor.line;
      numbers[SplicedMap.FIRST + 1] = cursor.column;
    } else if (breaks == 0) {
      out[length++] = ',';
      length = Vlq.write(out, length, cursor.column - column);
    } else {
      for (; breaks > 0; breaks--) {
        out[length++] = ';';
      }
      length = Vlq.write(out, length, cursor.column);
    }
  }

  private void addFields(Vlq in) {
    for (int field = 0; !in.atSeparator(); field++) {
      length = Vlq.write(out, length, in.read() + carry[field]);
      carry[field] = 0;
    }
  }

  /**
   * Copies the rest of a segment, and those that follow before {@code limit}. Up to there each byte
   * is a column, so none of their numbers changes. Gives the offset of the last.
   */
  private int copyAlike(Vlq in, byte[] from, int stop, int first, int limit) {
    byte[] values = Vlq.VALUES;
    int at = in.at;
    int offset = first;
    while (true) {
      while (at < stop && from[at] != ',') {
        at++;
      }
      int digit = at < stop ? values[from[at + 1] & 0xFF] : -1;
      // A step of several digits is rare enough for the slow way.
      if (digit < 0 || digit >= Vlq.MORE || offset + (digit >> 1) >= limit) {
        break;
      }
      offset += digit >> 1;
      at += 2;
    }
    int count = at - in.at;
    if (out.length - length < count) {
      makeRoom(count);
    }
    System.arraycopy(from, in.at, out, length, count);
    length += count;
    in.at = at;
    cursor.column += offset - first;
    passed += offset - first;
    return offset;
  }

  private void makeRoom(int needed) {
    int kept = length - start;
    byte[] larger = new byte[Math.max(2 * kept + needed, Math.min(2 * out.length, 1 << 18))];
    System.arraycopy(out, start, larger, 0, kept);
    out = larger;
    start = 0;
    length = kept;
  }

  private SplicedMap end(MapChunk chunk) {
    numbers[SplicedMap.LAST] = cursor.line;
    numbers[SplicedMap.LAST + 1] = cursor.column;
    moveTo(text.length);
    numbers[SplicedMap.END] = cursor.line;
    numbers[SplicedMap.END + 1] = cursor.column;
    numbers[SplicedMap.ORIGINAL] = chunk.lastSource() - carry[0];
    numbers[SplicedMap.ORIGINAL + 1] = chunk.lastLine() - carry[1];
    numbers[SplicedMap.ORIGINAL + 2] = chunk.lastColumn() - carry[2];
    numbers[SplicedMap.ORIGINAL + 3] = chunk.lastName() - carry[3];
    numbers[SplicedMap.FIRST_SOURCE_AT] = firstAt(0);
    numbers[SplicedMap.FIRST_NAME_AT] = chunk.nameCount() == 0 ? -1 : firstAt(NAME_FIELD);
    return new SplicedMap(new Slice(out, start, length - start), numbers);
  }

  /** Where in the result a field, counted from the source, first stands; or -1. */
  private int firstAt(int wanted) {
    int field = 0;
    boolean starts = true;
    for (int at = start; at < length; at++) {
      int digit = Vlq.VALUES[out[at] & 0xFF];
      if (digit < 0) {
        field = -1;
      } else if (starts && field == wanted) {
        return at - start;
      } else if (digit < Vlq.MORE) {
        field++;
      }
      starts = digit < Vlq.MORE;
    }
    return -1;
  }
}
