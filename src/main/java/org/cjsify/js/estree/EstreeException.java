package org.cjsify.js.estree;

/** A tree that is not valid ESTree. */
public final class EstreeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  EstreeException(String message) {
    super(message, null, false, false);
  }
}
