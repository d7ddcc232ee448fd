package org.cjsify.unit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.closure.Code;
import org.cjsify.closure.ModuleOptimizer;
import org.cjsify.closure.es5.FunctionMarks;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.minify.Minifier;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Parser;
import org.cjsify.js.print.Printer;
import org.cjsify.js.scope.Binder;
import org.cjsify.js.scope.Scopes;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Slice;
import org.cjsify.source.Source;
import org.cjsify.sourcemap.MapChunk;
import org.cjsify.sourcemap.OffsetMap;
import org.cjsify.unit.parts.Annotations;
import org.cjsify.unit.parts.Cutter;
import org.cjsify.unit.parts.Symbol;
import org.cjsify.unit.parts.SymbolTable;
import org.jspecify.annotations.Nullable;

/** Finishes a converted ES module: lowers and minifies it if asked, and cuts it into parts. */
final class EsModuleCompiler {
  private static final String HEAD = "function(){";
  private static final int PRINTED_TOKEN_BYTES = 4;

  private final Conversion conversion;
  private final UnitOptions options;
  private final ParsedFile file;
  private final SymbolTable symbols;
  private final Exports exports;
  private Program program;
  private Scopes scopes;

  /** From the lowered text, which {@link #program} was parsed from, back to the file's. */
  private @Nullable OffsetMap lowered;

  EsModuleCompiler(Conversion conversion) {
    this.conversion = conversion;
    options = conversion.options;
    file = conversion.file;
    symbols = conversion.symbols;
    exports = new Exports(conversion, options.minify() || options.es5());
    program = file.program;
    scopes = file.scopes;
  }

  ScriptUnit compile(@Nullable Mappings mappings) {
    exports.convert();
    if (options.es5()) {
      lower();
    }
    declareSymbols();
    List<Linkage.Export> exported = new ArrayList<>(exports.passedOn);
    List<Binding> kept = new ArrayList<>();
    for (Map.Entry<String, Binding> each : exports.variables.entrySet()) {
      kept.add(current(each.getValue()));
      exported.add(new Linkage.Export(each.getKey(), current(each.getValue()).symbol));
    }
    if (options.minify()) {
      Minifier.minifyForLinking(program, scopes, kept);
    }
    ByteBuilder out = new ByteBuilder(expectedBytes());
    // About half of TypeScript's tokens are in its types.
    int tokens = file.parsed.tokenCount() / (program.typeScript ? 2 : 1);
    OffsetMap offsets = mappings != null ? new OffsetMap(tokens + 8) : null;

    Cutter cutter = new Cutter(program, scopes, symbols, conversion.edits, text());
    cutter.write(
        exports.defaultHolder == null ? -1 : current(exports.defaultHolder).symbol, out, offsets);
    if (offsets != null && lowered != null) {
      offsets.composeWith(lowered);
    }
    if (file.program.typeScript && !file.input.compilerOptions().verbatimModules()) {
      conversion.imports.flagOnlyPassedOn();
    }
    conversion.globals.addAll(cutter.pinnedNames());
    Linkage linkage =
        new Linkage(
            conversion.globalsOf(scopes),
            symbols.all(),
            exported,
            exports.stars,
            types(),
            cutter.body());
    MapChunk map = mappings == null || offsets == null ? null : mappings.encode(null, offsets);
    return new ScriptUnit(
        Slice.of(out.toArray()),
        0,
        map,
        conversion.flags,
        conversion.requests.all(),
        linkage,
        file.warnings);
  }

  /** Printed code has no comments, which may be most of a file, so its tokens give its size. */
  private int expectedBytes() {
    int size = file.js.bytes().length;
    return text() == Cutter.Text.COPIED
        ? size + (size >> 4) + 128
        : Math.min(size, PRINTED_TOKEN_BYTES * file.parsed.tokenCount()) + 64;
  }

  private Cutter.Text text() {
    if (options.minify()) {
      return Cutter.Text.MINIFIED;
    }
    return options.es5() || file.printed ? Cutter.Text.PRINTED : Cutter.Text.COPIED;
  }

