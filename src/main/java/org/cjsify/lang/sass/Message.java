package org.cjsify.lang.sass;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.cjsify.source.ByteBuilder;

/**
 * A Protocol Buffers message, as its fields by number. The few that the host needs hold only
 * numbers, text and other messages, and repeat no field.
 */
final class Message {
  private static final int VARINT = 0;
  private static final int DELIMITED = 2;

  /** Each value is an {@code Integer} or a {@code byte[]}. */
  private final Map<Integer, Object> fields = new HashMap<>();

  static Message read(InputStream in) throws IOException {
    Message message = new Message();
    while (in.available() > 0) {
      int tag = readNumber(in);
      if ((tag & 7) != VARINT && (tag & 7) != DELIMITED) {
        throw new IOException("it does not speak the embedded protocol");
      }
      message.fields.put(tag >>> 3, (tag & 7) == VARINT ? readNumber(in) : readBytes(in));
    }
    return message;
  }

  static int readNumber(InputStream in) throws IOException {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException();
      }
      value |= shift < Integer.SIZE ? (next & 0x7F) << shift : 0;
      if (next < 0x80) {
        return value;
      }
    }
  }

  /** Reads a length, and then that many bytes. */
  static byte[] readBytes(InputStream in) throws IOException {
    int length = readNumber(in);
    byte[] bytes = in.readNBytes(Math.max(length, 0));
    if (bytes.length != length) {
      throw new EOFException();
    }
    return bytes;
  }

  static ByteBuilder writeNumber(ByteBuilder out, int value) {
    int rest = value;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      out.add(rest | 0x80);
    }
    return out.add(rest);
  }

  static ByteBuilder writeBytes(ByteBuilder out, byte[] bytes) {
    return writeNumber(out, bytes.length).add(bytes, 0, bytes.length);
  }

  ByteBuilder write(ByteBuilder out) {
    for (Map.Entry<Integer, Object> field : fields.entrySet()) {
      if (field.getValue() instanceof byte[] bytes) {
        writeBytes(writeNumber(out, field.getKey() << 3 | DELIMITED), bytes);
      } else {
        writeNumber(writeNumber(out, field.getKey() << 3 | VARINT), (Integer) field.getValue());
      }
    }
    return out;
  }

  Message with(int field, int value) {
    fields.put(field, value);
    return this;
  }

  Message with(int field, byte[] value) {
    fields.put(field, value);
    return this;
  }

  Message with(int field, String value) {
    return with(field, value.getBytes(UTF_8));
  }

  Message with(int field, Message value) {
    return with(field, value.write(new ByteBuilder(64)).toArray());
  }

  boolean has(int field) {
    return fields.containsKey(field);
  }

  int number(int field) {
    return fields.get(field) instanceof Integer value ? value : 0;
  }

  byte[] bytes(int field) {
    return fields.get(field) instanceof byte[] value ? value : new byte[0];
  }

  String text(int field) {
    return new String(bytes(field), UTF_8);
  }

  Message message(int field) throws IOException {
    return read(new ByteArrayInputStream(bytes(field)));
  }
}
