package org.cjsify.unit;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.closure.Code;
import org.cjsify.closure.ModuleOptimizer;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Program;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.minify.Minifier;
import org.cjsify.js.print.Printer;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Lines;
import org.cjsify.source.Slice;
import org.cjsify.source.SourceKind;
import org.cjsify.sourcemap.MapChunk;
import org.cjsify.sourcemap.OffsetMap;
import org.cjsify.unit.parts.ModuleBody;
import org.jspecify.annotations.Nullable;

/** Finishes a converted CommonJS module or script, as one function expression. */
final class FunctionCompiler {
  private static final List<String> STRICT = List.of("use strict");

  private final Conversion conversion;
  private final UnitOptions options;
  private final ParsedFile file;
  private final Wrapper wrapper;
  private @Nullable JsonParts jsonParts;

  FunctionCompiler(Conversion conversion) {
    this.conversion = conversion;
    options = conversion.options;
    file = conversion.file;
    wrapper = conversion.wrapper;
  }

  ScriptUnit compile(@Nullable Mappings mappings) {
    Code code = write(mappings != null || options.es5());
    if (options.es5()) {
      code = conversion.lower(new ModuleOptimizer(code, options.minify()));
    } else if (options.compress() && file.kind != SourceKind.JSON) {
      code = new ModuleOptimizer(code, true).compress();
    }
    OffsetMap offsets = code.offsets();
    Lines lines = new Lines(code.text());
    MapChunk map =
        mappings == null || offsets == null
            ? null
            : mappings.encode(jsonParts == null ? lines : null, offsets);
    return new ScriptUnit(
        Slice.of(code.text()),
        lines.count() - 1,
        map,
        conversion.flags,
        conversion.requests.all(),
        jsonParts == null ? linkage() : jsonParts.linkage(code.text().length),
        file.warnings);
  }

  private Linkage linkage() {
    CommonJsExports seen = conversion.seenExports;
    return new Linkage(
        conversion.globalsOf(file.scopes),
        List.of(),
        seen == null ? List.of() : seen.exports(),
        seen == null ? List.of() : seen.stars(),
        List.of(),
        ModuleBody.NONE);
  }

  private Code write(boolean mapped) {
    int size = file.js.bytes().length;
    ByteBuilder out = new ByteBuilder(options.minify() ? size / 2 + 64 : size + (size >> 4) + 128);
    // The printer maps no closing bracket or operator.
    int tokens = file.parsed.tokenCount();
    OffsetMap offsets =
        mapped ? new OffsetMap((options.minify() ? tokens / 4 * 3 : tokens) + 8) : null;
    if (options.minify()) {
      writeMinified(out, offsets);
    } else {
      writeCopy(out, offsets);
    }
    if (offsets != null) {
      offsets.add(out.length(), OffsetMap.UNMAPPED);
    }
    return new Code(out.add('}').toArray(), offsets);
  }

  private void writeCopy(ByteBuilder out, @Nullable OffsetMap map) {
    writeHead(wrapper.parameters.size(), out);
    if (!wrapper.prologue.isEmpty()) {
      // The file's own directive now stands after the prologue, where it has no force.
      Program prologue = new Program(wrapper.prologue);
      prologue.directives = file.scopes.top().strict ? STRICT : List.of();
      Printer.print(prologue, Printer.Style.COMPACT, out, null);
      if (out.at(out.length() - 1) != ';') {
        out.add(';');
      }
    }
    out.add('\n');
    if (file.printed) {
      Printer.print(file.program, Printer.Style.READABLE, out, map);
    } else {
      conversion.edits.apply(out, map);
    }
    if (out.at(out.length() - 1) != '\n') {
      out.add('\n');
    }
  }

  private void writeMinified(ByteBuilder out, @Nullable OffsetMap map) {
    Program program = file.program;
    List<Stmt> body = new ArrayList<>(wrapper.prologue);
    body.addAll(program.body);
    program.body = body;
    Minifier.minify(program, file.scopes);
    List<Binding> parameters = wrapper.parameters;
    int count = parameters.size();
    while (count > 0 && parameters.get(count - 1).uses == 0 && !parameters.get(count - 1).pinned) {
      count--;
    }
    writeHead(count, out);
    jsonParts = file.kind == SourceKind.JSON && !options.es5() ? JsonParts.mark(program) : null;
    if (jsonParts == null) {
      Printer.printAsBody(program, out, map);
    } else {
      Printer.print(program, Printer.Style.COMPACT, out, map, jsonParts.spans);
    }
  }

  private void writeHead(int parameters, ByteBuilder out) {
    out.add("function(");
    for (int i = 0; i < parameters; i++) {
      if (i > 0) {
        out.add(',');
      }
      out.add(wrapper.parameters.get(i).printedName);
    }
    out.add(')').add('{');
  }
}
