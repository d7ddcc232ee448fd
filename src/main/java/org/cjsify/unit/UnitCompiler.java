package org.cjsify.unit;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.builtin.Es5Libraries;
import org.cjsify.closure.Code;
import org.cjsify.closure.ModuleOptimizer;
import org.cjsify.closure.UnreadableException;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.minify.Minifier;
import org.cjsify.js.module.Defines;
import org.cjsify.js.print.Printer;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Limits;
import org.cjsify.source.Lines;
import org.cjsify.source.Slice;
import org.cjsify.source.SourceKind;
import org.cjsify.sourcemap.MapChunk;
import org.cjsify.sourcemap.OffsetMap;
import org.jspecify.annotations.Nullable;

/** Makes the {@link ScriptUnit} of a file. One instance serves any number of threads. */
public final class UnitCompiler {
  private static final List<String> STRICT = List.of("use strict");

  private final UnitOptions options;
  private final Defines defines;

  public UnitCompiler(UnitOptions options) {
    this.options = options;
    this.defines = new Defines(options.defines());
  }

  /** Compiles a file, or throws a {@code SourceException} for its first mistake. */
  public ScriptUnit compile(UnitInput input) {
    ParsedFile file = new ParsedFile(input).withCreatedRequires();
    boolean largeData =
        file.kind == SourceKind.JSON && input.bytes().length >= Limits.LARGE_DATA_BYTES;
    return largeData ? new UnitCompiler(options.verbatim()).compile(file) : compile(file);
  }

  private ScriptUnit compile(ParsedFile file) {
    int[] await = file.parsed.topLevelAwait();
    if (await != null) {
      throw file.error(
          await[0], await[1], "top-level await cannot be bundled; move it into an async function");
    }
    Conversion conversion = new Conversion(file, options);
    if (file.kind == SourceKind.SCRIPT) {
      // A script sees the page's own process, so only what was defined on purpose is replaced.
      DefinedReads.replace(
          file, new Defines(options.forLoneFile(false).defines()), conversion.edits);
      conversion.script();
    } else {
      conversion.module(defines, true);
    }
    return finish(conversion);
  }

  /** Compiles a file that keeps a place of its own on disk, and so its real {@code __dirname}. */
  ScriptUnit compileInPlace(ParsedFile file) {
    Conversion conversion = new Conversion(file, options);
    conversion.module(defines, false);
    return finish(conversion);
  }

  private ScriptUnit finish(Conversion conversion) {
    ParsedFile file = conversion.file;
    boolean mapped = options.sourceMap() && (options.npmSourceMaps() || !file.input.inPackage());
    Code code = write(conversion, mapped || options.es5());
    if (options.es5()) {
      code = lower(conversion, code);
    } else if (options.compress() && file.kind != SourceKind.JSON) {
      code = new ModuleOptimizer(code, true).compress();
    }
    OffsetMap offsets = mapped ? code.offsets() : null;
    MapChunk map =
        offsets == null
            ? null
            : Mappings.encode(file, new Lines(code.text()), offsets, options.inlineSources());
    return new ScriptUnit(
        Slice.of(code.text()),
        Lines.breaksIn(code.text()),
        map,
        conversion.flags,
        conversion.requests.all(),
        conversion.linkage,
        file.warnings);
  }

  private Code write(Conversion conversion, boolean mapped) {
    ParsedFile file = conversion.file;
    int size = file.js.bytes().length;
    ByteBuilder out = new ByteBuilder(options.minify() ? size / 2 + 64 : size + (size >> 4) + 128);
    OffsetMap offsets = mapped ? new OffsetMap(file.parsed.tokenCount() + 8) : null;
    if (options.minify()) {
      writeMinified(conversion, out, offsets);
    } else {
      writeCopy(conversion, out, offsets);
    }
    if (offsets != null) {
      offsets.add(out.length(), OffsetMap.UNMAPPED);
    }
    return new Code(out.add('}').toArray(), offsets);
  }

  private Code lower(Conversion conversion, Code code) {
    ParsedFile file = conversion.file;
    ModuleOptimizer optimizer = new ModuleOptimizer(code, options.minify());
    try {
      Code lowered = optimizer.lower(options.compress() && file.kind != SourceKind.JSON);
      for (String library : optimizer.libraries()) {
        conversion.requests.add(
            Es5Libraries.module(library), Request.Kind.GLOBAL, false, new Stmt.Empty());
      }
      return lowered;
    } catch (UnreadableException e) {
      String message = "Closure Compiler cannot lower this to ES5: " + e.getMessage();
      throw file.error(e.offset(), e.offset() + 1, message);
    }
  }

  private static void writeCopy(Conversion conversion, ByteBuilder out, @Nullable OffsetMap map) {
    Wrapper wrapper = conversion.wrapper;
    writeHead(conversion, wrapper.parameters.size(), out);
    if (!wrapper.prologue.isEmpty()) {
      // The file's own directive now stands after the prologue, where it has no force.
      Program prologue = new Program(wrapper.prologue);
      prologue.directives = conversion.file.scopes.top().strict ? STRICT : List.of();
      Printer.print(prologue, Printer.Style.COMPACT, out, null);
      endStatement(out);
    }
    out.add('\n');
    if (conversion.file.printed) {
      Printer.print(conversion.file.program, Printer.Style.READABLE, out, map);
    } else {
      conversion.edits.apply(out, map);
    }
    if (out.at(out.length() - 1) != '\n') {
      out.add('\n');
    }
  }

  private static void endStatement(ByteBuilder out) {
    if (out.at(out.length() - 1) != ';') {
      out.add(';');
    }
  }

  private static void writeMinified(
      Conversion conversion, ByteBuilder out, @Nullable OffsetMap map) {
    ParsedFile file = conversion.file;
    Program program = file.program;
    List<Stmt> body = new ArrayList<>(conversion.wrapper.prologue);
    body.addAll(program.body);
    program.body = body;
    if (program.module) {
      program.directives = STRICT;
    }
    Minifier.minify(program, file.scopes);
    List<Binding> parameters = conversion.wrapper.parameters;
    int count = parameters.size();
    while (count > 0 && parameters.get(count - 1).uses == 0 && !parameters.get(count - 1).pinned) {
      count--;
    }
    writeHead(conversion, count, out);
    Printer.printAsBody(program, out, map);
  }

  private static void writeHead(Conversion conversion, int parameters, ByteBuilder out) {
    out.add(conversion.file.program.module ? "function*(" : "function(");
    for (int i = 0; i < parameters; i++) {
      if (i > 0) {
        out.add(',');
      }
      out.add(conversion.wrapper.parameters.get(i).printedName);
    }
    out.add(')').add('{');
  }
}
