package org.cjsify.closure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.javascript.jscomp.CheckLevel;
import com.google.javascript.jscomp.CompilationLevel;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.CompilerOptions.LanguageMode;
import com.google.javascript.jscomp.DiagnosticGroups;
import com.google.javascript.jscomp.JSError;
import com.google.javascript.jscomp.PropertyRenamingPolicy;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.VariableRenamingPolicy;
import com.google.javascript.jscomp.parsing.Config;
import com.google.javascript.rhino.Node;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.logging.Level;
import org.cjsify.builtin.Es5Libraries;
import org.cjsify.source.Source;
import org.cjsify.sourcemap.SourceMap;
import org.jspecify.annotations.Nullable;

/**
 * One compilation of one script. This is the only class that touches Closure Compiler, so its jar
 * stays closed until a module needs it.
 */
final class ClosureRun {
  private static final String NAME = "module.js";

  static {
    Compiler.setLoggingLevel(Level.OFF);
  }

  private final Recorder compiler = new Recorder();

  /** Notes the run-time libraries that lowered code needs, so that a bundle holds each once. */
  private static final class Recorder extends Compiler {
    final Set<String> libraries = new TreeSet<>();

    Recorder() {
      super(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    }

    @Override
    protected @Nullable Node ensureLibraryInjected(String name, boolean force) {
      libraries.add(name);
      return null;
    }
  }

  /** Compiles {@code script}, and gives the result. */
  Source compile(Source script, boolean optimize, boolean es5, boolean map)
      throws UnreadableException {
    try {
      compiler.disableThreads();
      compiler.compile(
          SourceFile.fromCode("externs.js", "var " + Es5Libraries.NAMESPACE + ";"),
          SourceFile.fromCode(NAME, script.text()),
          options(optimize, es5, map));
      if (!compiler.hasErrors()) {
        return Source.of(NAME, compiler.toSource());
      }
    } catch (RuntimeException | StackOverflowError e) {
      String reason = String.valueOf(e.getMessage()).replaceAll("(?s)^INTERNAL.*?\n\n|\n.*", "");
      throw new UnreadableException(UnreadableException.NOWHERE, reason);
    }
    JSError error = compiler.getErrors().get(0);
    int offset =
        error.getLineno() < 1
            ? UnreadableException.NOWHERE
            : script.lines().offsetOf(error.getLineno() - 1, Math.max(0, error.getCharno()));
    throw new UnreadableException(offset, error.getDescription());
  }

  private static CompilerOptions options(boolean optimize, boolean es5, boolean map) {
    CompilerOptions options = new CompilerOptions();
    if (optimize) {
      CompilationLevel.SIMPLE_OPTIMIZATIONS.setOptionsForCompilationLevel(options);
      // Naming the members of `arguments` would change the function's length.
      options.setOptimizeArgumentsArray(false);
    }
    options.setLanguageIn(LanguageMode.UNSTABLE);
    options.setLanguageOut(es5 ? LanguageMode.ECMASCRIPT5 : LanguageMode.NO_TRANSPILE);
    // Our own renamer runs afterwards: it gives like names in every module, which compress better.
    options.setRenamingPolicy(VariableRenamingPolicy.OFF, PropertyRenamingPolicy.OFF);
    options.setStrictModeInput(false);
    options.setEmitUseStrict(false);
    options.setAssumeGettersArePure(false);
    options.setClosurePass(false);
    options.setRewritePolyfills(false);
    options.setParseJsDocDocumentation(Config.JsDocParsing.TYPES_ONLY);
    options.setWarningLevel(DiagnosticGroups.ES5_STRICT, CheckLevel.OFF);
    options.setWarningLevel(DiagnosticGroups.CHECK_VARIABLES, CheckLevel.OFF);
    options.setWarningLevel(DiagnosticGroups.UNDEFINED_VARIABLES, CheckLevel.OFF);
    if (map) {
      // Nothing is written there: naming a path is how a map is asked for.
      options.setSourceMapOutputPath(NAME + ".map");
    }
    return options;
  }

  /** From the result to the script. A map must have been asked for. */
  SourceMap map() {
    StringBuilder json = new StringBuilder();
    try {
      compiler.getSourceMap().appendTo(json, NAME);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return SourceMap.parse(Source.of(NAME, json.toString()));
  }

  List<String> libraries() {
    return List.copyOf(compiler.libraries);
  }
}
