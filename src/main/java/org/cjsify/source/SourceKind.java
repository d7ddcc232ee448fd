package org.cjsify.source;

/** How a file is to be read. Its extension says so first, and then its handler. */
public enum SourceKind {
  /** An ES module if it has that syntax, and else CommonJS. */
  JAVASCRIPT,
  COMMONJS,
  /** An ES module, even with no import or export. */
  MODULE,
  /** An included plain script, whose top-level names become globals. */
  SCRIPT,
  /** CommonJS that only exports data. */
  JSON,
  /** No code at all: the file is used by its URL. */
  ASSET,
  CSS,
  /** Either of Sass's two syntaxes. */
  SASS
}
