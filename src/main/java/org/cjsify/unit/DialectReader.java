package org.cjsify.unit;

import org.cjsify.js.lower.Destination;
import org.cjsify.js.lower.Lowering;
import org.cjsify.js.parse.Dialect;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Parsed;
import org.cjsify.js.parse.Parser;
import org.cjsify.js.scope.Binder;
import org.cjsify.js.scope.Scopes;
import org.cjsify.lang.Handlers;
import org.cjsify.source.Source;
import org.cjsify.source.SourceKind;
import org.cjsify.tsconfig.CompilerOptions;

/** Parses a file in its dialect, lowers what browsers lack, and binds the result. */
final class DialectReader {
  final Parsed parsed;
  final Scopes scopes;

  /** Whether the tree no longer follows the text, so that it must be printed and not copied. */
  final boolean printed;

  /**
   * @param js the file's own text, or its handler's output
   * @throws SourceException at the first error
   */
  DialectReader(
      UnitInput input,
      Source js,
      SourceKind kind,
      Goal goal,
      int maxDepth,
      Destination destination) {
    Dialect dialect = Handlers.dialectOf(input.handler());
    CompilerOptions options = input.compilerOptions();
    // A .cts file is CommonJS, yet may be written with import and export.
    Goal read = dialect.hasTypes && goal == Goal.COMMONJS ? Goal.DETECT : goal;
    parsed = Parser.parse(js, read, dialect, options, maxDepth);
    printed = parsed.extensions() != null;
    if (!printed) {
      scopes = Binder.bind(js, parsed.program());
      return;
    }
    Lowering lowering = new Lowering(js, parsed, kind, options, destination);
    scopes = dialect.hasTypes ? lowering.typeScript() : lowering.javaScript();
  }
}
