package org.cjsify.sourcemap;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Which byte of one source each generated token came from. It is the cheap form that printers
 * record; lines and columns are worked out later, in one pass.
 */
public final class OffsetMap {
  /** The original offset of generated text that has no origin. */
  public static final int UNMAPPED = -1;

  int[] generated;
  int[] original;
  @Nullable String @Nullable [] names;
  int size;

  public OffsetMap(int capacity) {
    generated = new int[Math.max(capacity, 16)];
    original = new int[generated.length];
  }

  /** Generated offsets must not fall. Of several entries at one offset, the last counts. */
  public void add(int generatedOffset, int originalOffset) {
    if (size == generated.length) {
      grow();
    }
    generated[size] = generatedOffset;
    original[size++] = originalOffset;
  }

  /** Adds an identifier that was called {@code originalName} in the source. */
  public void add(int generatedOffset, int originalOffset, String originalName) {
    add(generatedOffset, originalOffset);
    if (names == null) {
      names = new String[generated.length];
    }
    names[size - 1] = originalName;
  }

  /** Says what the identifier at a generated offset was called, if that has an entry. */
  public void setName(int generatedOffset, String originalName) {
    int entry = entryAt(generatedOffset);
    if (entry >= 0 && generated[entry] == generatedOffset) {
      if (names == null) {
        names = new String[generated.length];
      }
      names[entry] = originalName;
    }
  }

  /** Turns each origin, an offset in a text that {@code earlier} maps, into that one's origin. */
  public void composeWith(OffsetMap earlier) {
    for (int i = 0; i < size; i++) {
      original[i] = original[i] == UNMAPPED ? UNMAPPED : earlier.originalAt(original[i]);
    }
  }

  /** Adds tokens that were copied as they stood, {@code shift} bytes from their original place. */
  public void addCopied(int[] tokenStarts, int from, int to, int shift) {
    while (size + to - from > generated.length) {
      grow();
    }
    System.arraycopy(tokenStarts, from, original, size, to - from);
    int[] shifted = generated;
    int at = size;
    for (int i = from; i < to; i++) {
      shifted[at++] = tokenStarts[i] + shift;
    }
    size = at;
  }

  /** Adds the entries of a text that was appended at {@code shift}. */
  public void addAll(OffsetMap other, int shift) {
    int first = size;
    addCopied(other.generated, 0, other.size, shift);
    System.arraycopy(other.original, 0, original, first, other.size);
    if (other.names != null) {
      if (names == null) {
        names = new String[generated.length];
      }
      System.arraycopy(other.names, 0, names, first, other.size);
    }
  }

  private void grow() {
    generated = Arrays.copyOf(generated, generated.length * 2);
    original = Arrays.copyOf(original, generated.length);
    if (names != null) {
      names = Arrays.copyOf(names, generated.length);
    }
  }

  /** The last entry at or before a generated offset, or -1. */
  public int entryAt(int generatedOffset) {
    int found = Arrays.binarySearch(generated, 0, size, generatedOffset);
    int entry = found >= 0 ? found : -found - 2;
    while (entry >= 0 && entry + 1 < size && generated[entry + 1] == generated[entry]) {
      entry++;
    }
    return entry;
  }

  /** The origin of the token that holds a generated offset, or {@link #UNMAPPED}. */
  public int originalAt(int generatedOffset) {
    int entry = entryAt(generatedOffset);
    return entry < 0 ? UNMAPPED : original[entry];
  }

  public int size() {
    return size;
  }

  public int generated(int index) {
    return generated[index];
  }

  public int original(int index) {
    return original[index];
  }

  public @Nullable String name(int index) {
    return names == null ? null : names[index];
  }
}
