package org.cjsify.output;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.cjsify.task.Task;
import org.jspecify.annotations.Nullable;

/** Holds a file open until it runs. */
final class Closer extends Task {
  private static final long SLOW_TO_FREE_BYTES = 1 << 20;

  private final InputStream file;

  private Closer(InputStream file) {
    this.file = file;
  }

  /** Null if the file is too small to matter, or cannot be read. */
  static @Nullable Closer open(Path file, long size) {
    try {
      return size < SLOW_TO_FREE_BYTES ? null : new Closer(new FileInputStream(file.toFile()));
    } catch (IOException e) {
      return null;
    }
  }

  @Override
  protected void work() {
    try {
      file.close();
    } catch (IOException expected) {
      // Nothing was written through it.
    }
  }
}
