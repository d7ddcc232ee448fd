package org.cjsify.js.parse;

import org.cjsify.source.Diagnostic;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;

/**
 * Parses ES2025 and the web's legacy syntax. It reports every early error but those inside regular
 * expressions, and those that need scopes, which scope analysis finds.
 */
public final class Parser {
  private Parser() {}

  /**
   * Reads a file, nearly always in one pass: under {@link Goal#DETECT} the parser becomes a
   * module's at the first sign of one, and starts again only if what it has read would differ.
   *
   * @throws SourceException at the first error
   */
  public static Parsed parse(Source source, Goal goal) {
    ModuleParser parser = parser(source, goal, false);
    try {
      return parser.file();
    } catch (SourceException error) {
      if (parser.mustRestartAsModule) {
        return parse(source, Goal.MODULE);
      }
      if (goal == Goal.DETECT && parser.sawAwaitName) {
        return parseWithAwait(source, error);
      }
      throw error;
    }
  }

  private static Parsed parseWithAwait(Source source, SourceException without) {
    ModuleParser parser = parser(source, Goal.DETECT, true);
    try {
      return parser.file();
    } catch (SourceException with) {
      if (parser.mustRestartAsModule) {
        return parse(source, Goal.MODULE);
      }
      // The reading that got further is the one that the author meant.
      throw isLater(with.diagnostic(), without.diagnostic()) ? with : without;
    }
  }

  private static boolean isLater(Diagnostic a, Diagnostic b) {
    return a.line() == b.line() ? a.column() > b.column() : a.line() > b.line();
  }

  private static ModuleParser parser(Source source, Goal goal, boolean topLevelAwait) {
    return new ModuleParser(source, new Lexer(source, Names.keywords()), goal, topLevelAwait);
  }
}
