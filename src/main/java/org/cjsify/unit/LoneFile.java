package org.cjsify.unit;

import java.util.List;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.fs.PathText;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Extensions;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.ModuleStmt;
import org.cjsify.js.ast.Node;
import org.cjsify.js.build.Js;
import org.cjsify.js.lower.Destination;
import org.cjsify.js.minify.Minifier;
import org.cjsify.js.module.Defines;
import org.cjsify.js.module.Edits;
import org.cjsify.js.print.Printer;
import org.cjsify.lang.Handlers;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Lines;
import org.cjsify.source.Slice;
import org.cjsify.source.SourceKind;
import org.cjsify.sourcemap.MapChunk;
import org.cjsify.sourcemap.OffsetMap;
import org.jspecify.annotations.Nullable;

/** A file of a directory build, which is compiled without the modules that it requires. */
public final class LoneFile {
  public static final String SPIDER_CHANNELS = "spider-channels";

  private static final List<String> NODES_PARAMETERS =
      List.of("require", "module", "exports", "__filename", "__dirname");

  private final ParsedFile file;
  private final UnitOptions options;
  private final OutputSpecifiers specifiers;
  private final List<SpecifierSites.Site> sites;
  private final boolean asModule;

  /** Whether it is TypeScript or JSX that was meant to be an ES module, and so needs no loader. */
  private final boolean asWritten;

  private boolean changed;

  /**
   * Parses the file, or throws a {@code SourceException} for its first mistake.
   *
   * @param asModule whether it is a handler's, and goes where Node reads it as an ES module
   */
  public LoneFile(
      UnitInput input, UnitOptions given, OutputSpecifiers specifiers, boolean asModule) {
    this.asModule = asModule;
    asWritten =
        Handlers.isDialect(input.handler()) && (given.esm() || input.kind() == SourceKind.MODULE);
    this.specifiers = specifiers;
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
                input.neighbours(),
                input.query(),
                input.compilerOptions()),
            asModule ? Destination.MODULE_FILE : Destination.FILE);
    changed = file.printed;
    if (asModule && asWritten && file.program.typeScript) {
      new PassedTypes(file).drop();
    }
    // JavaScript is copied as its author wrote it, unless ES modules are asked for.
    sites = input.handler() == null && !given.esm() ? List.of() : SpecifierSites.of(file);
    int[] await = file.parsed.topLevelAwait();
    if (await != null && input.handler() == null && !file.program.module) {
      throw file.error(await[0], await[1], "await is only valid in async functions and modules");
    }
  }

  /**
   * Whether it must become a function with a loader: to be lowered, to bring a built-in module, or
   * to change from one of Node's module systems to the other.
   */
  public boolean needsWrapping() {
    UnitInput input = file.input;
    if (file.parsed.topLevelAwait() != null) {
      return usesSpiderChannels();
    }
    boolean ownModule =
        file.program.module && (input.typeModule() || input.kind() == SourceKind.MODULE);
    if (options.es5() && (asModule || ownModule)) {
      throw file.error(0, 0, "Node reads this file as an ES module, which ES5 has no form for");
    }
    if (asModule) {
      return !runsAsItIs();
    }
    return options.es5()
        || (file.program.module && input.handler() != null)
        || usesSpiderChannels();
  }

  private boolean usesSpiderChannels() {
    for (SpecifierSites.Site site : sites) {
      if (site.text().value().equals(SPIDER_CHANNELS)) {
        return true;
      }
    }
    return false;
  }

  /** Whether Node can run a handler's output as an ES module, with no loader beside it. */
  private boolean runsAsItIs() {
    if (asWritten) {
      Extensions extensions = file.parsed.extensions();
      return extensions == null || !extensions.assignsExports;
    }
    for (SpecifierSites.Site site : sites) {
      String specifier = site.text().value();
      if (BuiltIns.isName(specifier)
          || (site.lacksAttributes()
              && PathText.hasExtension(specifiers.imported(specifier), ".json"))) {
        return false;
      }
    }
    for (String name : NODES_PARAMETERS) {
      if (file.scopes.free(name) != null) {
        return false;
      }
    }
    return file.program.module && !usesSpiderChannels();
  }

  /** The file as a module of a bundle. */
  public ScriptUnit wrapped() {
    return new UnitCompiler(options).compileInPlace(file);
  }

  /**
   * The file as it is, but for its specifiers, defines and any minifying. The result's code is the
   * whole text, and not a function.
   */
  public ScriptUnit unwrapped() {
    Edits edits = new Edits(file.js.bytes(), file.parsed);
    changed |= DefinedReads.replace(file, new Defines(options.defines()), edits);
    respell(edits);
    ByteBuilder out = new ByteBuilder(file.js.bytes().length);
    OffsetMap offsets = options.sourceMap() ? new OffsetMap(file.parsed.tokenCount()) : null;
    if (options.minify()) {
      minify();
      print(Printer.Style.COMPACT, out, offsets);
      out.add('\n');
    } else if (file.printed) {
      print(Printer.Style.ANNOTATED, out, offsets);
    } else {
      edits.apply(out, offsets);
    }
    byte[] code = out.toArray();
    Lines lines = new Lines(code);
    MapChunk map =
        offsets == null ? null : new Mappings(file, options.inlineSources()).encode(lines, offsets);
    return new ScriptUnit(
        Slice.of(code), lines.count() - 1, map, 0, List.of(), Linkage.NONE, file.warnings);
  }

  /** Whether {@link #unwrapped} did more than to copy or minify. */
  public boolean isChanged() {
    return changed;
  }

  private void minify() {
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
  }

  private void print(Printer.Style style, ByteBuilder out, @Nullable OffsetMap offsets) {
    if (file.parsed.hashbangEnd() > 0) {
      out.add(file.js.text(0, file.parsed.hashbangEnd()).stripTrailing()).add('\n');
    }
    if (file.printed && file.program.module && !file.program.importsOrExports()) {
      // Its imports and exports were types, and something must still say that it is a module.
      file.program.body.add(new ModuleStmt.ExportList(List.of(), null));
    }
    Printer.print(file.program, style, out, offsets);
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

  private void respell(Edits edits) {
    for (SpecifierSites.Site site : sites) {
      Literal.Str old = site.text();
      String specifier =
          site.imported() ? specifiers.imported(old.value()) : specifiers.required(old.value());
      if (!specifier.equals(old.value())) {
        Literal.Str now = Node.at(Js.string(specifier), old.start, old.end);
        edits.replace(old.start, old.end).value = now;
        changed = true;
        site.setter().accept(now);
      }
    }
  }
}
