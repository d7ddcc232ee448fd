package org.cjsify.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Map;
import org.cjsify.Bundler;
import org.cjsify.Options;
import org.cjsify.Result;
import org.cjsify.handler.Handler;
import org.cjsify.handler.Input;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Parser;
import org.cjsify.js.scope.Binder;
import org.cjsify.option.Option;
import org.cjsify.option.Settings;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.source.SourceKind;
import org.cjsify.sourcemap.SourceMap;
import org.cjsify.unit.ScriptUnit;
import org.cjsify.unit.UnitCompiler;
import org.cjsify.unit.UnitInput;
import org.cjsify.unit.UnitOptions;

/** What must hold for any text: a located error, or output that is JavaScript. */
final class Checks {
  /** Short names, which mutations soon put in every position. */
  private static final Map<String, String> DEFINES =
      Map.of(
          "process.env.NODE_ENV", "\"test\"",
          "d", "false",
          "e", "-1",
          "y", "{a: /b/}",
          "z", "undefined",
          "a.b", "'\\n\"\\''");

  private static final UnitCompiler PLAIN = compiler(false);
  private static final UnitCompiler MINIFYING = compiler(true);
  private static final byte[] MAPPED_FILE =
      "var a = 1;\nfunction b(c) { return c + a; }\nb('é');\n//# sourceMappingURL=a.map\n"
          .getBytes(UTF_8);

  private Checks() {}

  private static UnitCompiler compiler(boolean minify) {
    Settings settings = new Settings(null);
    settings.set(Option.MAP, true);
    settings.set(Option.MINIFY, minify);
    settings.set(Option.DEFINES, DEFINES);
    return new UnitCompiler(UnitOptions.of(settings, Map.of()));
  }

  static void javaScript(byte[] bytes) {
    UnitInput input =
        new UnitInput("a.js", bytes, null, false, false, SourceKind.JAVASCRIPT, name -> null);
    ScriptUnit plain;
    try {
      plain = PLAIN.compile(input);
    } catch (SourceException e) {
      requireLocated(e.diagnostic());
      return;
    }
    if (plain.has(ScriptUnit.ES_MODULE)) {
      requireLinks(bytes, false);
      requireLinks(bytes, true);
    } else {
      requireParses("(" + plain.code() + ")", Goal.SCRIPT);
      requireParses("(" + MINIFYING.compile(input).code() + ")", Goal.SCRIPT);
    }
  }

  /** An ES module's unit has holes, so only a bundle shows whether it is JavaScript. */
  private static void requireLinks(byte[] bytes, boolean minify) {
    Options.Builder options =
        Options.builder().workingFolder(Path.of("src/test/java/org/cjsify/fuzz")).entry("-");
    options.standardInput(bytes).ignoreMissing(true).disableDiskCache(true).minify(minify);
    DEFINES.forEach(options::define);
    try (Bundler bundler = new Bundler(options.build())) {
      Result result = bundler.bundle();
      if (result.succeeded()) {
        requireParses(result.code(), Goal.SCRIPT);
      } else if (result.diagnostics().stream().noneMatch(message -> message.line() > 0)) {
        throw new AssertionError("an error has no place: " + result.diagnostics());
      }
    }
  }

  static void language(Handler handler, byte[] bytes) {
    String code;
    try {
      code = handler.compile(new Input(Source.decode("a", bytes))).code();
    } catch (SourceException e) {
      requireLocated(e.diagnostic());
      return;
    } catch (Exception e) {
      throw new AssertionError(e);
    }
    requireParses(code, Goal.DETECT);
  }

  /** An input's map is used or warned of, and never fails the build. */
  static void sourceMap(byte[] bytes) {
    UnitInput.Neighbours onlyTheMap = name -> name.equals("a.map") ? bytes : null;
    ScriptUnit unit =
        PLAIN.compile(
            new UnitInput(
                "a.js", MAPPED_FILE, null, false, false, SourceKind.JAVASCRIPT, onlyTheMap));
    if (unit.warnings().isEmpty()) {
      SourceMap map = SourceMap.parse(Source.decode("a.map", bytes));
      SourceMap.Position first = map.find(0, 0);
      if (first != null && first.source() >= map.origins().size()) {
        throw new AssertionError("a position names a source that the map lacks");
      }
    }
  }

  static void requireLocated(Diagnostic error) {
    boolean wholeFile = error.message().startsWith("this is a binary file");
    if (!wholeFile && (error.line() < 1 || error.column() < 1)) {
      throw new AssertionError("an error has no place: " + error);
    }
  }

  static void requireParses(String code, Goal goal) {
    Source source = Source.of("output.js", code);
    try {
      Binder.bind(source, Parser.parse(source, goal).program());
    } catch (SourceException e) {
      throw new BadOutput(e.diagnostic());
    }
  }

  /** Jazzer tells findings apart by their stacks, so the kind of mistake is made a frame. */
  private static final class BadOutput extends AssertionError {
    BadOutput(Diagnostic error) {
      super("the output is not JavaScript: " + error);
      String kind = error.message().replaceAll("'.*'", "");
      setStackTrace(new StackTraceElement[] {new StackTraceElement("output", kind, null, -1)});
    }
  }
}
