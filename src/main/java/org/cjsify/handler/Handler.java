package org.cjsify.handler;

import java.util.List;

/**
 * Turns a file's text into JavaScript. An implementation on the class path is found through {@link
 * java.util.ServiceLoader}. One instance serves several threads at once.
 */
public interface Handler {
  /** What {@code -h EXT:NAME} and messages call this handler. */
  String name();

  /** The extensions that it takes unasked, each with its dot. */
  default List<String> extensions() {
    return List.of();
  }

  /**
   * A text that changes whenever the same input could compile differently. Cached results are
   * reused only while it stays the same. The default, the empty text, promises nothing: the files
   * of such a handler are compiled afresh by each new process.
   */
  default String version() {
    return "";
  }

  /**
   * Compiles one file. For a mistake in it, throw {@link Input#error}; any other exception fails
   * the build too, with its message and the names of the file and the handler.
   */
  Output compile(Input input) throws Exception;
}
