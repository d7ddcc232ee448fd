package org.cjsify.unit;

import org.cjsify.source.Place;

/**
 * Something that a file asks for. A unit has one for each pair of specifier and kind.
 *
 * @param specifier the name as it is written; for a global, the built-in module that supplies it
 * @param kind how it is asked for
 * @param optional whether every mention is inside a {@code try} block, so that it may be missing
 * @param place a mention, in the file's own language: the first that is not optional
 */
public record Request(String specifier, Kind kind, boolean optional, Place place) {
  /** How a module is asked for. */
  public enum Kind {
    /** {@code require}, {@code module.require} or {@code require.resolve}. */
    REQUIRE,
    /** An import declaration, or an export with {@code from}. */
    IMPORT,
    /** {@code import()}. */
    DYNAMIC_IMPORT,
    /**
     * The use of one of Node's globals. The specifier starts with {@code cjsify:}, and no alias or
     * {@code browser} field applies to it.
     */
    GLOBAL
  }
}
