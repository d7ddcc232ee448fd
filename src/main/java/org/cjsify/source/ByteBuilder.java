package org.cjsify.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** A growing buffer of UTF-8 text. */
public final class ByteBuilder {
  private static final byte[] HEX = "0123456789abcdef".getBytes(UTF_8);

  /** For each unsigned byte, the letter after its backslash in JSON; 0 if it stands as it is. */
  private static final byte[] ESCAPES = escapes();

  private static final int RUN_BYTES = 4096;

  private byte[] bytes;
  private int length;

  public ByteBuilder(int capacity) {
    bytes = new byte[Math.max(capacity, 16)];
  }

  public int length() {
    return length;
  }

  /** How many more bytes fit before it must grow. */
  public int room() {
    return bytes.length - length;
  }

  public byte at(int index) {
    return bytes[index];
  }

  /** The last byte, or 0 if there is none. */
  public byte last() {
    return length == 0 ? 0 : bytes[length - 1];
  }

  /** Drops everything from {@code newLength} on. */
  public void truncate(int newLength) {
    length = newLength;
  }

  /** Appends one byte, such as an ASCII character. */
  public ByteBuilder add(int value) {
    if (length == bytes.length) {
      grow(1);
    }
    bytes[length++] = (byte) value;
    return this;
  }

  public ByteBuilder add(byte[] from, int start, int end) {
    int count = end - start;
    if (count > bytes.length - length) {
      grow(count);
    }
    System.arraycopy(from, start, bytes, length, count);
    length += count;
    return this;
  }

  /** Appends a few bytes, for which a loop is quicker than a copy. */
  public void addShort(byte[] text) {
    if (text.length > bytes.length - length) {
      grow(text.length);
    }
    byte[] to = bytes;
    int at = length;
    for (byte b : text) {
      to[at++] = b;
    }
    length = at;
  }

  public ByteBuilder add(Slice slice) {
    return add(slice.array, slice.offset, slice.offset + slice.length);
  }

  public ByteBuilder add(String text) {
    int count = text.length();
    // Each charAt is a chain of calls for the quick JIT, so a copy is cheaper for all but a few.
    if (count > 4 || count > bytes.length - length) {
      return addEncoded(text);
    }
    byte[] to = bytes;
    int at = length;
    for (int i = 0; i < count; i++) {
      char c = text.charAt(i);
      if (c >= 0x80) {
        return addEncoded(text);
      }
      to[at + i] = (byte) c;
    }
    length = at + count;
    return this;
  }

  private ByteBuilder addEncoded(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    return add(encoded, 0, encoded.length);
  }

  public ByteBuilder addDecimal(int value) {
    if (value < 0) {
      return add(Integer.toString(value));
    }
    if (value > 9) {
      addDecimal(value / 10);
    }
    return add('0' + value % 10);
  }

  /** Appends a string literal that is valid as JSON and as ES5, and safe inside a script tag. */
  public ByteBuilder addQuoted(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    int plain = 0;
    for (byte b : encoded) {
      // A question mark may stand for half of a surrogate pair.
      if (b < 0x20 || b == 0x7f || b == '"' || b == '\\' || b == '<' || b == '?') {
        break;
      }
      plain++;
    }
    add('"').add(encoded, 0, plain);
    for (int i = plain; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        add('\\').add(c);
      } else if (c < 0x20 || c >= 0x7f || c == '<') {
        addUnicodeEscape(c);
      } else {
        add(c);
      }
    }
    return add('"');
  }

  /** Appends well-formed UTF-8 as a JSON string. */
  public ByteBuilder addQuoted(byte[] text) {
    add('"');
    int next = 0;
    while (next < text.length) {
      if (bytes.length - length < 2) {
        grow(text.length - next + 2);
      }
      // A run is sure to fit, so that its loop has no capacity check.
      int run = Math.min(Math.min(text.length - next, RUN_BYTES), (bytes.length - length) / 2);
      next = addEscapedRun(text, next, next + run);
    }
    return add('"');
  }

  private int addEscapedRun(byte[] text, int start, int end) {
    byte[] escapes = ESCAPES;
    byte[] to = bytes;
    int at = length;
    for (int i = start; i < end; i++) {
      byte b = text[i];
      // One look-up, where tests of ranges would be mispredicted at every space.
      byte letter = escapes[b & 0xFF];
      if (letter == 0) {
        to[at++] = b;
      } else if (letter != 'u') {
        to[at++] = '\\';
        to[at++] = letter;
      } else {
        length = at;
        addUnicodeEscape((char) b);
        return i + 1;
      }
    }
    length = at;
    return end;
  }

  private static byte[] escapes() {
    byte[] letters = new byte[256];
    Arrays.fill(letters, 0, ' ', (byte) 'u');
    letters['\n'] = 'n';
    letters['\t'] = 't';
    letters['"'] = '"';
    letters['\\'] = '\\';
    return letters;
  }

  private void addUnicodeEscape(char c) {
    add('\\').add('u');
    for (int shift = 12; shift >= 0; shift -= 4) {
      add(HEX[(c >> shift) & 15]);
    }
  }

  private void grow(int needed) {
    long wanted = Math.max((long) length + needed, bytes.length + (long) (bytes.length >> 1));
    if ((long) length + needed > Integer.MAX_VALUE - 16) {
      throw new OutOfMemoryError("output over 2 GB");
    }
    bytes = Arrays.copyOf(bytes, (int) Math.min(wanted, Integer.MAX_VALUE - 16));
  }

  /** The buffer itself, until the next append. */
  public byte[] array() {
    return bytes;
  }

  public byte[] toArray() {
    return Arrays.copyOf(bytes, length);
  }

  /** The content so far, without a copy. Later appends leave it as it is. */
  public Slice view() {
    return new Slice(bytes, 0, length);
  }

  @Override
  public String toString() {
    return new String(bytes, 0, length, UTF_8);
  }
}
