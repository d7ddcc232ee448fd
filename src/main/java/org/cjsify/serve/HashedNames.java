package org.cjsify.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The names of one build's hashed scripts and stylesheets, in the build's order, and the places
 * where its files mention them. Two builds that differ only in styles have the same files at the
 * same positions, under other hashes.
 */
final class HashedNames {
  private static final int LONGEST_HASH = 32;

  private final List<String> names;

  /** The positions of the names that have a hash. Files with the same bytes share one. */
  private final Map<String, List<Integer>> byHash = new HashMap<>();

  /** Each name has the form {@code FOLDER/STEM-HASH.EXT}. */
  HashedNames(List<String> names) {
    this.names = List.copyOf(names);
    for (int i = 0; i < names.size(); i++) {
      byHash.computeIfAbsent(hashOf(names.get(i)), hash -> new ArrayList<>()).add(i);
    }
  }

  List<String> names() {
    return names;
  }

  // assets/main-1a2b3c4d.js  →  1a2b3c4d
  private static String hashOf(String name) {
    return name.substring(name.lastIndexOf('-') + 1, name.lastIndexOf('.'));
  }

  // assets/main-1a2b3c4d.js  →  main
  static String stemOf(String name) {
    return name.substring(name.lastIndexOf('/') + 1, name.lastIndexOf('-'));
  }

  /** {@code content} as it was in the build whose names were {@code earlier}. */
  byte[] withHashesOf(List<String> earlier, byte[] content) {
    return replace(content, earlier.stream().map(HashedNames::hashOf).toList());
  }

  /**
   * {@code content} with positions for hashes, so that it does not vary with other files' bytes.
   */
  byte[] withoutHashes(byte[] content) {
    List<String> positions = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      positions.add("#" + i);
    }
    return replace(content, positions);
  }

  private byte[] replace(byte[] content, List<String> replacements) {
    ByteArrayOutputStream result = new ByteArrayOutputStream(content.length);
    int copied = 0;
    for (int dash = 0; dash < content.length; dash++) {
      int dot = content[dash] == '-' ? dotAfterHash(content, dash + 1) : -1;
      List<Integer> found =
          dot < 0 ? null : byHash.get(new String(content, dash + 1, dot - dash - 1, UTF_8));
      if (found != null) {
        result.write(content, copied, dash + 1 - copied);
        result.writeBytes(replacements.get(byStem(found, content, dash)).getBytes(UTF_8));
        copied = dot;
      }
    }
    result.write(content, copied, content.length - copied);
    return result.toByteArray();
  }

  private static int dotAfterHash(byte[] content, int start) {
    int end = Math.min(content.length, start + LONGEST_HASH + 1);
    int at = start;
    while (at < end && Character.isLetterOrDigit(content[at])) {
      at++;
    }
    return at < end && content[at] == '.' ? at : -1;
  }

  /** Of the names that share a hash, the one with the longest stem that ends at {@code dash}. */
  private int byStem(List<Integer> positions, byte[] content, int dash) {
    int best = positions.get(0);
    int longest = 0;
    for (int position : positions) {
      byte[] stem = stemOf(names.get(position)).getBytes(UTF_8);
      if (stem.length > longest
          && stem.length <= dash
          && Arrays.equals(stem, 0, stem.length, content, dash - stem.length, dash)) {
        best = position;
        longest = stem.length;
      }
    }
    return best;
  }
}
