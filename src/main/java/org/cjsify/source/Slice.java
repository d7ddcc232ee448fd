package org.cjsify.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** A range of bytes that nobody changes, so that cached output can be joined without copies. */
public final class Slice {
  public static final Slice EMPTY = new Slice(new byte[0], 0, 0);

  public final byte[] array;
  public final int offset;
  public final int length;

  public Slice(byte[] array, int offset, int length) {
    this.array = array;
    this.offset = offset;
    this.length = length;
  }

  public static Slice of(byte[] array) {
    return new Slice(array, 0, array.length);
  }

  public static Slice of(String text) {
    return of(text.getBytes(UTF_8));
  }

  public byte[] toArray() {
    return Arrays.copyOfRange(array, offset, offset + length);
  }

  @Override
  public String toString() {
    return new String(array, offset, length, UTF_8);
  }
}
