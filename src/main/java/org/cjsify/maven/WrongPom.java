package org.cjsify.maven;

/** A configuration in a POM that cannot be read as it was meant. */
final class WrongPom extends RuntimeException {
  private static final long serialVersionUID = 1L;

  WrongPom(String problem) {
    super(problem, null, false, false);
  }
}
