package org.cjsify.link.format;

import java.util.List;
import org.cjsify.link.chunk.Chunk;

/**
 * How the files of a split bundle name each other. Each path is a URL relative to the file that
 * holds it.
 */
public interface ChunkPaths {
  /** The path of {@code to}, which starts with {@code ./} or {@code ../}. */
  String path(Chunk from, Chunk to);

  /** The scripts and stylesheets that {@code import()} of {@code to} fetches beside that file. */
  List<String> preloads(Chunk from, Chunk to);
}
