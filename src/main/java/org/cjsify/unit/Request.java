package org.cjsify.unit;

import org.cjsify.source.Place;

/**
 * Something that a file asks for. A unit has one for each specifier, kind and query.
 *
 * @param specifier the name as it is written; for a global, the built-in module that supplies it
 * @param kind how it is asked for
 * @param optional whether every mention is inside a {@code try} block, so that it may be missing
 * @param guessed whether every mention is a call that only may be a require, such as that of a
 *     factory's parameter. If it is missing, the call is left to run time, as a computed one is
 * @param place a mention, in the file's own language: the first that is not optional
 * @param query what is wanted of the file
 */
public record Request(
    String specifier, Kind kind, boolean optional, boolean guessed, Place place, Query query) {
  /** A request that is no guess. */
  public Request(String specifier, Kind kind, boolean optional, Place place, Query query) {
    this(specifier, kind, optional, false, place, query);
  }

  /** A request that wants what its specifier's own query says. */
  public Request(String specifier, Kind kind, boolean optional, Place place) {
    this(specifier, kind, optional, place, Query.of(specifier));
  }

  /** What the resolver is asked: the specifier, without a query that names a {@link Query}. */
  public String path() {
    boolean written = query != Query.NONE && Query.of(specifier) != Query.NONE;
    return written ? specifier.substring(0, specifier.lastIndexOf('?')) : specifier;
  }

  /** How a module is asked for. */
  public enum Kind {
    /** {@code require}, {@code module.require} or {@code require.resolve}. */
    REQUIRE,
    /** An import declaration, or an export with {@code from}. */
    IMPORT,
    /** {@code import()}. */
    DYNAMIC_IMPORT,
    /** A stylesheet's {@code @import}, or {@code composes ... from}. */
    STYLE_IMPORT,
    /** A stylesheet's {@code url()}. */
    STYLE_URL,
    /**
     * The use of one of Node's globals. The specifier starts with {@code cjsify:}, and no alias or
     * {@code browser} field applies to it.
     */
    GLOBAL
  }
}
