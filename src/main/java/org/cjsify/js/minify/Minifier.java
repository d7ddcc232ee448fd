package org.cjsify.js.minify;

import java.util.List;
import org.cjsify.js.ast.Binding;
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

  /**
   * Rewrites an ES module whose import and export declarations were taken out. Its top-level
   * statements stay apart, and the bindings that have a {@code symbol} are left for the linker to
   * name.
   */
  public static void minifyForLinking(Program program, Scopes scopes, List<Binding> exported) {
    for (Binding binding : exported) {
      // Neither unused nor used once, so its declaration stays.
      binding.uses += 2;
    }
    program.body = TopLevel.split(program.body);
    Census.take(program, scopes);
    Simplifier.simplifyApart(program);
    Renamer.rename(program, scopes.top());
  }
}
