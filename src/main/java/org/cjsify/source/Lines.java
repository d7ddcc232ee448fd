package org.cjsify.source;

import java.util.Arrays;

/**
 * Converts byte offsets to lines and columns, both from 0, as JavaScript engines count them:
 * columns in UTF-16 units, and U+2028 and U+2029 end a line too.
 */
public final class Lines {
  private static final int[] NONE = {};

  /** The JIT compiles a method that is called often long before one that only loops for long. */
  private static final int BLOCK_BYTES = 128;

  /** Stepping over this many lines is quicker than a search. */
  private static final int NEAR_LINES = 16;

  private final byte[] text;

  /** Each line's offset, then a sentinel past any offset. */
  private int[] starts;

  private int count = 1;

  /** The offset after each character of several bytes, and the surplus bytes up to there. */
  private int[] wideEnds = NONE;

  private int[] surpluses = NONE;
  private int wideCount;
  private int lastLine;
  private boolean decoded = true;

  public Lines(byte[] text) {
    this.text = text;
    starts = new int[(text.length >> 5) + Math.min(text.length, BLOCK_BYTES) + 4];
    int at = 0;
    while (at < text.length) {
      int end = Math.min(at + BLOCK_BYTES, text.length);
      if (count + end - at + 2 > starts.length) {
        starts = Arrays.copyOf(starts, 2 * starts.length + end - at);
      }
      at = scanPlain(at, end);
      if (at < end) {
        at = addUnusual(at);
      }
    }
    starts[count] = Integer.MAX_VALUE;
  }

  /**
   * Notes the line feeds up to the first carriage return or byte outside ASCII, and returns where
   * it stopped. Its loop has no call, round which the quick JIT would keep every variable in
   * memory.
   */
  private int scanPlain(int start, int end) {
    byte[] bytes = text;
    int[] lineStarts = starts;
    int lines = count;
    int at = start;
    for (; at < end; at++) {
      byte b = bytes[at];
      if (b <= '\r') {
        if (b == '\n') {
          lineStarts[lines++] = at + 1;
        } else if (b < 0 || b == '\r') {
          break;
        }
      }
    }
    count = lines;
    return at;
  }

  /** Whether each character is one byte. */
  public boolean isAscii() {
    return wideCount == 0;
  }

  /** Whether the text is well-formed UTF-8 with no carriage return. */
  boolean isDecoded() {
    return decoded;
  }

  /** Whether U+2028 or U+2029, which end a line in JavaScript, starts at this offset. */
  public static boolean isLineSeparator(byte[] text, int at) {
    return text[at] == (byte) 0xE2 && text[at + 1] == (byte) 0x80 && (text[at + 2] & 0xFE) == 0xA8;
  }

  /** Notes a carriage return or a character outside ASCII, and returns its end. */
  private int addUnusual(int at) {
    int size = Decoder.sequenceLength(text, at);
    if (size == 0) {
      decoded = false;
      return at + 1;
    }
    if (wideCount == wideEnds.length) {
      wideEnds = Arrays.copyOf(wideEnds, wideCount * 2 + 8);
      surpluses = Arrays.copyOf(surpluses, wideEnds.length);
    }
    wideEnds[wideCount] = at + size;
    surpluses[wideCount] = (wideCount == 0 ? 0 : surpluses[wideCount - 1]) + (size == 2 ? 1 : 2);
    wideCount++;
    if (isLineSeparator(text, at)) {
      starts[count++] = at + 3;
    }
    return at + size;
  }

  /** One more than the number of line ends. */
  public int count() {
    return count;
  }

  public int start(int line) {
    return line < count ? starts[line] : text.length;
  }

  /** Where the line's text stops, before its line end. */
  public int end(int line) {
    if (line + 1 >= count) {
      return text.length;
    }
    int next = starts[line + 1];
    return next - (text[next - 1] == '\n' ? 1 : 3);
  }

  /** Quickest when offsets are asked for in rising order. */
  public int lineOf(int offset) {
    int line = lastLine;
    if (offset < starts[line] || offset >= starts[line + 1]) {
      line = seekLine(offset, line);
      lastLine = line;
    }
    return line;
  }

  private int seekLine(int offset, int near) {
    int line = near;
    if (offset >= starts[line] && offset < starts[Math.min(line + NEAR_LINES, count)]) {
      while (offset >= starts[line + 1]) {
        line++;
      }
    } else {
      line = lastUpTo(starts, count, offset);
    }
    return line;
  }

  /** The index of the last of some rising numbers that is at most {@code limit}, or -1. */
  private static int lastUpTo(int[] numbers, int size, int limit) {
    int found = Arrays.binarySearch(numbers, 0, size, limit);
    return found >= 0 ? found : -found - 2;
  }

  public int columnOf(int line, int offset) {
    return wideCount == 0 ? offset - starts[line] : unitsTo(offset) - unitsTo(starts[line]);
  }

  private int unitsTo(int offset) {
    int last = lastUpTo(wideEnds, wideCount, offset);
    return last < 0 ? offset : offset - surpluses[last];
  }

  /** The offset of a position, or of the line's end if the line is shorter. */
  public int offsetOf(int line, int column) {
    int low = start(line);
    int end = end(line);
    if (wideCount == 0 || line >= count) {
      return (int) Math.min((long) low + column, end);
    }
    int high = end;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (columnOf(line, characterStart(middle)) < column) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int characterStart(int offset) {
    int at = offset;
    while ((text[at] & 0xC0) == 0x80) {
      at--;
    }
    return at;
  }

  /** Moves {@code run} to the one that holds this offset. Any thread may ask. */
  public void find(int offset, Run run) {
    int line = seekLine(offset, run.line);
    run.line = line;
    run.start = starts[line];
    run.end = starts[line + 1];
    run.base = run.start;
    if (wideCount > 0) {
      int last = lastUpTo(wideEnds, wideCount, offset);
      if (last + 1 < wideCount) {
        run.end = Math.min(run.end, wideEnds[last + 1]);
      }
      if (last >= 0 && wideEnds[last] > run.start) {
        run.start = wideEnds[last];
        run.base = offset - columnOf(line, offset);
      }
    }
  }

  /**
   * A part of one line in which each byte is a column, so that a loop over many offsets converts
   * most of them with one subtraction. A new one holds no offset.
   */
  public static final class Run {
    public int start;
    public int end;
    public int line;

    /** An offset's column is its distance from this. */
    public int base;
  }
}