  private List<String> types() {
    List<String> types = new ArrayList<>(file.program.typeExports);
    Collections.sort(types);
    if (file.program.exportsTypeStar) {
      types.add("*");
    }
    return types;
  }

  private void declareSymbols() {
    Binding holder = exports.defaultHolder == null ? null : current(exports.defaultHolder);
    for (Binding binding : scopes.top().bindings) {
      if (binding.symbol < 0) {
        symbols.declare(binding, binding == holder ? Exports.DEFAULT : binding.name);
      }
    }
    Binding passed = file.program.typeScript ? exports.defaultImport : null;
    if (passed != null && symbols.get(passed.symbol).kind() == Symbol.Kind.IMPORT) {
      symbols.addFlags(passed.symbol, Symbol.MAY_BE_TYPE);
      if (holder != null) {
        symbols.addFlags(holder.symbol, Symbol.MAY_BE_TYPE);
      }
    }
    if (lowered == null && !exports.starts.isEmpty()) {
      Set<Integer> annotated = new HashSet<>();
      for (int annotation : file.parsed.noSideEffects()) {
        annotated.add(conversion.edits.tokenFrom(annotation));
      }
      for (Stmt stmt : program.body) {
        Annotations.noSideEffects(
            stmt, requireNonNull(exports.starts.get(stmt)), annotated, symbols);
      }
    }
    if (!file.program.enums.isEmpty()) {
      Annotations.enums(file.program, scopes, symbols);
    }
  }

  /** The binding that has taken the place of one of the file's own, if the code was lowered. */
  private Binding current(Binding binding) {
    Binding again = lowered == null || binding.symbol >= 0 ? null : scopes.topLevel(binding.name);
    return again == null ? binding : again;
  }

  /** Closure Compiler gets the statements as a function, whose imports are free names. */
  private void lower() {
    int[] await = file.parsed.topLevelAwait();
    if (await != null) {
      throw file.error(await[0], await[1], "top-level await cannot be lowered to ES5");
    }
    Program body = new Program(program.body);
    body.directives = List.of("use strict");
    ByteBuilder out = new ByteBuilder(file.js.bytes().length).add(HEAD);
    OffsetMap offsets = new OffsetMap(file.parsed.tokenCount() + 8);
    Printer.printAsBody(body, out, offsets);
    Code input = new Code(out.add('}').toArray(), offsets);
    ModuleOptimizer optimizer = new ModuleOptimizer(input, false).importing(importNames());
    if (exports.defaultHolder != null && !options.minify()) {
      optimizer.namingDefault(exports.defaultHolder.name);
    }
    Code code = conversion.lower(optimizer);
    byte[] text = code.text().clone();
    for (int at = 0; at == 0 || code.text()[at - 1] != '{'; at++) {
      text[at] = ' ';
    }
    text[text.length - 1] = ' ';
    Source source = Source.decode(file.js.name(), text);
    program = Parser.parseGenerated(source, Goal.MODULE).program();
    program.licences.clear();
    program.licences.addAll(file.program.licences);
    scopes = Binder.bind(source, program);
    lowered = code.offsets();
    FunctionMarks.makePure(program.body);
    for (Binding binding : file.scopes.top().bindings) {
      adopt(binding);
    }
    for (Binding binding : file.scopes.free()) {
      adopt(binding);
    }
  }

  private Set<String> importNames() {
    Set<String> names = new HashSet<>();
    for (Binding binding : file.scopes.top().bindings) {
      if (binding.origin == Binding.Origin.IMPORT) {
        names.add(binding.name);
      }
    }
    return names;
  }

  /** What was a symbol already is a free name of the lowered code. */
  private void adopt(Binding original) {
    Binding free = original.symbol < 0 ? null : scopes.free(original.name);
    if (free != null && free.symbol < 0) {
      free.symbol = original.symbol;
      free.origin = original.origin;
      if (free.origin != Binding.Origin.FREE) {
        free.scope = scopes.top();
        scopes.top().bindings.add(free);
      }
    }
  }
}
