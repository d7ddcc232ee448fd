package org.cjsify.source;

/** What input may not exceed, in any language. */
public final class Limits {
  public static final long MAX_FILE_BYTES = 256L << 20;
  public static final int MAX_NESTING = 5_000;

  /** For JavaScript that a compiler wrote, where one level of its input may have become several. */
  public static final int MAX_GENERATED_NESTING = 8 * MAX_NESTING;

  public static final String TOO_DEEP = "nested too deeply: the limit is 5,000 levels";

  /**
   * From this size on, data is carried as one string and never as a tree, which would take twenty
   * times the memory.
   */
  public static final int LARGE_DATA_BYTES = 4 << 20;

  /**
   * The stack of any thread that parses or walks a tree. It is address space, not memory: only the
   * pages that a deep tree reaches are ever touched.
   */
  public static final long STACK_BYTES = 1L << 30;

  private Limits() {}

  /** The message for a build that has filled the heap. */
  public static String outOfMemory() {
    return outOfMemory(Runtime.getRuntime().maxMemory());
  }

  /** Advises about twice the heap, rounded up since the JVM reports a little less than its flag. */
  static String outOfMemory(long heapBytes) {
    long gigabytes = (heapBytes >> 30) + ((heapBytes & ((1L << 30) - 1)) == 0 ? 0 : 1);
    return "out of memory; give Java more, as with CJSIFY_JAVA_OPTS=-Xmx" + 2 * gigabytes + "g";
  }
}
