package org.cjsify.link.format;

import org.cjsify.graph.Dependency;

/** How code inside a bundle reaches what is outside, which differs between formats. */
interface Host {
  /** Adds the host's {@code require} function, or a falsy value if it has none. */
  void addRequire(Outline out);

  /** Adds the bundle's own {@code module}, or a falsy value if the host gives it none. */
  void addModule(Outline out);

  /** Adds whether Node runs the bundle as its main script. */
  void addIsMain(Outline out);

  void addGlobalObject(Outline out);

  /**
   * Adds a function that gives a module that is left to the host, or a falsy value if it has none.
   */
  void addSupplier(Dependency dependency, Outline out);
}
