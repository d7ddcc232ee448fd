package org.cjsify.unit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.cjsify.handler.Handler;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Program;
import org.cjsify.js.lower.Destination;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Parsed;
import org.cjsify.js.scope.Scopes;
import org.cjsify.lang.Handlers;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Limits;
import org.cjsify.source.Place;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.source.SourceKind;
import org.cjsify.sourcemap.OffsetMap;
import org.cjsify.sourcemap.SourceMap;
import org.jspecify.annotations.Nullable;

/** A file that is decoded, compiled by its handler, parsed and bound, with the way back to it. */
final class ParsedFile {
  final UnitInput input;
  final List<Diagnostic> warnings = new ArrayList<>();

  /** The text in the file's own language. */
  final Source original;

  /** The text that was parsed. Offsets in the tree count its bytes. */
  final Source js;

  /** From {@link #js} to {@link #original}, if the handler gave a map. */
  final @Nullable SourceMap handlerMap;

  final SourceKind kind;
  final Parsed parsed;
  final Program program;
  final Scopes scopes;

  /** Where each variable is declared that holds the result of {@code createRequire}. */
  final Set<Integer> createdRequires;

  /** Whether it is printed from its tree, whose offsets are in no order, and never copied. */
  final boolean printed;

  ParsedFile(UnitInput input) {
    this(input, input.kind() == SourceKind.SCRIPT ? Destination.FILE : Destination.BUNDLE);
  }

  ParsedFile(UnitInput input, Destination destination) {
    this.input = input;
    createdRequires = Set.of();
    original = Source.decode(input.name(), input.bytes());
    Diagnostic encoding = original.encodingWarning();
    if (encoding != null) {
      warnings.add(encoding);
    }
    Handler handler = Handlers.isDialect(input.handler()) ? null : input.handler();
    Output output = handler == null ? null : run(handler, original);
    js = output == null ? original : Source.decode(input.name(), output.bytes());
    kind = output == null ? input.kind() : kindOf(input.kind(), output);
    handlerMap = output == null ? null : mapOf(output, js, original, warnings);
    try {
      int maxDepth = output == null ? Limits.MAX_NESTING : Limits.MAX_GENERATED_NESTING;
      DialectReader read = new DialectReader(input, js, kind, goal(kind), maxDepth, destination);
      parsed = read.parsed;
      program = parsed.program();
      scopes = read.scopes;
      printed = read.printed;
    } catch (SourceException e) {
      throw handler == null
          ? original.explained(e)
          : inOutput(e.diagnostic(), handler, handlerMap, original);
    }
  }

  private ParsedFile(ParsedFile first, Source rewritten, Set<Integer> createdRequires) {
    this.createdRequires = createdRequires;
    input = first.input;
    warnings.addAll(first.warnings);
    original = first.original;
    js = rewritten;
    kind = first.kind;
    handlerMap = first.handlerMap;
    DialectReader read =
        new DialectReader(
            input, js, kind, Goal.MODULE, Limits.MAX_GENERATED_NESTING, Destination.BUNDLE);
    parsed = read.parsed;
    program = parsed.program();
    scopes = read.scopes;
    printed = read.printed;
  }

  /** Whether a page loads it as a module, which a browser could do with the file as it is. */
  boolean isPageScript() {
    return input.query() == Query.PAGE_SCRIPT && kind == SourceKind.JAVASCRIPT && !isTranslated();
  }

  /** Only an ES module can await at its top level or be a page's module, so that is what it is. */
  ParsedFile asModuleIfItMustBe() {
    if (program.module || (parsed.topLevelAwait() == null && !isPageScript())) {
      return this;
    }
    try {
      return new ParsedFile(this, js, createdRequires);
    } catch (SourceException e) {
      Handler handler = input.handler();
      throw handler == null || !isTranslated()
          ? e
          : inOutput(e.diagnostic(), handler, handlerMap, original);
    }
  }

  /** The first syntax that strict code could not have, if any. */
  Parsed.@Nullable Sloppy sloppy() {
    Expr.Identifier function = scopes.sloppyFunction();
    if (parsed.sloppy() == null && function != null) {
      String what = "a function in a block that is used outside it, or declared twice,";
      return new Parsed.Sloppy(function.start, function.end, what);
    }
    Expr.Identifier repeated = scopes.repeatedParameter();
    return parsed.sloppy() != null || repeated == null
        ? parsed.sloppy()
        : new Parsed.Sloppy(repeated.start, repeated.end, "a repeated parameter");
  }

