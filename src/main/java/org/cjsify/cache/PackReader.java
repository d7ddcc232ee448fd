package org.cjsify.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.cjsify.fs.Disk;

/** An open pack. Its table can be used while its bulk, which is far larger, is still unread. */
final class PackReader implements AutoCloseable {
  // Small enough that a block is still in the processor's cache when it is summed.
  private static final int BLOCK_BYTES = 1 << 16;

  private final Pack pack;
  private final String key;
  private final InputStream in;
  private final byte[] bulk;

  PackReader(Path file, Pack pack, String key) throws IOException {
    if (Disk.size(file) != pack.bytes()) {
      throw new IOException("the pack is missing or cut");
    }
    this.pack = pack;
    this.key = key;
    bulk = new byte[pack.bulkBytes()];
    in = Disk.open(file.toString());
  }

  /** A sum that starts from the key, so that no pack passes for another section's. */
  static CRC32 tableSum(String key) {
    CRC32 sum = new CRC32();
    byte[] bytes = key.getBytes(UTF_8);
    sum.update(bytes, 0, bytes.length);
    return sum;
  }

  TableReader readTable() throws IOException {
    byte[] table = new byte[pack.tableBytes()];
    fill(table, tableSum(key), pack.tableSum());
    return new TableReader(table, bulk);
  }

  /** Until this returns, the slices that the table gives hold nothing. */
  void readBulk() throws IOException {
    fill(bulk, new CRC32(), pack.bulkSum());
  }

  private void fill(byte[] array, CRC32 sum, long expected) throws IOException {
    int done = 0;
    while (done < array.length) {
      int count = in.read(array, done, Math.min(array.length - done, BLOCK_BYTES));
      if (count < 0) {
        throw new IOException("the pack is cut");
      }
      sum.update(array, done, count);
      done += count;
    }
    if (sum.getValue() != expected) {
      throw new IOException("the pack is damaged");
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
