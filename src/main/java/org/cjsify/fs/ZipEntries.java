package org.cjsify.fs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;
import org.cjsify.source.Limits;

/**
 * Reads the zip format. The JDK's {@code ZipFile} would hold the file open between builds, take a
 * rewritten file with the same time for the old one, and check no entry's checksum.
 */
final class ZipEntries {
  /** Where an entry's header is in the file, and what the entry must unpack to. */
  record Entry(long offset, long packedSize, long size, int checksum, int method) {}

  private static final int LOCAL_HEADER = 0x04034b50;
  private static final int CENTRAL_HEADER = 0x02014b50;
  private static final int END = 0x06054b50;
  private static final int END_64 = 0x06064b50;
  private static final int END_64_LOCATOR = 0x07064b50;

  private static final int LOCAL_HEADER_BYTES = 30;
  private static final int CENTRAL_HEADER_BYTES = 46;
  private static final int END_BYTES = 22;
  private static final int END_64_BYTES = 56;
  private static final int END_64_LOCATOR_BYTES = 20;
  private static final int MAX_COMMENT_BYTES = 0xFFFF;

  /** Stands in a 32-bit field for a number that is in the entry's Zip64 field. */
  private static final long SEE_ZIP_64 = 0xFFFFFFFFL;

  private static final int STORED = 0;
  private static final int DEFLATED = 8;

  private ZipEntries() {}

  /** The entries by name, without the classes: they are most of a class path, and no input. */
  static Map<String, Entry> list(String path) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path, "r")) {
      long end = findEnd(file);
      byte[] record = read(file, end, END_BYTES);
      long size = number(record, 12, 4);
      long offset = number(record, 16, 4);
      long end64 = end - END_64_LOCATOR_BYTES - END_64_BYTES;
      record = end64 < 0 ? null : read(file, end64, END_64_BYTES + 4);
      if (record != null
          && number(record, 0, 4) == END_64
          && number(record, END_64_BYTES, 4) == END_64_LOCATOR) {
        end = end64;
        size = number(record, 40, 8);
        offset = number(record, 48, 8);
      }
      // Offsets leave out whatever stands before the archive, such as a launch script.
      return parseDirectory(read(file, end - size, size), end - size - offset);
    } catch (IndexOutOfBoundsException | EOFException e) {
      throw new ZipException("its list of entries is damaged");
    }
  }

  private static long findEnd(RandomAccessFile file) throws IOException {
    long length = file.length();
    // Few archives have a comment, which comes after the record.
    for (int span : new int[] {END_BYTES, END_BYTES + MAX_COMMENT_BYTES}) {
      long start = Math.max(0, length - span);
      byte[] tail = read(file, start, length - start);
      for (int at = tail.length - END_BYTES; at >= 0; at--) {
        if (number(tail, at, 4) == END
            && at + END_BYTES + number(tail, at + 20, 2) <= tail.length) {
          return start + at;
        }
      }
    }
    throw new ZipException("it is no zip archive, or its end is missing");
  }

  private static Map<String, Entry> parseDirectory(byte[] directory, long shift)
      throws ZipException {
    Map<String, Entry> entries = new HashMap<>();
    for (int at = 0; at < directory.length; ) {
      if (number(directory, at, 4) != CENTRAL_HEADER) {
        throw new ZipException("its list of entries is damaged");
      }
      int nameBytes = (int) number(directory, at + 28, 2);
      int extra = at + CENTRAL_HEADER_BYTES + nameBytes;
      int extraEnd = extra + (int) number(directory, at + 30, 2);
      String name = new String(directory, at + CENTRAL_HEADER_BYTES, nameBytes, UTF_8);
      if (!name.endsWith(".class")) {
        long[] numbers = {
          number(directory, at + 24, 4),
          number(directory, at + 20, 4),
          number(directory, at + 42, 4)
        };
        widen(numbers, directory, extra, extraEnd);
        int checksum = (int) number(directory, at + 16, 4);
        int method = (int) number(directory, at + 10, 2);
        entries.put(name, new Entry(numbers[2] + shift, numbers[1], numbers[0], checksum, method));
      }
      at = extraEnd + (int) number(directory, at + 32, 2);
    }
    return entries;
  }

  /** Takes from the Zip64 field those of the size, packed size and offset that it holds. */
  private static void widen(long[] numbers, byte[] directory, int extra, int extraEnd) {
    for (int at = extra; at + 4 <= extraEnd; at += 4 + (int) number(directory, at + 2, 2)) {
      int next = at + 4;
      for (int i = 0; i < numbers.length && number(directory, at, 2) == 1; i++) {
        if (numbers[i] == SEE_ZIP_64) {
          numbers[i] = number(directory, next, 8) & Long.MAX_VALUE;
          next += 8;
        }
      }
    }
  }

  /** An entry's content. Nothing past its declared size is unpacked. */
  static byte[] unpack(String path, Entry entry) throws IOException {
    if (entry.size > Limits.MAX_FILE_BYTES) {
      throw new ZipException("the entry is over the limit of 256 MB");
    }
    if (entry.method != STORED && entry.method != DEFLATED) {
      throw new ZipException("the entry is packed by a method that jars do not use");
    }
    try (RandomAccessFile file = new RandomAccessFile(path, "r")) {
      byte[] header = read(file, entry.offset, LOCAL_HEADER_BYTES);
      long start = entry.offset + header.length + number(header, 26, 2) + number(header, 28, 2);
      byte[] packed = read(file, start, entry.packedSize);
      byte[] content = entry.method == STORED ? packed : inflate(packed, (int) entry.size);
      CRC32 checksum = new CRC32();
      checksum.update(content, 0, content.length);
      if (number(header, 0, 4) != LOCAL_HEADER || (int) checksum.getValue() != entry.checksum) {
        throw new ZipException("the entry is damaged");
      }
      return content;
    } catch (DataFormatException | EOFException e) {
      throw new ZipException("the entry is damaged");
    }
  }

  private static byte[] inflate(byte[] packed, int size) throws DataFormatException {
    Inflater inflater = new Inflater(true);
    try {
      inflater.setInput(packed);
      byte[] content = new byte[size];
      for (int length = 0; length < size; ) {
        int count = inflater.inflate(content, length, size - length);
        if (count == 0) {
          throw new DataFormatException();
        }
        length += count;
      }
      return content;
    } finally {
      inflater.end();
    }
  }

  private static byte[] read(RandomAccessFile file, long start, long count) throws IOException {
    if (start < 0 || count < 0 || count > Limits.MAX_FILE_BYTES || start > file.length() - count) {
      throw new EOFException();
    }
    byte[] bytes = new byte[(int) count];
    file.seek(start);
    file.readFully(bytes);
    return bytes;
  }

  private static long number(byte[] bytes, int at, int width) {
    long value = 0;
    for (int i = width - 1; i >= 0; i--) {
      value = value << 8 | (bytes[at + i] & 0xFF);
    }
    return value;
  }
}
