package org.cjsify.closure;

import java.util.List;

/** The passes of Closure's that run, by its names for them. No other does. */
enum Passes {
  OPTIMIZING("collapseVariableDeclarations"),
  LOWERING("es6InjectRuntimeLibraries", "InjectRuntimeLibraries", "reportUntranspilableFeatures", "markEs2022FeaturesNotRequiringTranspilationAsRemoved", "Es6ExtractClassExtends", "Es6ExtractClasses", "RewriteClassMembers", "markNumericSeparatorsRemoved", "rewriteLogicalAssignmentOperatorsPass", "rewriteOptionalChainingOperator", "markBigintsRemoved", "rewriteNullishCoalesceOperator", "rewriteCatchWithNoBinding", "rewriteAsyncIteration", "rewriteObjectSpread", "rewriteAsyncFunctions", "rewriteExponentialOperator", "markEs6FeaturesNotRequiringTranspilationAsRemoved", "es6NormalizeShorthandProperties", "es6ConvertSuper", "Es6RenameVariablesInParamLists", "Es6SplitVariableDeclarations", "Es6RewriteDestructuring", "rewriteNewDotTarget", "Es6RewriteArrowFunction", "Es6RewriteClass", "es6RewriteRestAndSpread", "normalize", "lateConvertEs6", "es6ForOf", "Es6RewriteBlockScopedFunctionDeclaration", "Es6RewriteBlockScopedDeclaration", "rewriteGenerators", "invertContextualRenaming");

  private final String names;

  Passes(String... names) {
    this.names = String.join(" ", names);
  }

  List<String> names() {
    return List.of(names.split(" "));
  }
}
