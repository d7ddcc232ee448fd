package org.cjsify.lang.coffee;

import java.util.Arrays;
import org.cjsify.source.Lines;

/**
 * Finds the compiler's positions in UTF-8. Unlike JavaScript, it ends lines at line feeds alone.
 */
final class Positions {
  private final Lines lines;

  /** For each of the compiler's lines, the first of {@link #lines} that is part of it. */
  private final int[] firstParts;

  Positions(byte[] text) {
    lines = new Lines(text);
    int[] parts = new int[lines.count() + 1];
    int count = 1;
    for (int line = 1; line < lines.count(); line++) {
      if (text[lines.start(line) - 1] == '\n') {
        parts[count++] = line;
      }
    }
    parts[count] = lines.count();
    firstParts = Arrays.copyOf(parts, count + 1);
  }

  /** The offset of a position, or of the nearest one that exists. */
  int offsetOf(int line, int column) {
    int index = Math.max(0, Math.min(line, firstParts.length - 2));
    int part = firstParts[index];
    int rest = Math.max(0, column);
    for (; part + 1 < firstParts[index + 1]; part++) {
      int width = lines.columnOf(part, lines.end(part));
      if (rest <= width) {
        break;
      }
      rest -= width + 1;
    }
    return lines.offsetOf(part, rest);
  }
}
