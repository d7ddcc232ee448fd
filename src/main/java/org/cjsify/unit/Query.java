package org.cjsify.unit;

import java.util.List;

/** What a request wants of a file. One file is a separate module for each. */
public enum Query {
  /** What the file's extension makes of it. */
  NONE(""),
  /** {@code ?url}: its address. */
  URL("url"),
  /** {@code ?raw}: its text. */
  RAW("raw"),
  /** {@code ?inline}: a stylesheet's bundled text, or an asset's {@code data:} URL. */
  INLINE("inline"),
  /** {@code ?worker}: a class that starts it as a worker. */
  WORKER("worker"),
  /** {@code with { type: 'json' }}: its data, whatever its name. */
  JSON("json"),
  /** No file, but the module that is generated for a {@link Glob}. */
  GLOB("glob");

  private final String word;

  Query(String word) {
    this.word = word;
  }

  /** What a specifier asks for after its last {@code ?}. Any other query means nothing to us. */
  static Query of(String specifier) {
    int start = specifier.lastIndexOf('?');
    if (start <= 0) {
      return NONE;
    }
    String words = "&" + specifier.substring(start + 1).replace("=&", "&") + "&";
    for (Query query : List.of(WORKER, RAW, URL, INLINE)) {
      if (words.contains("&" + query.word + "&") || words.endsWith("&" + query.word + "=&")) {
        return query;
      }
    }
    return NONE;
  }

  /** The name of the module that this makes of the named file. */
  public String moduleName(String fileName) {
    return this == NONE ? fileName : fileName + "?" + word;
  }
}
