package org.cjsify.sourcemap;

import org.jspecify.annotations.Nullable;

/**
 * A source of a {@link MapChunk}.
 *
 * @param name a path from the root, or a URL, as in {@link MapChunk#sources()}
 * @param content its UTF-8 text, or null if that is unknown or unwanted
 * @param ignored whether an input's map asked debuggers to skip it
 */
@SuppressWarnings("ArrayRecordComponent")
public record ChunkSource(String name, byte @Nullable [] content, boolean ignored) {
  /** A file, by its path from the root, which must not pass for a URL if it holds a colon. */
  public static ChunkSource ofFile(String path, byte @Nullable [] content, boolean ignored) {
    return new ChunkSource(Urls.hasScheme(path) ? "./" + path : path, content, ignored);
  }
}
