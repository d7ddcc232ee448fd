package org.cjsify.closure;

import java.util.List;

/** The passes of Closure's that run, by its names for them. No other does. */
enum Passes {
  OPTIMIZING("collapseVariableDeclarations"),
  LOWERING("rewriteCatchWithNoBinding", "normalize", "Es6RewriteBlockScopedDeclaration", "rewriteGenerators", "invertContextualRenaming");

  private final String names;

  Passes(String... names) {
    this.names = String.join(" ", names);
  }

  List<String> names() {
    return List.of(names.split(" "));
  }
}
