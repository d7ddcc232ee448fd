package org.cjsify.sourcemap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.source.Slice;
import org.jspecify.annotations.Nullable;

/**
 * Keeps different sources under different names in one map, or a debugger would show one text for
 * both. Many packages' own maps call their source {@code webpack:///./src/index.js}.
 */
final class SourceNames {
  private record Listed(MapChunk chunk, int index) {}

  /** What starts the URL of a source below the root. */
  private final String root;

  // Apart, so that most need no URL made: their paths have been hashed already.
  private final Map<String, Listed> belowRoot = new HashMap<>();
  private final Map<String, Listed> elsewhere = new HashMap<>();

  /** Split only for chunks whose names collide, since it reads all their sources' text. */
  private final IdentityHashMap<MapChunk, List<Slice>> contents = new IdentityHashMap<>();

  SourceNames(String root) {
    this.root = root;
  }

  /** Whether the source may have the name of this path from the root. */
  boolean claimBelowRoot(String path, MapChunk chunk, int index) {
    return claim(belowRoot, path, new Listed(chunk, index));
  }

  // webpack:///a.js  →  webpack:///a.js, then webpack:///a.js?2
  String unique(String url, MapChunk chunk, int index) {
    Listed source = new Listed(chunk, index);
    String name = url;
    for (int number = 2; !claim(name, source); number++) {
      name = url + (url.indexOf('?') < 0 ? '?' : '&') + number;
    }
    return name;
  }

  private boolean claim(String url, Listed source) {
    return url.startsWith(root)
        ? claim(belowRoot, url.substring(root.length()), source)
        : claim(elsewhere, url, source);
  }

  private boolean claim(Map<String, Listed> taken, String name, Listed source) {
    Listed holder = taken.putIfAbsent(name, source);
    if (holder == null) {
      return true;
    }
    Slice a = contentOf(holder);
    Slice b = contentOf(source);
    if (a == null || b == null) {
      return namesOneFile(name);
    }
    return Arrays.equals(
        a.array, a.offset, a.offset + a.length, b.array, b.offset, b.offset + b.length);
  }

  /** A path or an address does, whoever gives it. A tool's own scheme counts from each project. */
  private static boolean namesOneFile(String url) {
    return !Urls.hasScheme(url) || url.startsWith("http:") || url.startsWith("https:");
  }

  private @Nullable Slice contentOf(Listed source) {
    List<Slice> all = contents.get(source.chunk);
    if (all == null) {
      all = items(source.chunk.contents());
      contents.put(source.chunk, all);
    }
    Slice item = source.index < all.size() ? all.get(source.index) : null;
    return item != null && item.array[item.offset] == '"' ? item : null;
  }

  /** The JSON strings and nulls of a list that has only commas between them. */
  private static List<Slice> items(Slice list) {
    List<Slice> items = new ArrayList<>();
    int end = list.offset + list.length;
    int at = list.offset;
    while (at < end) {
      int start = at;
      boolean inString = false;
      while (at < end && (inString || list.array[at] != ',')) {
        inString ^= list.array[at] == '"';
        at += list.array[at] == '\\' ? 2 : 1;
      }
      items.add(new Slice(list.array, start, at - start));
      at++;
    }
    return items;
  }
}
