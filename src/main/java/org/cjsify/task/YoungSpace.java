package org.cjsify.task;

/**
 * The part of the heap where new objects go. The launcher keeps it small, because most trees die
 * young. The tree of one very large file outgrows it, and copying that to the old heap takes a
 * fifth of the build.
 */
public final class YoungSpace {
  /** A file of this size has a tree that fills the space. */
  public static final int OUTGROWN_BY_BYTES = 3 << 20;

  /** The launcher sets this system property to {@code true} if it chose the collector and sizes. */
  private static final String GROWS_PROPERTY = "cjsify.youngSpaceGrows";

  /** With more than this in the heap, a full collection costs more than it saves. */
  private static final long LITTLE_USED = 64 << 20;

  private static boolean grown;

  private YoungSpace() {}

  /** The serial collector resizes the space only when a full collection has emptied it. */
  public static synchronized void grow() {
    Runtime runtime = Runtime.getRuntime();
    if (!grown
        && Boolean.getBoolean(GROWS_PROPERTY)
        && runtime.totalMemory() - runtime.freeMemory() < LITTLE_USED) {
      grown = true;
      runtime.gc();
    }
  }
}
