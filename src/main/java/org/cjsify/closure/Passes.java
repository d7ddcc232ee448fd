package org.cjsify.closure;

import java.util.List;

/** The passes of Closure's that run, by its names for them. No other does. */
public enum Passes {
  /**
   * Only what holds for any program. Closure's other optimisations rest on its analysis of effects,
   * which leaves out conversions, iterators, setters and the temporal dead zone.
   */
  OPTIMIZING("collapseVariableDeclarations"),

  /** What is left to do after {@link org.cjsify.closure.es5.Lowering}. */
  LOWERING(
      "rewriteCatchWithNoBinding",
      "normalize",
      "Es6RewriteBlockScopedDeclaration",
      "rewriteGenerators",
      "invertContextualRenaming");

  @SuppressWarnings("ImmutableEnumChecker") // List.of makes a list that cannot change.
  private final List<String> names;

  Passes(String... names) {
    this.names = List.of(names);
  }

  public List<String> names() {
    return names;
  }
}
