package org.cjsify.cache;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.fs.Digest;
import org.cjsify.fs.Snapshot;
import org.cjsify.fs.Stamp;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Rope;
import org.cjsify.source.Slice;

/** Builds the two halves of a pack. {@link TableReader} reads back what it writes. */
public final class TableWriter {
  private final Map<String, Integer> indexes = new HashMap<>();
  private final ByteBuilder strings = new ByteBuilder(1 << 12);
  private final ByteBuilder records = new ByteBuilder(1 << 12);
  private final Rope bulk = new Rope();

  TableWriter() {}

  /** Seven bits a byte. One is added, so that -1 is as short as 0. */
  public void number(int value) {
    add(records, value);
  }

  private static void add(ByteBuilder to, int value) {
    int rest = value + 1;
    while ((rest & ~0x7F) != 0) {
      to.add(rest | 0x80);
      rest >>>= 7;
    }
    to.add(rest);
  }

  /** Only the same build of the product reads a pack, so a constant's position names it. */
  @SuppressWarnings("EnumOrdinal")
  public void choice(Enum<?> value) {
    number(value.ordinal());
  }

  public void flag(boolean value) {
    records.add(value ? 1 : 0);
  }

  public void wide(long value) {
    for (int shift = 56; shift >= 0; shift -= 8) {
      records.add((int) (value >>> shift));
    }
  }

  public void string(String text) {
    Integer index = indexes.get(text);
    if (index == null) {
      index = indexes.size();
      indexes.put(text, index);
      define(text);
    }
    number(index);
  }

  /** One byte a character where they all fit, else two: UTF-8 would lose a lone surrogate. */
  private void define(String text) {
    int length = text.length();
    int bits = 0;
    for (int i = 0; i < length; i++) {
      bits |= text.charAt(i);
    }
    boolean narrow = bits <= 0xFF;
    add(strings, length << 1 | (narrow ? 0 : 1));
    for (int i = 0; i < length; i++) {
      if (!narrow) {
        strings.add(text.charAt(i) >> 8);
      }
      strings.add(text.charAt(i));
    }
  }

  void strings(List<String> texts) {
    number(texts.size());
    for (String text : texts) {
      string(text);
    }
  }

  public void numbers(List<Integer> values) {
    number(values.size());
    for (int value : values) {
      number(value);
    }
  }

  public void slice(Slice slice) {
    number((int) bulk.length());
    number(slice.length);
    bulk.add(slice);
  }

  public void digest(Digest digest) {
    wide(digest.high());
    wide(digest.low());
  }

  /** A stamp that is not settled vouches for nothing, so it is not kept. */
  public void stamp(Stamp stamp) {
    flag(stamp.settled());
    if (stamp.settled()) {
      wide(stamp.size());
      wide(stamp.modified());
      wide(stamp.changed());
      wide(stamp.inode());
    }
  }

  public void snapshot(Snapshot snapshot) {
    Digest digest = snapshot.digest();
    flag(digest != null);
    if (digest != null) {
      digest(digest);
      stamp(snapshot.stamp());
    }
  }

  /** Leaves room for the length of what follows, so that a reader can skip it. */
  public int beginSkippable() {
    records.add(0).add(0).add(0).add(0);
    return records.length();
  }

  public void endSkippable(int start) {
    byte[] written = records.view().array;
    int length = records.length() - start;
    for (int i = 1; i <= 4; i++, length >>>= 8) {
      written[start - i] = (byte) length;
    }
  }

  Rope table() {
    ByteBuilder count = new ByteBuilder(8);
    add(count, indexes.size());
    return new Rope().add(count.view()).add(strings.view()).add(records.view());
  }

  Rope bulk() {
    return bulk;
  }
}
