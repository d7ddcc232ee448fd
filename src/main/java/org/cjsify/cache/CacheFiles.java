package org.cjsify.cache;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.fs.Digest;
import org.cjsify.fs.Disk;
import org.cjsify.fs.DiskWrites;
import org.cjsify.fs.PathText;
import org.cjsify.source.Rope;

/**
 * The index and its packs on disk. There is no lock: a pack is complete before any index names it
 * and never changes, and the index is replaced by a rename. The worst that a race or a kill can do
 * is to lose some results, which are then worked out again.
 */
final class CacheFiles {
  private static final String PACK = ".pack";
  private static final String TEMPORARY = ".tmp";
  private static final int ID_DIGITS = 16;
  private static final int MAX_INDEX_BYTES = 1 << 22;

  // A younger file that no index names may be one that another build is about to add.
  private static final long ORPHAN_MILLIS = 10_000;

  private final Path index;
  private final String indexName;
  private final Path folder;
  private final String product = Digest.of(List.of(BuiltIns.buildId())).shortHex();

  CacheFiles(Path index) {
    this.index = index.toAbsolutePath().normalize();
    indexName = String.valueOf(this.index.getFileName());
    Path parent = this.index.getParent();
    folder = parent == null ? this.index : parent;
  }

  Path folder() {
    return folder;
  }

  boolean owns(Path path) {
    Path name = path.getFileName();
    Path parent = path.getParent();
    return name != null
        && parent != null
        && (name.toString().equals(indexName) || isSatellite(name.toString()))
        && PathText.real(parent).equals(PathText.real(folder()));
  }

  private boolean isSatellite(String name) {
    int id = indexName.length() + 1;
    if (!name.startsWith(indexName + ".") || !IndexText.isHex(name, id, ID_DIGITS)) {
      return false;
    }
    String suffix = name.substring(id + ID_DIGITS);
    return suffix.equals(PACK) || suffix.equals(TEMPORARY);
  }

  private Path satellite(String id, String suffix) {
    return folder.resolve(indexName + "." + id + suffix);
  }

  /** The index as it is on disk now; an empty one if there is none that can be used. */
  Index readIndex() {
    if (!Disk.isFile(index)) {
      return new Index();
    }
    try (InputStream in = Disk.open(index.toString())) {
      return IndexText.read(new String(in.readNBytes(MAX_INDEX_BYTES), ISO_8859_1), product);
    } catch (IOException e) {
      return new Index();
    }
  }

  PackReader open(Pack pack, String key) throws IOException {
    return new PackReader(satellite(pack.id(), PACK), pack, key);
  }

  boolean exists(Pack pack) {
    return Disk.size(satellite(pack.id(), PACK)) == pack.bytes();
  }

  /** Makes the folder if need be. A device or folder at the index's path is never replaced. */
  boolean prepareToWrite() {
    return DiskWrites.prepareFolder(folder) && (Disk.isFile(index) || !Disk.exists(index));
  }

  Pack write(String key, TableWriter content) throws IOException {
    Rope table = content.table();
    Rope bulk = content.bulk();
    if (table.length() + bulk.length() > Pack.MAX_BYTES) {
      throw new IOException("too large to cache");
    }
    String id = create(PACK);
    CRC32 tableSum = PackReader.tableSum(key);
    CRC32 bulkSum = new CRC32();
    try (OutputStream out = DiskWrites.overwrite(satellite(id, PACK))) {
      table.writeTo(new CheckedOutputStream(out, tableSum));
      bulk.writeTo(new CheckedOutputStream(out, bulkSum));
    } catch (IOException e) {
      delete(id);
      throw e;
    }
    return new Pack(
        id, (int) table.length(), (int) bulk.length(), tableSum.getValue(), bulkSum.getValue());
  }

  /** Makes an empty file that no other build has, and gives its id. */
  private String create(String suffix) throws IOException {
    while (true) {
      String id = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
      if (DiskWrites.createNew(satellite(id, suffix))) {
        return id;
      }
    }
  }

  void writeIndex(Index content) throws IOException {
    Path temporary = satellite(create(TEMPORARY), TEMPORARY);
    try {
      try (OutputStream out = DiskWrites.overwrite(temporary)) {
        out.write(IndexText.write(content, product).getBytes(ISO_8859_1));
      }
      DiskWrites.replace(temporary, index);
    } catch (IOException e) {
      DiskWrites.discard(temporary);
      throw e;
    }
  }

  void delete(String packId) {
    DiskWrites.discard(satellite(packId, PACK));
  }

  /**
   * Deletes the files that the index does not name. One that resists is tried by a later save.
   *
   * @param kept the ids of the packs that it names
   * @param released those that it named until now, which need no time to prove that they are unused
   */
  void deleteUnused(Set<String> kept, Set<String> released) {
    String[] names = Disk.list(folder.toString());
    int start = indexName.length() + 1;
    long now = System.currentTimeMillis();
    for (int i = 0; names != null && i < names.length; i++) {
      String id = isSatellite(names[i]) ? names[i].substring(start, start + ID_DIGITS) : null;
      if (id != null && !kept.contains(id)) {
        Path file = folder.resolve(names[i]);
        if (released.contains(id) || Math.abs(now - Disk.modified(file)) > ORPHAN_MILLIS) {
          DiskWrites.discard(file);
        }
      }
    }
  }
}
