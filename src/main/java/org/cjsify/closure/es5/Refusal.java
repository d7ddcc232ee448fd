package org.cjsify.closure.es5;

/** Says that a form cannot be written in ES5 with the same meaning. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int offset;

  Refusal(int offset, String reason) {
    super(reason, null, false, false);
    this.offset = offset;
  }

  /** Where the form starts, in the text that the tree was read from. */
  public int offset() {
    return offset;
  }
}
