package org.cjsify.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** UTF-8 text held as the slices that it was joined from, so that it is copied only on writing. */
public final class Rope {
  private static final int BUFFER_BYTES = 1 << 18;

  private final List<Slice> slices = new ArrayList<>();
  private long length;

  public Rope add(Slice slice) {
    slices.add(slice);
    length += slice.length;
    return this;
  }

  public Rope add(String text) {
    return add(Slice.of(text));
  }

  public Rope add(Rope other) {
    slices.addAll(other.slices);
    length += other.length;
    return this;
  }

  public long length() {
    return length;
  }

  /** Writes in large blocks, so {@code out} needs no buffer of its own. */
  public void writeTo(OutputStream out) throws IOException {
    byte[] buffer = new byte[(int) Math.min(length, BUFFER_BYTES)];
    int filled = 0;
    for (Slice slice : slices) {
      int done = 0;
      while (done < slice.length) {
        int count = Math.min(slice.length - done, buffer.length - filled);
        System.arraycopy(slice.array, slice.offset + done, buffer, filled, count);
        done += count;
        filled += count;
        if (filled == buffer.length) {
          out.write(buffer);
          filled = 0;
        }
      }
    }
    out.write(buffer, 0, filled);
  }

  public byte[] toArray() {
    byte[] all = new byte[Math.toIntExact(length)];
    int at = 0;
    for (Slice slice : slices) {
      System.arraycopy(slice.array, slice.offset, all, at, slice.length);
      at += slice.length;
    }
    return all;
  }

  @Override
  public String toString() {
    return new String(toArray(), UTF_8);
  }
}
