package org.cjsify.sourcemap;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;

/** The base 64 numbers of a map's {@code mappings}, and a cursor that reads them. */
final class Vlq {
  /** The most digits that one number takes. */
  static final int MAX_DIGITS = 7;

  static final byte[] DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/".getBytes(US_ASCII);
  static final byte[] VALUES = new byte[256];
  static final int MORE = 32;

  static {
    Arrays.fill(VALUES, (byte) -1);
    for (int i = 0; i < DIGITS.length; i++) {
      VALUES[DIGITS[i]] = (byte) i;
    }
  }

  private final byte[] text;
  private final int end;
  int at;

  Vlq(byte[] text, int start, int end) {
    this.text = text;
    this.at = start;
    this.end = end;
  }

  /** Writes {@code value} at {@code at}, and returns the offset after it. */
  static int write(byte[] to, int at, int value) {
    int rest = value < 0 ? (-value << 1) | 1 : value << 1;
    int next = at;
    while ((rest & -MORE) != 0) {
      to[next++] = DIGITS[(rest & (MORE - 1)) | MORE];
      rest >>>= 5;
    }
    to[next] = DIGITS[rest];
    return next + 1;
  }

  boolean atSeparator() {
    return at == end || text[at] == ',' || text[at] == ';';
  }

  int read() {
    int first = at < end ? VALUES[text[at] & 0xFF] : -1;
    if ((first & -MORE) != 0) {
      return readSeveralDigits();
    }
    at++;
    return (first & 1) == 0 ? first >> 1 : -(first >> 1);
  }

  private int readSeveralDigits() {
    long value = 0;
    int shift = 0;
    int digit;
    do {
      digit = at < end ? VALUES[text[at++] & 0xFF] : -1;
      if (digit < 0) {
        throw new BrokenMapException("its mappings are not base 64 numbers");
      }
      value |= (long) (digit & (MORE - 1)) << shift;
      shift = Math.min(shift + 5, 35);
    } while (digit >= MORE);
    if (value >>> 32 != 0) {
      throw new BrokenMapException("a number in its mappings is too large");
    }
    return (value & 1) == 0 ? (int) (value >>> 1) : -(int) (value >>> 1);
  }
}
