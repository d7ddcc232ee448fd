package org.cjsify.cache;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.fs.Digest;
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

  private final File index;
  private final File folder;
  private final String product = Digest.of(List.of(BuiltIns.buildId())).shortHex();

  CacheFiles(Path index) {
    this.index = index.toAbsolutePath().normalize().toFile();
    File parent = this.index.getParentFile();
    folder = parent == null ? this.index : parent;
  }

  Path folder() {
    return folder.toPath();
  }

  boolean owns(Path path) {
    Path name = path.getFileName();
    Path parent = path.getParent();
    return name != null
        && parent != null
        && (name.toString().equals(index.getName()) || isSatellite(name.toString()))
        && PathText.real(parent).equals(PathText.real(folder()));
  }

  private boolean isSatellite(String name) {
    int id = index.getName().length() + 1;
    if (!name.startsWith(index.getName() + ".") || !IndexText.isHex(name, id, ID_DIGITS)) {
      return false;
    }
    String suffix = name.substring(id + ID_DIGITS);
    return suffix.equals(PACK) || suffix.equals(TEMPORARY);
  }

  private File satellite(String id, String suffix) {
    return new File(folder, index.getName() + "." + id + suffix);
  }

  /** The index as it is on disk now; an empty one if there is none that can be used. */
  Index readIndex() {
    if (!index.isFile()) {
      return new Index();
    }
    try (InputStream in = new FileInputStream(index)) {
      return IndexText.read(new String(in.readNBytes(MAX_INDEX_BYTES), ISO_8859_1), product);
    } catch (IOException e) {
      return new Index();
    }
  }

  PackReader open(Pack pack, String key) throws IOException {
    return new PackReader(satellite(pack.id(), PACK), pack, key);
  }

  boolean exists(Pack pack) {
    return satellite(pack.id(), PACK).length() == pack.bytes();
  }

  /** Makes the folder if need be. A device or folder at the index's path is never replaced. */
  boolean prepareToWrite() {
    return (folder.mkdirs() || folder.isDirectory())
        && folder.canWrite()
        && (index.isFile() || !index.exists());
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
    try (OutputStream out = new FileOutputStream(satellite(id, PACK))) {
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
      if (satellite(id, suffix).createNewFile()) {
        return id;
      }
    }
  }

  void writeIndex(Index content) throws IOException {
    File temporary = satellite(create(TEMPORARY), TEMPORARY);
    try {
      try (OutputStream out = new FileOutputStream(temporary)) {
        out.write(IndexText.write(content, product).getBytes(ISO_8859_1));
      }
      Files.move(temporary.toPath(), index.toPath(), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      discard(temporary);
      throw e;
    }
  }

  void delete(String packId) {
    discard(satellite(packId, PACK));
  }

  /**
   * Deletes the files that the index does not name.
   *
   * @param kept the ids of the packs that it names
   * @param released those that it named until now, which need no time to prove that they are unused
   */
  void deleteUnused(Set<String> kept, Set<String> released) {
    String[] names = folder.list();
    int start = index.getName().length() + 1;
    long now = System.currentTimeMillis();
    for (int i = 0; names != null && i < names.length; i++) {
      String id = isSatellite(names[i]) ? names[i].substring(start, start + ID_DIGITS) : null;
      if (id != null && !kept.contains(id)) {
        File file = new File(folder, names[i]);
        if (released.contains(id) || Math.abs(now - file.lastModified()) > ORPHAN_MILLIS) {
          discard(file);
        }
      }
    }
  }

  /** A file that cannot be deleted now is tried again by a later save. */
  @SuppressWarnings("ReturnValueIgnored")
  private static void discard(File file) {
    file.delete();
  }
}
