package org.cjsify.closure.es5;

import org.cjsify.js.ast.Function;

/** A pass that rewrites the statements of generators, and not those of functions inside them. */
abstract class GeneratorPass extends Pass {
  private boolean inGenerator;

  GeneratorPass(Context context) {
    super(context);
  }

  final boolean isInGenerator() {
    return inGenerator;
  }

  @Override
  public final void function(Function function) {
    boolean outer = inGenerator;
    inGenerator = function.generator;
    super.function(function);
    inGenerator = outer;
  }
}
