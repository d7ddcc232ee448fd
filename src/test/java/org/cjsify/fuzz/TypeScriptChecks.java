package org.cjsify.fuzz;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cjsify.js.parse.Goal;
import org.cjsify.lang.Handlers;
import org.cjsify.option.Option;
import org.cjsify.option.Settings;
import org.cjsify.source.SourceException;
import org.cjsify.tsconfig.CompilerOptions;
import org.cjsify.unit.LoneFile;
import org.cjsify.unit.OutputSpecifiers;
import org.cjsify.unit.Query;
import org.cjsify.unit.UnitInput;
import org.cjsify.unit.UnitOptions;

/** Any text, as TypeScript, TSX or JSX, gives a located error or JavaScript that parses. */
final class TypeScriptChecks {
  private static final Handlers HANDLERS =
      new Handlers(Map.of(), Map.of(), false, Path.of(""), Path.of(""));
  private static final CompilerOptions LEGACY =
      new CompilerOptions(true, true, true, true, "react", "", "", "");
  private static final UnitOptions PLAIN = options(false);
  private static final UnitOptions MINIFYING = options(true);

  private TypeScriptChecks() {}

  private static UnitOptions options(boolean minify) {
    Settings settings = new Settings(null);
    settings.set(Option.MAP, true);
    settings.set(Option.MINIFY, minify);
    return UnitOptions.of(settings, Map.of());
  }

  static void anyDialect(byte[] bytes) {
    check("a.ts", bytes, CompilerOptions.DEFAULT, MINIFYING);
    check("a.ts", bytes, LEGACY, PLAIN);
    check("a.tsx", bytes, CompilerOptions.DEFAULT, PLAIN);
    check("a.jsx", bytes, LEGACY, MINIFYING);
  }

  private static void check(
      String name, byte[] bytes, CompilerOptions config, UnitOptions options) {
    UnitInput input =
        new UnitInput(
            name,
            bytes,
            HANDLERS.forFile(name),
            false,
            false,
            Handlers.kindOfDialect(name, false),
            other -> null,
            Query.NONE,
            config);
    String code;
    try {
      code =
          new LoneFile(input, options, new OutputSpecifiers(input, List.of()), false)
              .unwrapped()
              .code()
              .toString();
    } catch (SourceException e) {
      Checks.requireLocated(e.diagnostic());
      return;
    }
    Checks.requireParses(code, Goal.DETECT);
  }
}
