package org.cjsify.fs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * A 128-bit fingerprint that tells versions of a file apart. It is not cryptographic: loading the
 * JDK's security providers would cost more than a cached build has.
 */
public record Digest(long high, long low) {
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;
  private static final long ROOT_THREE = 0xBB67AE8584CAA73BL;
  private static final int BLOCK_WORDS = 512;

  public static Digest of(byte[] content) {
    // The CRC is certain to see any short change; the two lanes catch the rest.
    CRC32 crc = new CRC32();
    crc.update(content, 0, content.length);
    long[] lanes = {crc.getValue() << 32 | content.length, ROOT_THREE};
    LongBuffer words = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    long[] block = new long[Math.min(words.remaining() + 1, BLOCK_WORDS)];
    while (words.hasRemaining()) {
      int count = Math.min(words.remaining(), block.length);
      words.get(block, 0, count);
      absorb(lanes, block, count);
    }
    block[0] = 0;
    for (int i = content.length & ~7; i < content.length; i++) {
      block[0] = block[0] << 8 | (content[i] & 0xFF);
    }
    absorb(lanes, block, 1);
    return new Digest(spread(lanes[0]), spread(lanes[1]));
  }

  /**
   * A digest that serves only to tell whether one file has changed. It holds the length and two
   * unrelated checksums, which the JVM works out with the processor's own instructions.
   */
  public static Digest ofFile(byte[] content) {
    CRC32 first = new CRC32();
    first.update(content, 0, content.length);
    CRC32C second = new CRC32C();
    second.update(content, 0, content.length);
    return new Digest(content.length, first.getValue() << 32 | second.getValue());
  }

  /** The digest of several texts, which differs if they are only split differently. */
  public static Digest of(List<String> parts) {
    StringBuilder all = new StringBuilder();
    for (String part : parts) {
      all.append(part.length()).append(':').append(part);
    }
    return of(all.toString().getBytes(UTF_8));
  }

  /** The digest of the first {@code count} of some numbers. */
  public static Digest of(long[] words, int count) {
    long[] lanes = {count, ROOT_THREE};
    absorb(lanes, words, count);
    return new Digest(spread(lanes[0]), spread(lanes[1]));
  }

  private static void absorb(long[] lanes, long[] words, int count) {
    long a = lanes[0];
    long b = lanes[1];
    for (int i = 0; i < count; i++) {
      a = (a ^ words[i]) * GOLDEN;
      a ^= a >>> 32;
      b = (b + words[i]) * ROOT_THREE;
      b = (b ^ b >>> 29) + a;
    }
    lanes[0] = a;
    lanes[1] = b;
  }

  private static long spread(long value) {
    long mixed = (value ^ value >>> 31) * ROOT_THREE;
    return mixed ^ mixed >>> 33;
  }

  /** Whether both are the same digest, or both null. */
  public static boolean same(@Nullable Digest a, @Nullable Digest b) {
    if (a == null || b == null) {
      return a == null && b == null;
    }
    return a.high == b.high && a.low == b.low;
  }

  /** Sixteen hexadecimal digits: enough to tell a few sets of options apart. */
  public String shortHex() {
    return HexFormat.of().toHexDigits(low);
  }
}
