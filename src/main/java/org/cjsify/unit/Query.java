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
  /** {@code ?sharedworker}: the same for a shared worker. */
  SHARED_WORKER("sharedworker"),
  /** {@code ?worker&url}: the address of its bundle, which any kind of worker can run. */
  WORKER_URL("worker&url"),
  /** The same for a worker that is known to be started as a module. */
  MODULE_WORKER_URL("worker&url&module"),
  /** An entry of a site that is a page. */
  PAGE("page"),
  /** A page's module script. Only its compiler is told so: it is the module that imports get. */
  PAGE_SCRIPT("script"),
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
    for (Query query :
        List.of(MODULE_WORKER_URL, WORKER_URL, WORKER, SHARED_WORKER, RAW, URL, INLINE)) {
      if (words.contains("&" + query.word + "&") || words.endsWith("&" + query.word + "=&")) {
        return query;
      }
    }
    return NONE;
  }

  /** Whether it asks for the file to be bundled as a worker. */
  public boolean isForWorker() {
    return this == WORKER
        || this == SHARED_WORKER
        || this == WORKER_URL
        || this == MODULE_WORKER_URL;
  }

  /** The name of the module that this makes of the named file. */
  public String moduleName(String fileName) {
    return this == NONE ? fileName : fileName + "?" + word;
  }
}
