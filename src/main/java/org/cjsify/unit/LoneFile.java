package org.cjsify.unit;

import java.util.List;
import java.util.function.UnaryOperator;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Expr;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.ast.Rewriter;
import org.cjsify.js.ast.Stmt;
import org.cjsify.js.build.Js;
import org.cjsify.js.minify.Minifier;
import org.cjsify.js.module.Defines;
import org.cjsify.js.module.Edits;
import org.cjsify.js.print.Printer;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Lines;
import org.cjsify.source.Slice;
import org.cjsify.source.SourceKind;
import org.cjsify.sourcemap.MapChunk;
import org.cjsify.sourcemap.OffsetMap;
import org.jspecify.annotations.Nullable;

/** A file of a directory build, which is compiled without the modules that it requires. */
public final class LoneFile {
  private static final List<String> NODES_PARAMETERS =
      List.of("require", "module", "exports", "__filename", "__dirname");

  private final ParsedFile file;
  private final UnitOptions options;
  private boolean readsDefines;

  /** Parses the file, or throws a {@code SourceException} for its first mistake. */
  public LoneFile(UnitInput input, UnitOptions given) {
    options = given.forLoneFile(true);
    // What the source's package.json says of .js files has no bearing on a handler's output.
    boolean typeModule = input.typeModule() && input.handler() == null;
    file =
        new ParsedFile(
            new UnitInput(
                input.name(),
                input.bytes(),
                input.handler(),
                input.inPackage(),
                typeModule,
                input.kind(),
                input.neighbours()));
    int[] await = file.parsed.topLevelAwait();
    if (await != null && input.handler() == null && !file.program.module) {
      throw file.error(await[0], await[1], "await is only valid in async functions and modules");
    }
  }

  /** Whether it must become a function: to be lowered, or to be an ES module that Node requires. */
  public boolean needsWrapping() {
    UnitInput input = file.input;
    if (file.parsed.topLevelAwait() != null) {
      return false;
    }
    if (options.es5()
        && file.program.module
        && (input.typeModule() || input.kind() == SourceKind.MODULE)) {
      throw file.error(0, 0, "Node reads this file as an ES module, which ES5 has no form for");
    }
    return options.es5() || (file.program.module && input.handler() != null);
  }

  /** Whether it calls {@code require} with this specifier. */
  public boolean requires(String specifier) {
    boolean[] found = {false};
    respell(
        null,
        each -> {
          found[0] |= each.equals(specifier);
          return each;
        });
    return found[0];
  }

  /** The file as a module of a bundle. */
  public ScriptUnit wrapped() {
    return new UnitCompiler(options).compileInPlace(file);
  }

  /**
   * The file as it is, but for its specifiers, defines and any minifying. The result's code is the
   * whole text, and not a function.
   */
  public ScriptUnit unwrapped(UnaryOperator<String> specifiers) {
    Edits edits = new Edits(file.js.bytes(), file.parsed);
    readsDefines = DefinedReads.replace(file, new Defines(options.defines()), edits);
    respell(edits, specifiers);
    ByteBuilder out = new ByteBuilder(file.js.bytes().length);
    OffsetMap offsets = options.sourceMap() ? new OffsetMap(file.parsed.tokenCount()) : null;
    if (options.minify()) {
      minify(out, offsets);
    } else {
      edits.apply(out, offsets);
    }
    byte[] code = out.toArray();
    Lines lines = new Lines(code);
    MapChunk map =
        offsets == null ? null : Mappings.encode(file, lines, offsets, options.inlineSources());
    return new ScriptUnit(
        Slice.of(code), lines.count() - 1, map, 0, List.of(), Linkage.NONE, file.warnings);
  }

  /** Whether {@link #unwrapped} found a defined name to replace. */
  public boolean readsDefines() {
    return readsDefines;
  }

  private void minify(ByteBuilder out, @Nullable OffsetMap offsets) {
    for (String name : NODES_PARAMETERS) {
      Binding own = file.scopes.topLevel(name);
      if (own != null && own.origin == Binding.Origin.VAR) {
        own.origin = Binding.Origin.PARAMETER;
        own.pinned = true;
      }
    }
    if (isPlainScript()) {
      for (Binding global : file.scopes.top().bindings) {
        global.pinned = true;
      }
    }
    Minifier.minify(file.program, file.scopes);
    if (file.parsed.hashbangEnd() > 0) {
      out.add(file.js.text(0, file.parsed.hashbangEnd()).stripTrailing()).add('\n');
    }
    Printer.print(file.program, Printer.Style.COMPACT, out, offsets);
    out.add('\n');
  }

  /** A file with no sign of being a module may be for a page, which sees its top-level names. */
  private boolean isPlainScript() {
    for (String name : NODES_PARAMETERS) {
      if (file.scopes.free(name) != null || file.scopes.topLevel(name) != null) {
        return false;
      }
    }
    return !file.program.module;
  }

  private void respell(@Nullable Edits edits, UnaryOperator<String> specifiers) {
    if (file.input.handler() == null) {
      return;
    }
    Binding require = file.scopes.free("require");
    new Rewriter() {
      @Override
      public Expr expr(Expr expr) {
        if (expr instanceof Expr.ImportCall call && call.request instanceof Literal.Str request) {
          call.request = respelt(request);
        } else if (expr instanceof Expr.Call call
            && call.callee instanceof Expr.Identifier id
            && require != null
            && require.equals(id.binding)
            && !call.arguments.isEmpty()
            && call.arguments.get(0) instanceof Literal.Str request) {
          call.arguments.set(0, respelt(request));
        }
        return super.expr(expr);
      }

      @Override
      public Stmt stmt(Stmt stmt) {
        if (stmt instanceof ModuleStmt.Import declaration) {
          declaration.from = respelt(declaration.from);
        } else if (stmt instanceof ModuleStmt.ExportAll all) {
          all.from = respelt(all.from);
        } else if (stmt instanceof ModuleStmt.ExportList list && list.from != null) {
          list.from = respelt(list.from);
        }
        return super.stmt(stmt);
      }

      private Literal.Str respelt(Literal.Str request) {
        String specifier = specifiers.apply(request.value());
        if (edits == null || specifier.equals(request.value())) {
          return request;
        }
        Literal.Str now = Node.at(Js.string(specifier), request.start, request.end);
        edits.replace(request.start, request.end).value = now;
        return now;
      }
    }.stmts(file.program.body);
  }
}
