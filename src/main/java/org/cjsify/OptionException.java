package org.cjsify;

import org.cjsify.build.WrongOptions;
import org.cjsify.source.Diagnostic;

/** A wrong call: an unknown option, a wrong value, options that conflict, a bad configuration. */
public final class OptionException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final transient Message diagnostic;

  OptionException(String text) {
    super(text);
    this.diagnostic = new Message(Diagnostic.error(null, text));
  }

  OptionException(WrongOptions wrong) {
    super(wrong.getMessage());
    this.diagnostic = new Message(wrong.diagnostic());
  }

  /** What is wrong, with its place if that is in a configuration file. */
  public Message diagnostic() {
    return diagnostic;
  }
}
