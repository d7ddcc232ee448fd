package org.cjsify.option;

/** What an option's value must look like, beyond its {@link Type}. */
public enum Form {
  /** Any text but the empty one. */
  ANY,
  /** The path of a file to write, so not one that ends in a slash. */
  OUTPUT_FILE,
  /** An output file whose name ends in {@code .html} or {@code .json}. */
  REPORT_FILE,
  /** Paths, with the system's separator between them. */
  CLASS_PATH,
  /** A left-hand side, such as {@code App.Todos}. */
  GLOBAL_NAME,
  /** One line, which may be empty. */
  URL_PREFIX,
  /** A path from the server's top, a whole URL, or {@code ./}; with no query or fragment. */
  BASE_URL,
  /** {@code FROM:TO}, where {@code TO} may be empty, false or null. */
  ALIAS,
  /** {@code EXT:MODULE}, where the extension's dot is optional. */
  HANDLER,
  /** {@code NAME=JS}: a dotted name and a literal. */
  DEFINE,
  /** A number from 0 to 65535, or its digits. */
  PORT,
  /** {@code /PREFIX=URL}, or the URL alone for the prefix {@code /}. */
  PROXY,
  /** {@code NAME=GLOBAL}, or one name for both. */
  EXTERNAL
}
