package org.cjsify.js.parse;

/** What a file is read as. */
public enum Goal {
  /** The body of Node's module function: top-level {@code return} and {@code new.target} work. */
  COMMONJS,
  /** An ES module. Top-level {@code await} is accepted and recorded. */
  MODULE,
  /**
   * A module if it has an import or export declaration or {@code import.meta}, else CommonJS.
   * Top-level {@code await} is accepted and recorded when the file parses no other way.
   */
  DETECT,
  /** A plain script. */
  SCRIPT
}
