package org.cjsify.source;

/** What input may not exceed, in any language. */
public final class Limits {
  public static final long MAX_FILE_BYTES = 256L << 20;
  public static final int MAX_NESTING = 5_000;

  /** For JavaScript that a compiler wrote, where one level of its input may have become several. */
  public static final int MAX_GENERATED_NESTING = 8 * MAX_NESTING;

  public static final String TOO_DEEP = "nested too deeply: the limit is 5,000 levels";
  public static final String OUT_OF_MEMORY =
      "out of memory; give Java more, as with CJSIFY_JAVA_OPTS=-Xmx4g";

  /**
   * The stack of any thread that parses or walks a tree. It is address space, not memory: only the
   * pages that a deep tree reaches are ever touched.
   */
  public static final long STACK_BYTES = 1L << 30;

  private Limits() {}
}
