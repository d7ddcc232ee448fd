package org.cjsify.cache;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.cjsify.builtin.BuiltIns;
import org.cjsify.fs.FileTree;

/** Gives bytes to each of the cache's decoders, as if they had passed the checksums. */
public final class CacheDecoders {
  private CacheDecoders() {}

  /** Lets through every exception that the decoders' callers would not catch. */
  public static void decode(byte[] bytes) {
    IndexText.read(new String(bytes, ISO_8859_1), BuiltIns.buildId());
    units(bytes);
    findings(bytes);
  }

  private static boolean units(byte[] pack) {
    UnitStore store = new UnitStore("0");
    try {
      UnitStoreCodec.read(new TableReader(pack, pack), new Layer(new Pack("0", 0, 0, 0, 0)), store);
    } catch (IndexOutOfBoundsException e) {
      return false;
    }
    return store.units.values().stream().filter(cached -> cached.unit() != null).count() > 0;
  }

  private static boolean findings(byte[] pack) {
    try {
      TableReader in = new TableReader(pack, pack);
      String root = new TableReader(in).string();
      return root.matches("(/[\\w-]+)+") && FindingsCodec.read(in, new FileTree(root)) != null;
    } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
      return false;
    }
  }
}
