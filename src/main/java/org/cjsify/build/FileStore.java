package org.cjsify.build;

import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cjsify.cache.Cache;
import org.cjsify.fs.Digest;
import org.cjsify.source.Rope;
import org.cjsify.source.Slice;
import org.jspecify.annotations.Nullable;

/**
 * The compiled files of one directory build. They share one blob of the cache, where a blob each
 * would be a file each. Any thread may get and put.
 */
final class FileStore {
  /** A file's outputs, and the digest of all that they were made from. */
  record Stored(Digest input, Slice code, @Nullable Slice map) {}

  private static final int NO_MAP = -1;

  private final Cache cache;
  private final String slot;
  private final Rope options;
  private final Map<String, Stored> files = new ConcurrentHashMap<>();
  private volatile boolean changed;

  /** Loads what was saved in this slot under the same options. */
  FileStore(Cache cache, String slot, String options) {
    this.cache = cache;
    this.slot = slot;
    this.options = new Rope().add(options);
    byte[] blob = cache.blob(slot, this.options);
    ByteBuffer in = ByteBuffer.wrap(blob == null ? new byte[0] : blob);
    while (in.hasRemaining()) {
      String name = slice(in, in.getInt()).toString();
      Digest input = new Digest(in.getLong(), in.getLong());
      Slice code = slice(in, in.getInt());
      int mapLength = in.getInt();
      files.put(name, new Stored(input, code, mapLength == NO_MAP ? null : slice(in, mapLength)));
    }
  }

  private static Slice slice(ByteBuffer in, int length) {
    Slice slice = new Slice(in.array(), in.arrayOffset() + in.position(), length);
    in.position(in.position() + length);
    return slice;
  }

  @Nullable Stored get(String name, Digest input) {
    Stored stored = files.get(name);
    return stored != null && Digest.same(stored.input(), input) ? stored : null;
  }

  void put(String name, Stored stored) {
    files.put(name, stored);
    changed = true;
  }

  /** Hands the named files to the cache, and forgets the others. */
  void keep(Collection<String> names) {
    if (!files.keySet().retainAll(new HashSet<>(names)) && !changed) {
      return;
    }
    changed = false;
    Rope blob = new Rope();
    for (Map.Entry<String, Stored> file : files.entrySet()) {
      Digest input = file.getValue().input();
      add(blob, Slice.of(file.getKey()));
      ByteBuffer digest = ByteBuffer.allocate(2 * Long.BYTES);
      blob.add(Slice.of(digest.putLong(input.high()).putLong(input.low()).array()));
      add(blob, file.getValue().code());
      add(blob, file.getValue().map());
    }
    cache.putBlob(slot, options, blob.toArray());
  }

  private static void add(Rope blob, @Nullable Slice bytes) {
    ByteBuffer length = ByteBuffer.allocate(Integer.BYTES);
    blob.add(Slice.of(length.putInt(bytes == null ? NO_MAP : bytes.length).array()));
    if (bytes != null) {
      blob.add(bytes);
    }
  }
}
