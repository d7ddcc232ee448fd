package org.cjsify.graph;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where a walk starts. */
public final class EntryPoint {
  /** The file name that standard input has in the current folder. */
  public static final String STDIN = "[stdin]";

  final @Nullable Path path;
  final byte @Nullable [] content;

  private EntryPoint(@Nullable Path path, byte @Nullable [] content) {
    this.path = path;
    this.content = content;
  }

  /**
   * An absolute path to a file, whose extension may be left out, or to a folder, which stands for
   * the {@code main} of its {@code package.json} or else its index file.
   */
  public static EntryPoint of(Path path) {
    return new EntryPoint(path, null);
  }

  /** JavaScript that was read from standard input. */
  public static EntryPoint stdin(byte[] content) {
    return new EntryPoint(null, content);
  }
}
