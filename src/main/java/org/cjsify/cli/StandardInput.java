package org.cjsify.cli;

import java.io.IOException;
import java.io.InputStream;
import org.cjsify.fs.FileContent;
import org.cjsify.graph.EntryPoint;
import org.cjsify.source.ByteBuilder;

/** Reads the entry {@code -}, whose size is not known until it ends. */
final class StandardInput {
  private static final int BLOCK_BYTES = 1 << 16;

  private StandardInput() {}

  /**
   * All of the stream. Throws a {@code SourceException} if it is over the limit, whatever the heap.
   */
  static byte[] read(InputStream in) throws IOException {
    byte[] block = new byte[BLOCK_BYTES];
    ByteBuilder content = new ByteBuilder(BLOCK_BYTES);
    long size = 0;
    try {
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        size += count;
        FileContent.checkSize(EntryPoint.STDIN, size);
        content.add(block, 0, count);
      }
      return content.toArray();
    } catch (OutOfMemoryError e) {
      // More memory is the wrong advice for input that would be refused anyway.
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        size += count;
        FileContent.checkSize(EntryPoint.STDIN, size);
      }
      throw e;
    }
  }
}
