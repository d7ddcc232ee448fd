package org.cjsify.graph;

/**
 * What a request resolved to.
 *
 * @param kind which of the other components mean anything
 * @param module the index of a bundled module, or -1
 * @param name what the host or a message calls the module; {@code node:path} for a bundled core
 *     module; else empty
 * @param global the dotted name of a global, or empty
 */
public record Dependency(Kind kind, int module, String name, String global) {
  /** What a request gives at run time. */
  public enum Kind {
    /** A module of the graph. */
    BUNDLED,
    /** An empty object. */
    EMPTY,
    /** {@code null}, for a missing module that is ignored. */
    NULL,
    /** Nothing: it throws {@code MODULE_NOT_FOUND}, with the name. */
    MISSING,
    /** The host's module of that name, an AMD dependency, or else the global. */
    EXTERNAL,
    /** Whatever the host's {@code require} gives for the name. */
    HOST,
    /** The global, read when it is required. */
    GLOBAL
  }
}
