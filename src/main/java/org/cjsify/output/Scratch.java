package org.cjsify.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.task.Task;

/** The temporary files of one build. None outlives it, even if the JVM is told to end. */
public final class Scratch implements AutoCloseable {
  private static final String PREFIX = ".cjsify-";
  private static final String SUFFIX = ".tmp";

  private final Set<Path> files = new HashSet<>();
  private final Thread onExit = new Sweeper();
  private final List<Closer> closers = new ArrayList<>();
  private boolean swept;

  public Scratch() {
    try {
      Runtime.getRuntime().addShutdownHook(onExit);
    } catch (IllegalStateException expected) {
      // The JVM is already ending; close() still sweeps.
    }
  }

  /** Whether {@code path} is named as this class names its files. */
  public static boolean isTemporary(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.startsWith(PREFIX) && name.endsWith(SUFFIX);
  }

  /** A new empty file. Files.createTempFile would start a SecureRandom, which is slow. */
  synchronized Path create(Path folder) throws IOException {
    if (swept) {
      throw new IOException("The build was stopped");
    }
    Path file;
    do {
      file = folder.resolve(PREFIX + Long.toHexString(System.nanoTime()) + SUFFIX);
    } while (!file.toFile().createNewFile());
    files.add(file);
    return file;
  }

  /** Notes that {@code file} has been renamed, and is no longer temporary. */
  synchronized void release(Path file) {
    files.remove(file);
  }

  /** Lets go of a file that has been replaced, on another thread. */
  synchronized void free(Closer old) {
    closers.add(old);
    old.start("cjsify-free");
  }

  /** Waits for that. A JVM that is told to exit would wait too, but in steps of 10 ms. */
  public synchronized void awaitFreed() {
    Task.joinAll(closers);
  }

  @Override
  public void close() {
    sweep();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException expected) {
      // The JVM is ending, and the hook finds nothing left to do.
    }
  }

  private synchronized void sweep() {
    swept = true;
    for (Path file : files) {
      try {
        Files.deleteIfExists(file);
      } catch (IOException expected) {
        // The failure that left it behind is the one to report.
      }
    }
    files.clear();
  }

  private final class Sweeper extends Thread {
    Sweeper() {
      super("cjsify-sweep");
    }

    @Override
    public void run() {
      sweep();
    }
  }
}
