package org.cjsify.closure;

/** Closure Compiler could not read or lower a module. */
public final class UnreadableException extends Exception {
  /** The offset of a fault that has no place. */
  public static final int NOWHERE = -1;

  private static final long serialVersionUID = 1L;

  private final int offset;

  public UnreadableException(int offset, String reason) {
    super(reason, null, false, false);
    this.offset = offset;
  }

  /** Where the fault is, in the text that the module's offsets lead to. */
  public int offset() {
    return offset;
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
