package org.cjsify.resolve;

/** The ways in which a stylesheet asks for a file. */
public enum StyleRequest {
  /** {@code url()}, which names a file exactly. */
  URL,
  /** CSS's {@code @import}, or {@code composes}. */
  CSS,
  /** Sass's {@code @use} or {@code @forward}. */
  SASS,
  /** Sass's {@code @import}, which prefers a file named {@code NAME.import.scss}. */
  SASS_IMPORT,
  /** An installed tool, by its name. The answer is its manifest, with its version as the detail. */
  TOOL
}
