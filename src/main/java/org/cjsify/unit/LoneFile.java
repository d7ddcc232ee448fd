package org.cjsify.unit;

import java.util.List;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.fs.PathText;
import org.cjsify.js.ast.Binding;
import org.cjsify.js.ast.Literal;
import org.cjsify.js.ast.Node;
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
  public static final String SPIDER_CHANNELS = "spider-channels";

  private static final List<String> NODES_PARAMETERS =
      List.of("require", "module", "exports", "__filename", "__dirname");

  private final ParsedFile file;
  private final UnitOptions options;
  private final OutputSpecifiers specifiers;
  private final List<SpecifierSites.Site> sites;
  private boolean readsDefines;

  /** Parses the file, or throws a {@code SourceException} for its first mistake. */
  public LoneFile(UnitInput input, UnitOptions given, OutputSpecifiers specifiers) {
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
                input.neighbours()));
    // JavaScript is copied as its author wrote it.
    sites = input.handler() == null ? List.of() : SpecifierSites.of(file);
    int[] await = file.parsed.topLevelAwait();
    if (await != null && input.handler() == null && !file.program.module) {
      throw file.error(await[0], await[1], "await is only valid in async functions and modules");
    }
  }

  /**
   * Whether it must become a function with a loader: to be lowered, to bring a built-in module, or
   * to change from one of Node's module systems to the other.
   *
   * @param asModule whether a handler's output goes where Node reads {@code .js} as an ES module
   */
  public boolean needsWrapping(boolean asModule) {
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
    readsDefines = DefinedReads.replace(file, new Defines(options.defines()), edits);
    respell(edits);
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

  private void respell(Edits edits) {
    for (SpecifierSites.Site site : sites) {
      Literal.Str old = site.text();
      String specifier =
          site.imported() ? specifiers.imported(old.value()) : specifiers.required(old.value());
      if (!specifier.equals(old.value())) {
        Literal.Str now = Node.at(Js.string(specifier), old.start, old.end);
        edits.replace(old.start, old.end).value = now;
        site.setter().accept(now);
      }
    }
  }
}
