package org.cjsify.output;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Holds a file open until it is started. Nobody waits for it. */
final class Closer extends Thread {
  private static final long SLOW_TO_FREE_BYTES = 1 << 20;

  private final InputStream file;

  private Closer(InputStream file) {
    super("cjsify-free");
    setDaemon(true);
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
  public void run() {
    try {
      file.close();
    } catch (IOException expected) {
      // Nothing was written through it.
    }
  }
}
