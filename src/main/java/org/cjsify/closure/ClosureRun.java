package org.cjsify.closure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.javascript.jscomp.CodingConventions;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.CompilerOptions.LanguageMode;
import com.google.javascript.jscomp.DefaultPassConfig;
import com.google.javascript.jscomp.JSError;
import com.google.javascript.jscomp.PassConfig;
import com.google.javascript.jscomp.PassListBuilder;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.parsing.Config;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.logging.Level;
import org.cjsify.builtin.Es5Libraries;
import org.cjsify.source.Source;
import org.cjsify.sourcemap.SourceMap;

/**
 * The only class that touches Closure Compiler, so its jar stays closed until a module needs it.
 * From another loader it can use only what is public in this package.
 */
public final class ClosureRun implements Compilation {
  private static final String NAME = "module.js";

  static {
    Compiler.setLoggingLevel(Level.OFF);
  }

  private final Compiler compiler =
      new Compiler(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));

  /** Those of Closure's passes that a list names, in the list's order. */
  private static final class Chosen extends PassConfig.PassConfigDelegate {
    private final Passes passes;

    Chosen(CompilerOptions options, Passes passes) {
      super(new DefaultPassConfig(options));
      this.passes = passes;
    }

    @Override
    protected PassListBuilder getTranspileOnlyPasses() {
      PassListBuilder all =
          passes == Passes.LOWERING ? super.getTranspileOnlyPasses() : getFinalizations();
      PassListBuilder chosen = new PassListBuilder(options);
      for (String name : passes.names()) {
        chosen.maybeAdd(all.findByName(name));
      }
      return chosen;
    }
  }

  @Override
  public Source compile(Source script, List<String> freeNames, Passes passes, boolean map)
      throws UnreadableException {
    try {
      compiler.disableThreads();
      CompilerOptions options = options(passes, map);
      compiler.setPassConfig(new Chosen(options, passes));
      compiler.init(
          List.of(SourceFile.fromCode("externs.js", externs(freeNames, passes))),
          List.of(SourceFile.fromCode(NAME, script.text())),
          options);
      compiler.parse();
      if (!compiler.hasErrors()) {
        compiler.transpileAndDontCheck();
      }
      if (!compiler.hasErrors()) {
        return Source.of(NAME, compiler.toSource());
      }
    } catch (RuntimeException | StackOverflowError e) {
      String reason = String.valueOf(e.getMessage()).replaceAll("(?s)^.*?INTERNAL.*?\n\n|\n.*", "");
      throw new UnreadableException(UnreadableException.NOWHERE, reason);
    }
    JSError error = compiler.getErrors().get(0);
    int offset =
        error.getLineno() < 1
            ? UnreadableException.NOWHERE
            : script.lines().offsetOf(error.getLineno() - 1, Math.max(0, error.getCharno()));
    throw new UnreadableException(offset, error.getDescription());
  }

  private static String externs(List<String> freeNames, Passes passes) {
    StringBuilder text = new StringBuilder("var " + Es5Libraries.NAMESPACE);
    if (passes == Passes.LOWERING) {
      freeNames.forEach(name -> text.append(',').append(name));
    }
    return text.toString();
  }

  private static CompilerOptions options(Passes passes, boolean map) {
    CompilerOptions options = new CompilerOptions();
    options.setLanguageIn(LanguageMode.UNSTABLE);
    if (passes == Passes.LOWERING) {
      options.setLanguageOut(LanguageMode.ECMASCRIPT5);
    } else {
      options.setLanguageOut(LanguageMode.NO_TRANSPILE);
      // Each only makes a pass available. It runs if Passes names it too.
      options.setCollapseVariableDeclarations(true);
    }
    // By Closure's own convention, a name in capitals is a constant.
    options.setCodingConvention(CodingConventions.getDefault());
    options.setStrictModeInput(false);
    options.setEmitUseStrict(false);
    options.setAssumeGettersArePure(false);
    options.setRewritePolyfills(false);
    options.setParseJsDocDocumentation(Config.JsDocParsing.TYPES_ONLY);
    if (map) {
      // Nothing is written there: naming a path is how a map is asked for.
      options.setSourceMapOutputPath(NAME + ".map");
    }
    return options;
  }

  @Override
  public SourceMap map() {
    StringBuilder json = new StringBuilder();
    try {
      compiler.getSourceMap().appendTo(json, NAME);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return SourceMap.parse(Source.of(NAME, json.toString()));
  }
}
