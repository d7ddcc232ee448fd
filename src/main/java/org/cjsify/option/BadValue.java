package org.cjsify.option;

/** A value that an option cannot take. The message reads on from the option's name. */
public final class BadValue extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BadValue(String message) {
    super(message, null, false, false);
  }
}
