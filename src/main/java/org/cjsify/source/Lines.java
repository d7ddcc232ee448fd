package org.cjsify.source;

import java.util.Arrays;

/**
 * Converts byte offsets to lines and columns, both from 0, as JavaScript engines count them:
 * columns in UTF-16 units, and U+2028 and U+2029 end a line too.
 */
public final class Lines {
  private static final int[] NONE = {};

  private final byte[] text;

  /** Each line's offset, then a sentinel past any offset. */
  private int[] starts;

  private int count = 1;

  /** The offset after each character of several bytes, and the surplus bytes up to there. */
  private int[] wideEnds = NONE;

  private int[] surpluses = NONE;
  private int wideCount;
  private int lastLine;

  public Lines(byte[] text) {
    this.text = text;
    starts = new int[(text.length >> 5) + 4];
    for (int i = 0; i < text.length; i++) {
      byte b = text[i];
      if (b <= '\n') {
        if (b == '\n') {
          addLine(i + 1);
        } else if (b < 0 && b >= (byte) 0xC0) {
          addWide(i);
        }
      }
    }
    starts[count] = Integer.MAX_VALUE;
  }

  /** How many lines end in {@code text}, without the cost of an index. */
  public static int breaksIn(byte[] text) {
    int breaks = 0;
    for (int i = 0; i < text.length; i++) {
      byte b = text[i];
      if (b <= '\n' && (b == '\n' || isLineSeparator(text, i))) {
        breaks++;
      }
    }
    return breaks;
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
    int size = sizeAt(at);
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

  private int sizeAt(int at) {
    int lead = text[at] & 0xFF;
    return lead < 0xC0 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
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
    int line = lastLine + 1;
    if (offset < starts[line] || offset >= starts[line + 1]) {
      int found = Arrays.binarySearch(starts, 0, count, offset);
      line = found >= 0 ? found : -found - 2;
    }
    lastLine = line;
    return line;
  }

  public int columnOf(int line, int offset) {
    return wideCount == 0 ? offset - starts[line] : unitsTo(offset) - unitsTo(starts[line]);
  }

  private int unitsTo(int offset) {
    int found = Arrays.binarySearch(wideEnds, 0, wideCount, offset);
    int last = found >= 0 ? found : -found - 2;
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
}
