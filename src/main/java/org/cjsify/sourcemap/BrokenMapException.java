package org.cjsify.sourcemap;

/** Well-formed JSON that is no source map. The message says why. */
final class BrokenMapException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BrokenMapException(String reason) {
    super(reason, null, false, false);
  }
}
