package org.cjsify.js.parse;

import org.cjsify.source.Source;
import org.cjsify.source.SourceException;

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
    return new ModuleParser(source, new Lexer(source, Names.keywords()), goal, false).parse();
  }
}
