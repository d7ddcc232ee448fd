package org.cjsify.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;

/** Takes bytes only for as long as they are those that a stream gives. */
final class Comparison extends OutputStream {
  private final InputStream expected;
  private byte[] block = {};

  Comparison(InputStream expected) {
    this.expected = expected;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    block = block.length < length ? new byte[length] : block;
    int count = expected.readNBytes(block, 0, length);
    if (!Arrays.equals(block, 0, count, bytes, offset, offset + length)) {
      throw new IOException("the bytes differ");
    }
  }

  /** Whether the stream has no more. */
  boolean isComplete() throws IOException {
    return expected.read() < 0;
  }

  @Override
  public void close() throws IOException {
    expected.close();
  }
}
