package org.cjsify.unit;

import java.util.List;
import org.cjsify.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * The immutable result for one file. It depends on that file and the options alone, never on
 * another module or on its place in a bundle, so it can be made on any thread and cached.
 */
public sealed interface Unit
    permits ScriptUnit, StyleUnit, AssetUnit, PageUnit, AddressUnit, StandaloneUnit {
  /** What it asks for. */
  List<Request> requests();

  /** Its warnings, with the file named from the root. */
  List<Diagnostic> warnings();

  /**
   * What a script gets when it imports this file, which is all that the script linker sees of it.
   * Its requests are the first of this unit's own, in the same order.
   */
  ScriptUnit script();

  /** This unit if it is a stylesheet. Unlike {@code instanceof}, asking loads no class. */
  default @Nullable StyleUnit style() {
    return null;
  }

  /** This unit if it is a page. */
  default @Nullable PageUnit page() {
    return null;
  }
}
