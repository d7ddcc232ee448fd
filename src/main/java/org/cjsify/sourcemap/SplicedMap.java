package org.cjsify.sourcemap;

import org.cjsify.source.Slice;

/**
 * The mappings of text that was spliced from one module's code. Its positions count from the start
 * of that text, and its other numbers as in the module's {@link MapChunk}, so it can be joined
 * anywhere.
 */
public final class SplicedMap {
  // The indexes of its numbers. The line and column of the first segment, of the last, and of the
  // text's end; then as in a chunk.
  static final int FIRST = 0;
  static final int LAST = 2;
  static final int END = 4;
  static final int FIRST_SOURCE_AT = 6;
  static final int FIRST_NAME_AT = 7;

  /** The source, line, column and name that the last segments give. */
  static final int ORIGINAL = 8;

  public static final int NUMBER_COUNT = 12;

  /** Without the first segment's column. */
  public final Slice mappings;

  public final int[] numbers;

  public SplicedMap(Slice mappings, int[] numbers) {
    this.mappings = mappings;
    this.numbers = numbers;
  }

  boolean hasSegments() {
    return numbers[FIRST] >= 0;
  }

  /** Moves a cursor from the start of the text to its end. */
  public void pass(TextCursor cursor) {
    cursor.pass(numbers[END], numbers[END + 1]);
  }
}
