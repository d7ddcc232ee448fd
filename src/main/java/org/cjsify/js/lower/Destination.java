package org.cjsify.js.lower;

/** Where lowered code will run, which decides how it reaches what it needs. */
public enum Destination {
  /** In a bundle, where each helper is a module. */
  BUNDLE,
  /** By itself, with its helpers written into it. */
  FILE,
  /** By itself, as an ES module that has no {@code require}. */
  MODULE_FILE
}
