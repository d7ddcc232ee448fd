package org.cjsify.link.bind;

import org.jspecify.annotations.Nullable;

/**
 * A module that one module's {@code export *} lead to, and the way there. The paths of all the
 * names that come that way share it, so that a deep nest of them takes no quadratic time.
 */
public final class Star {
  public final LinkedModule module;

  /** The step before, or null if this is the first. */
  public final @Nullable Star from;

  /** The module of the first step. */
  public final LinkedModule first;

  /** Whether a module on the way, or this one, has any {@link LinkedModule#readExports}. */
  public final boolean anyReadExports;

  Star(LinkedModule module, @Nullable Star from) {
    this.module = module;
    this.from = from;
    first = from == null ? module : from.first;
    anyReadExports =
        (from != null && from.anyReadExports) || (module.isEs() && !module.readExports().isEmpty());
  }

  /** Adds to {@code reference} the modules on the way here, and this one. */
  Reference lead(Reference reference) {
    return reference.after(new Reference.Path(from, module, null));
  }
}
