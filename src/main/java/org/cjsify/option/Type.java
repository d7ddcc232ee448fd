package org.cjsify.option;

import java.util.Map;

/** What an option holds, and which JSON-like values may give it. */
public enum Type {
  /** A {@code Boolean}. */
  SWITCH("true or false"),
  /** A {@code String}. */
  TEXT("a string"),
  /** A {@code String} that names a file or folder. */
  PATH("a path"),
  /** A path, or a {@code Boolean} that stands for {@link Option#MAP}. */
  PATH_OR_SWITCH("a path, true or false"),
  /** A {@code List<String>}. */
  LIST("a string or a list of strings"),
  /** A {@code Map<String, String>}, also given as the command line's words. */
  PAIRS("an object whose values are strings, or a list of strings"),
  /** A {@code List<Include>}. */
  INCLUDES("a list of paths, or of objects with \"path\", \"alias\" and \"exported\"");

  final String expected;

  Type(String expected) {
    this.expected = expected;
  }

  /** What a unit sees of an option that was not given and has no default. */
  Object absent() {
    if (this == PAIRS) {
      return Map.of();
    }
    return this == SWITCH ? false : "";
  }

  /** Whether the command line gathers every use, where otherwise the last one wins. */
  public boolean isRepeatable() {
    return this == LIST || this == PAIRS || this == INCLUDES;
  }
}
