package org.cjsify.build;

import org.cjsify.source.Diagnostic;

/** The options are wrong, or conflict. The API hands it on as an {@code OptionException}. */
public final class WrongOptions extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  public WrongOptions(String text) {
    super(text);
    this.diagnostic = Diagnostic.error(null, text);
  }

  WrongOptions(Diagnostic diagnostic) {
    super(diagnostic.format(false));
    this.diagnostic = diagnostic;
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
