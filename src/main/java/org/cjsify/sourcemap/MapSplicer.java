package org.cjsify.sourcemap;

import java.util.Arrays;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Rope;
import org.cjsify.source.Slice;
import org.jspecify.annotations.Nullable;

/**
 * Makes the map of a text that is spliced from ranges of modules' code. Such a module's chunk gives
 * each segment its byte offset for a column. Only that number is rewritten; the rest of a segment
 * is copied, unless segments before it were left out.
 */
public final class MapSplicer {
  private static final int SEGMENT_BYTES = 5 * Vlq.MAX_DIGITS + 1;

  private final ByteBuilder text;
  private final MapJoiner joiner;

  /** Three numbers for each range: its start and end in the module, and its start in the text. */
  private int[] ranges = new int[96];

  private int rangeCount;

  /** The text has no line end and no character outside ASCII from the last segment up to here. */
  private int unusualAt;

  private int lastMapped;

  // The line that has been reached, and the offset at which it would start if each of its
  // characters took as many bytes as columns.
  private int line;
  private int lineStart;

  /** The line and column of the last segment; the column is -1 if that line has none. */
  private int segmentLine;

  private int segmentColumn = -1;

  /** Where the last module's code ended, until a segment says that it has; else -1. */
  private int mappedUpTo = -1;

  private byte[] out = new byte[1 << 12];
  private int length;
  private int flushed;

  /** What must be added to each of the next segment's numbers, after the column. */
  private final int[] carry = new int[4];

  /** {@code text} grows as the map does. Sources are written as {@link MapJoiner} does. */
  public MapSplicer(ByteBuilder text, String rootFromMap) {
    this.text = text;
    joiner = new MapJoiner(rootFromMap);
  }

  /** Notes that the segments from {@code start} up to {@code end} were copied to {@code at}. */
  public void note(int start, int end, int at) {
    if (rangeCount == ranges.length) {
      ranges = Arrays.copyOf(ranges, 2 * rangeCount);
    }
    ranges[rangeCount++] = start;
    ranges[rangeCount++] = end;
    ranges[rangeCount++] = at;
  }

  /** Maps the ranges that were noted, which rise, and whose text ends at {@code end}. */
  public void splice(MapChunk chunk, boolean ignored, int end) {
    joiner.begin(chunk, ignored, carry);
    Slice mappings = chunk.mappings();
    int stop = mappings.offset + mappings.length;
    Vlq cursor = new Vlq(mappings.array, mappings.offset, stop);
    int offset = 0;
    int range = 0;
    while (cursor.at < stop) {
      offset += cursor.read();
      while (range < rangeCount && offset >= ranges[range + 1]) {
        range += 3;
      }
      if (range < rangeCount && offset >= ranges[range]) {
        beginSegment(ranges[range + 2] + offset - ranges[range]);
        if ((carry[0] | carry[1] | carry[2] | carry[3]) == 0) {
          int limit = Math.min(ranges[range + 1], unusualAt - ranges[range + 2] + ranges[range]);
          offset = copyAlike(cursor, mappings.array, stop, offset, limit);
        } else {
          for (int field = 0; !cursor.atSeparator(); field++) {
            length = Vlq.write(out, length, cursor.read() + carry[field]);
            carry[field] = 0;
          }
        }
      } else {
        for (int field = 0; !cursor.atSeparator(); field++) {
          carry[field] += cursor.read();
        }
      }
      cursor.at++;
    }
    joiner.end(chunk, carry);
    rangeCount = 0;
    mappedUpTo = Math.max(end, lastMapped + 1);
  }

  /**
   * Copies the rest of a segment, and those that follow before {@code limit}. Up to there each byte
   * is a column, so none of their numbers changes. Gives the offset of the last.
   */
  private int copyAlike(Vlq cursor, byte[] from, int stop, int first, int limit) {
    byte[] values = Vlq.VALUES;
    int at = cursor.at;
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
    int count = at - cursor.at;
    if (out.length - length < count) {
      makeRoom(count);
    }
    System.arraycopy(from, cursor.at, out, length, count);
    length += count;
    cursor.at = at;
    segmentColumn += offset - first;
    lastMapped += offset - first;
    return offset;
  }

  private void beginSegment(int offset) {
    if (mappedUpTo >= 0) {
      endMapping(offset);
    }
    if (unusualAt <= offset) {
      scanTo(offset);
    }
    lastMapped = offset;
    if (line != segmentLine || out.length - length < SEGMENT_BYTES) {
      moveToLine();
    }
    if (segmentColumn >= 0) {
      out[length++] = ',';
    }
    int column = offset - lineStart;
    length = Vlq.write(out, length, column - Math.max(segmentColumn, 0));
    segmentColumn = column;
  }

  /** Says that what follows a module is unmapped, unless the next module starts right there. */
  private void endMapping(int next) {
    int end = mappedUpTo;
    mappedUpTo = -1;
    if (end < next) {
      beginSegment(end);
    }
  }

  private void scanTo(int offset) {
    byte[] bytes = text.array();
    int end = text.length();
    int at = unusualAt;
    while (at < end) {
      byte b = bytes[at];
      if (b <= '\n' && (b < 0 || b == '\n')) {
        if (at >= offset) {
          break;
        }
        unusual(bytes, at);
      }
      at++;
    }
    unusualAt = at;
  }

  private void unusual(byte[] bytes, int at) {
    int b = bytes[at] & 0xFF;
    boolean separator =
        (b | 1) == 0xA9 && bytes[at - 1] == (byte) 0x80 && bytes[at - 2] == (byte) 0xE2;
    if (b == '\n' || separator) {
      line++;
      lineStart = at + 1;
    } else if (b >= 0x80 && b < 0xC0) {
      lineStart++;
    } else if (b >= 0xF0) {
      lineStart--;
    }
  }

  /** Starts any new lines, and makes room for one segment. */
  private void moveToLine() {
    int needed = line - segmentLine + SEGMENT_BYTES;
    if (out.length - length < needed) {
      makeRoom(needed);
    }
    for (; segmentLine < line; segmentLine++) {
      out[length++] = ';';
      segmentColumn = -1;
    }
  }

  private void makeRoom(int needed) {
    flush();
    out = new byte[Math.max(needed, Math.min(2 * out.length, 1 << 18))];
    length = 0;
    flushed = 0;
  }

  private void flush() {
    joiner.addEncoded(new Slice(out, flushed, length - flushed), segmentLine);
    flushed = length;
  }

  /** Adds code that is no part of the text, but comes next in the file and starts a line. */
  public void addLines(@Nullable MapChunk chunk, int lineBreaks, boolean ignored) {
    if (mappedUpTo >= 0) {
      endMapping(text.length());
    }
    scanTo(text.length());
    if (chunk != null) {
      flush();
      joiner.add(chunk, line, ignored);
      segmentLine = line + chunk.lineBreaks();
    }
    line += lineBreaks;
  }

  /** The map's JSON, for the output called {@code file}. */
  public Rope finish(@Nullable String file) {
    if (mappedUpTo >= 0) {
      endMapping(text.length());
    }
    flush();
    return joiner.finish(file);
  }
}
