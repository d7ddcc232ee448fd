package org.cjsify.cli;

/** A command line that cannot be read. */
final class WrongCall extends Exception {
  private static final long serialVersionUID = 1L;

  WrongCall(String message) {
    super(message, null, false, false);
  }
}
