package org.cjsify.cache;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cjsify.fs.Digest;
import org.cjsify.fs.FileKind;
import org.cjsify.fs.Snapshot;
import org.cjsify.fs.Stamp;
import org.cjsify.source.Slice;
import org.jspecify.annotations.Nullable;

/**
 * A position in a pack's table. Strings are made on first use, and shared by all the readers of a
 * table. A malformed table gives an {@link IndexOutOfBoundsException}.
 */
public final class TableReader {
  private final byte[] table;
  private final byte[] bulk;
  private final int[] stringStarts;
  private final @Nullable String[] strings;
  private int at;

  /** The {@code bulk} may still be filling: slices of it are handed out, but it is never read. */
  TableReader(byte[] table, byte[] bulk) {
    this.table = table;
    this.bulk = bulk;
    stringStarts = new int[count()];
    strings = new String[stringStarts.length];
    for (int i = 0; i < stringStarts.length; i++) {
      stringStarts[i] = at;
      int header = number();
      skip(header >> 1 << (header & 1));
    }
  }

  /** Another reader of the same table, at this position. */
  public TableReader(TableReader other) {
    table = other.table;
    bulk = other.bulk;
    stringStarts = other.stringStarts;
    strings = other.strings;
    at = other.at;
  }

  private void skip(int length) {
    at = Objects.checkFromIndexSize(at, length, table.length) + length;
  }

  public int number() {
    int next = table[at++];
    int value = next & 0x7F;
    for (int shift = 7; next < 0; shift += 7) {
      next = table[at++];
      value |= (next & 0x7F) << shift;
    }
    return value - 1;
  }

  /** How many items follow. Each takes a byte at least, which bounds what is allocated. */
  public int count() {
    return Objects.checkIndex(number(), table.length - at + 1);
  }

  public boolean flag() {
    return table[at++] != 0;
  }

  public long wide() {
    return (long) word() << 32 | (word() & 0xFFFFFFFFL);
  }

  private int word() {
    byte[] from = table;
    int i = at;
    at += 4;
    return from[i] << 24
        | (from[i + 1] & 255) << 16
        | (from[i + 2] & 255) << 8
        | (from[i + 3] & 255);
  }

  public String string() {
    int index = number();
    String text = strings[index];
    if (text == null) {
      int resume = at;
      at = stringStarts[index];
      int header = number();
      text = (header & 1) == 0 ? new String(table, at, header >> 1, ISO_8859_1) : wideText(header);
      strings[index] = text;
      at = resume;
    }
    return text;
  }

  private String wideText(int header) {
    char[] chars = new char[header >> 1];
    for (int i = 0; i < chars.length; i++, at += 2) {
      chars[i] = (char) (table[at] << 8 | (table[at + 1] & 0xFF));
    }
    return new String(chars);
  }

  List<String> strings() {
    int count = count();
    List<String> texts = count == 0 ? List.of() : new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      texts.add(string());
    }
    return texts;
  }

  public List<Integer> numbers() {
    int count = count();
    List<Integer> values = count == 0 ? List.of() : new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      values.add(number());
    }
    return values;
  }

  public Slice slice() {
    int offset = number();
    int length = number();
    return new Slice(bulk, Objects.checkFromIndexSize(offset, length, bulk.length), length);
  }

  public Digest digest() {
    return new Digest(wide(), wide());
  }

  public Stamp stamp(FileKind kind) {
    return flag() ? new Stamp(kind, wide(), wide(), wide(), wide(), true) : Stamp.NONE;
  }

  public Snapshot snapshot() {
    if (!flag()) {
      return Snapshot.UNREADABLE;
    }
    Digest digest = digest();
    return new Snapshot(stamp(FileKind.FILE), digest);
  }

  /** Steps over a skippable part, and gives a reader for it. */
  public TableReader skippable() {
    int length = word();
    TableReader inside = new TableReader(this);
    skip(length);
    return inside;
  }
}
