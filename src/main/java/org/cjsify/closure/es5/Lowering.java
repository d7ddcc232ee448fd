package org.cjsify.closure.es5;

import java.util.List;
import java.util.Set;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.scope.Scopes;
import org.jspecify.annotations.Nullable;

/**
 * Takes a bound tree most of the way to ES5. What it leaves to Closure is {@code let} and {@code
 * const}, the state machines of generators, and {@code catch} with no parameter.
 */
public final class Lowering {
  private Lowering() {}

  /**
   * Rewrites {@code body}, which holds the module's function.
   *
   * @param minified whether the names of functions matter only if the module reads one
   * @param defaultHolder the variable that was invented for a default export, if any
   * @param imports the free names that are imports
   * @return the libraries that the result calls
   * @throws Refusal for the first form that would change its meaning
   */
  public static List<String> rewrite(
      List<Stmt> body,
      Scopes scopes,
      boolean minified,
      @Nullable String defaultHolder,
      Set<String> imports) {
    Context context = new Context(scopes, minified, defaultHolder, imports);
    // Each pass may write the forms that later ones lower, and none that an earlier one does.
    List<Rewriter> passes =
        List.of(
            new Inexpressible(context),
            new InferredNames(context),
            new Constructions(context),
            new ConstAssignments(context),
            new ScopeEdges(context),
            new BlockFunctions(context),
            new Templates(context),
            new Loops(context),
            new Coroutines(context),
            new Parameters(context),
            new Classes(context),
            new ObjectLiterals(context),
            new Patterns(context),
            new OptionalChains(context),
            new Spreads(context),
            new Operators(context),
            new RegularExpressions(),
            new Arrows(context),
            new Jumps(context),
            new FunctionObjects(context),
            new Yields(context));
    for (Rewriter pass : passes) {
      pass.stmts(body);
    }
    return context.libraries();
  }

  /** Whether ES5 cannot write this regular expression as a literal. */
  public static boolean isNewer(Literal.Regex regex) {
    return RegularExpressions.isNewer(regex);
  }

  /** Whether ES5 forbids this object literal for having a key twice. */
  public static boolean repeatsKey(Expr.ObjectLiteral object) {
    Keys keys = new Keys();
    return !object.properties.stream().allMatch(keys::addNew);
  }
}
