package org.cjsify.js.minify;

import org.cjsify.js.ast.Program;
import org.cjsify.js.scope.Scopes;

/**
 * Minifies a file in three walks: one counts the uses of each variable, one applies the rules that
 * shorten code, and one gives out names. It writes no syntax newer than what it reads.
 */
public final class Minifier {
  private Minifier() {}

  /**
   * Rewrites {@code program}, and sets each binding's {@code printedName} and {@code uses}. The top
   * level counts as a function's body: what is neither pinned nor exported may be renamed, or
   * dropped if unused.
   */
  public static void minify(Program program, Scopes scopes) {
    Census.take(program, scopes);
    Simplifier.simplify(program);
    Renamer.rename(program, scopes.top());
  }
}
