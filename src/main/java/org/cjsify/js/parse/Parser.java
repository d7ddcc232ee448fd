package org.cjsify.js.parse;

import org.cjsify.source.Limits;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.tsconfig.CompilerOptions;

/**
 * Parses ES2025 and the web's legacy syntax. It reports every early error but those inside regular
 * expressions, and those that need scopes, which scope analysis finds.
 */
public final class Parser {
  private Parser() {}

  /**
   * Reads a file.
   *
   * @throws SourceException at the first error
   */
  public static Parsed parse(Source source, Goal goal) {
    return parse(source, goal, Limits.MAX_NESTING);
  }

  /**
   * Reads a file that may have syntax to lower, which {@link Parsed#extensions} then lists.
   *
   * @throws SourceException at the first error
   */
  public static Parsed parse(
      Source source, Goal goal, Dialect dialect, CompilerOptions options, int maxDepth) {
    ModuleParser parser =
        new ModuleParser(source, new Lexer(source, Names.keywords()), goal, false);
    parser.maxDepth = maxDepth;
    parser.extend(dialect, options);
    boolean shared =
        dialect == Dialect.JAVASCRIPT
            && source.bytes().length >= ReadAhead.MIN_BYTES
            && Runtime.getRuntime().availableProcessors() > 1;
    return shared ? parseOnTwoCores(parser) : parser.parse();
  }

  private static Parsed parseOnTwoCores(ModuleParser parser) {
    ReadAhead secondHalf =
        new ReadAhead(parser.source, parser.source.bytes().length / 2, parser.maxDepth);
    parser.readAhead = secondHalf;
    secondHalf.start("cjsify-read-ahead");
    try {
      return parser.parse();
    } finally {
      secondHalf.stop();
    }
  }

  private static Parsed parse(Source source, Goal goal, int maxDepth) {
    ModuleParser parser =
        new ModuleParser(source, new Lexer(source, Names.keywords()), goal, false);
    parser.maxDepth = maxDepth;
    return parser.parse();
  }

  /**
   * Reads what a compiler wrote, which may nest more deeply than its input was allowed to.
   *
   * @throws SourceException at the first error
   */
  public static Parsed parseGenerated(Source source, Goal goal) {
    return parse(source, goal, Limits.MAX_GENERATED_NESTING);
  }
}
