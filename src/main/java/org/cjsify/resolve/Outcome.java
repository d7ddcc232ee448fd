package org.cjsify.resolve;

import org.jspecify.annotations.Nullable;

/**
 * What a request names.
 *
 * @param kind which of the other components mean anything
 * @param module the module to bundle
 * @param name the host's name for it, {@code node:path} for a bundled core module, or the name that
 *     was not found
 * @param detail a global's name, or why there is no module
 */
public record Outcome(Kind kind, @Nullable ModuleFile module, String name, String detail) {
  public static final Outcome EMPTY = of(Kind.EMPTY, "", "");

  /** The ways a request can end. */
  public enum Kind {
    MODULE,
    /** An empty object stands in. */
    EMPTY,
    /** An alias with no target leaves it out. */
    EXCLUDED,
    /** The host's module, an AMD dependency or a global. */
    EXTERNAL,
    /** A core module, left to the host's {@code require}. */
    HOST,
    /** The global of an included script. */
    GLOBAL,
    /** Nothing has that name. */
    NOT_FOUND,
    /** Something has that name, but cannot be had; like a missing module, it may be optional. */
    UNAVAILABLE,
    /** An option is at fault, or with no detail a {@code package.json}. Always an error. */
    FAILED
  }

  /** Whether there is nothing to be had. */
  public boolean isAbsent() {
    return kind == Kind.NOT_FOUND || kind == Kind.UNAVAILABLE;
  }

  static Outcome of(Kind kind, String name, String detail) {
    return new Outcome(kind, null, name, detail);
  }

  public static Outcome of(ModuleFile module) {
    return new Outcome(Kind.MODULE, module, "", "");
  }

  static Outcome notFound(String specifier) {
    return of(Kind.NOT_FOUND, specifier, "");
  }

  public static Outcome unavailable(String reason) {
    return of(Kind.UNAVAILABLE, "", reason);
  }
}
