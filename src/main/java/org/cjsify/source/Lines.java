package org.cjsify.source;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;

/**
 * Converts byte offsets to lines and columns, both from 0, as JavaScript engines count them:
 * columns in UTF-16 units, and U+2028 and U+2029 end a line too.
 */
public final class Lines {
  private static final int[] NONE = {};
  private static final int BLOCK_WORDS = 512;
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long HIGH_BITS = EACH_BYTE << 7;
  private static final long LOW_BITS = 0x7F * EACH_BYTE;

  /** A word whose only bit is the lowest of byte n, times this, has n + 1 in its top byte. */
  private static final long BYTE_NUMBERS = 0x0102030405060708L;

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
    starts = new int[(text.length >> 5) + 4];
    LongBuffer words = ByteBuffer.wrap(text).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    int wordCount = text.length / Long.BYTES;
    long[] block = new long[Math.min(wordCount, BLOCK_WORDS)];
    for (int done = 0; done < wordCount; done += block.length) {
      int size = Math.min(wordCount - done, block.length);
      words.get(block, 0, size);
      scanWords(block, size, done * Long.BYTES);
    }
    scanBytes(wordCount * Long.BYTES, text.length);
    starts[count] = Integer.MAX_VALUE;
  }

  /** Tests eight bytes at once, since every byte of every input and output passes through here. */
  private void scanWords(long[] words, int size, int firstOffset) {
    for (int i = 0; i < size; i++) {
      long word = words[i];
      int at = firstOffset + i * Long.BYTES;
      // Adding 0x7F to an ASCII byte sets its high bit, unless the byte is 0.
      long returns = ~((word ^ '\r' * EACH_BYTE) + LOW_BITS);
      if (((word | returns) & HIGH_BITS) != 0) {
        scanBytes(at, at + Long.BYTES);
        continue;
      }
      long feeds = ~((word ^ '\n' * EACH_BYTE) + LOW_BITS) & HIGH_BITS;
      for (; feeds != 0; feeds &= feeds - 1) {
        addLine(at + (int) ((((feeds & -feeds) >>> 7) * BYTE_NUMBERS) >>> 56));
      }
    }
  }

  private void scanBytes(int start, int end) {
    for (int at = start; at < end; at++) {
      byte b = text[at];
      if (b == '\n') {
        addLine(at + 1);
      } else if (b == '\r') {
        decoded = false;
      } else if (b < 0 && (wideCount == 0 || at >= wideEnds[wideCount - 1])) {
        addWide(at);
      }
    }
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

  private void addLine(int start) {
    if (count + 2 > starts.length) {
      starts = Arrays.copyOf(starts, count * 2);
    }
    starts[count++] = start;
  }

  private void addWide(int at) {
    int size = Decoder.sequenceLength(text, at);
    if (size == 0) {
      decoded = false;
      return;
    }
    if (wideCount == wideEnds.length) {
      wideEnds = Arrays.copyOf(wideEnds, wideCount * 2 + 8);
      surpluses = Arrays.copyOf(surpluses, wideEnds.length);
    }
    wideEnds[wideCount] = at + size;
    surpluses[wideCount] = (wideCount == 0 ? 0 : surpluses[wideCount - 1]) + (size == 2 ? 1 : 2);
    wideCount++;
    if (isLineSeparator(text, at)) {
      addLine(at + 3);
    }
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
    return offset >= starts[line] && offset < starts[line + 1] ? line : seekLine(offset);
  }

  private int seekLine(int offset) {
    int line = lastLine;
    if (offset >= starts[line] && offset < starts[Math.min(line + NEAR_LINES, count)]) {
      while (offset >= starts[line + 1]) {
        line++;
      }
    } else {
      line = lastUpTo(starts, count, offset);
    }
    lastLine = line;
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

  /** Moves {@code run} to the one that holds this offset. */
  public void find(int offset, Run run) {
    int line = seekLine(offset);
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