  /** This file as a bundle takes it: {@code createRequire(import.meta.url)} is its own require. */
  ParsedFile withCreatedRequires() {
    if (!program.module || CreatedRequires.importsIn(program).isEmpty()) {
      return this;
    }
    CreatedRequires calls = new CreatedRequires(js, scopes);
    Source rewritten = calls.rewrite(program);
    return rewritten == null ? this : new ParsedFile(this, rewritten, calls.aliases);
  }

  private static SourceKind kindOf(SourceKind given, Output output) {
    if (given == SourceKind.SCRIPT || output.kind() == SourceKind.JAVASCRIPT) {
      // A handler may turn an ES module into CommonJS.
      return given == SourceKind.MODULE ? SourceKind.JAVASCRIPT : given;
    }
    return output.kind();
  }

  private static Goal goal(SourceKind kind) {
    if (kind == SourceKind.SCRIPT) {
      return Goal.SCRIPT;
    }
    if (kind == SourceKind.COMMONJS) {
      return Goal.COMMONJS;
    }
    return kind == SourceKind.MODULE ? Goal.MODULE : Goal.DETECT;
  }

  private static Output run(Handler handler, Source source) {
    try {
      return handler.compile(new Input(source));
    } catch (SourceException e) {
      throw source.explained(e);
    } catch (Exception | LinkageError e) {
      String reason = e.getMessage() == null ? e.toString() : e.getMessage();
      throw new SourceException(
          Diagnostic.error(source.name(), "the handler " + handler.name() + " failed: " + reason));
    }
  }

  private static @Nullable SourceMap mapOf(
      Output output, Source js, Source original, List<Diagnostic> warnings) {
    OffsetMap offsets = output.offsets();
    String json = output.map();
    if (offsets != null) {
      return SourceMap.of(js.lines(), original, offsets);
    }
    try {
      return json == null ? null : SourceMap.parse(Source.of(original.name(), json));
    } catch (SourceException e) {
      String reason = e.diagnostic().message();
      warnings.add(Diagnostic.warning(original.name(), "its handler's map is broken: " + reason));
      return null;
    }
  }

  private static SourceException inOutput(
      Diagnostic error, Handler handler, @Nullable SourceMap map, Source original) {
    String message = error.message() + " (in the output of the handler " + handler.name() + ")";
    Place place = mapped(map, new Place(error.line() - 1, error.column() - 1, 1));
    return new SourceException(
        place != null
            ? Diagnostic.error(original, place, message)
            : new Diagnostic(
                error.severity(),
                error.file(),
                error.line(),
                error.column(),
                message,
                error.excerpt()));
  }

  private static @Nullable Place mapped(@Nullable SourceMap map, Place place) {
    SourceMap.Position found =
        map == null || map.origins().size() != 1 ? null : map.find(place.line(), place.column());
    return found == null ? null : new Place(found.line(), found.column(), 1);
  }

  /** Where a range of the JavaScript stands in the file's own language. */
  Place place(int start, int end) {
    Place place = js.place(start, end);
    Place mapped = mapped(handlerMap, place);
    if (mapped != null) {
      return widened(mapped, start, end);
    }
    return isTranslated() ? new Place(0, 0, 0) : place;
  }

  /** Whether what was parsed is a handler's output, and not the file's own text. */
  boolean isTranslated() {
    return input.handler() != null && !Handlers.isDialect(input.handler());
  }

  /** A map gives only a start. The end is known too where the original spells the same text. */
  private Place widened(Place place, int start, int end) {
    if (place.line() >= original.lines().count() || start < 0 || end <= start) {
      return place;
    }
    int at = original.lines().offsetOf(place.line(), place.column());
    byte[] from = original.bytes();
    byte[] text = js.bytes();
    // A string may have other quotes there, or none.
    int quote = end - start > 2 && isQuote(text[start]) ? 1 : 0;
    int ownQuote = quote == 1 && at < from.length && isQuote(from[at]) ? 1 : 0;
    int stop = at + end - start + 2 * (ownQuote - quote);
    boolean same =
        stop <= from.length
            && Arrays.equals(
                text, start + quote, end - quote, from, at + ownQuote, stop - ownQuote);
    return same ? original.place(at, stop) : place;
  }

  private static boolean isQuote(byte b) {
    return b == '"' || b == '\'';
  }

  SourceException error(int start, int end, String message) {
    return new SourceException(Diagnostic.error(original, place(start, end), message));
  }

  void warn(int start, int end, String message) {
    warnings.add(Diagnostic.warning(original, place(start, end), message));
  }
}
