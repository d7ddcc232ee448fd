package org.cjsify.unit;

import org.cjsify.js.module.Defines;
import org.cjsify.js.parse.Parsed;
import org.cjsify.source.Limits;
import org.cjsify.source.SourceKind;
import org.cjsify.task.YoungSpace;

/** Makes the {@link ScriptUnit} of a file. One instance serves any number of threads. */
public final class UnitCompiler {
  private final UnitOptions options;
  private final Defines defines;

  public UnitCompiler(UnitOptions options) {
    this.options = options;
    this.defines = new Defines(options.defines());
  }

  /** Compiles a file, or throws a {@code SourceException} for its first mistake. */
  public ScriptUnit compile(UnitInput input) {
    if (input.bytes().length >= YoungSpace.OUTGROWN_BY_BYTES) {
      YoungSpace.grow();
    }
    ParsedFile file = new ParsedFile(input).asModuleIfItMustBe().withCreatedRequires();
    boolean largeData =
        file.kind == SourceKind.JSON && input.bytes().length >= Limits.LARGE_DATA_BYTES;
    return largeData ? new UnitCompiler(options.verbatim()).compile(file) : compile(file);
  }

  private ScriptUnit compile(ParsedFile file) {
    Parsed.Sloppy sloppy = options.esm() && !file.program.module ? file.sloppy() : null;
    if (sloppy != null) {
      String message = sloppy.what() + " needs sloppy mode, which an ES module cannot have";
      throw file.error(
          sloppy.start(), sloppy.end(), message + (options.site() ? "" : "; use --format umd"));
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
    Mappings mappings = mapped ? new Mappings(file, options.inlineSources()) : null;
    try {
      if (mappings != null) {
        mappings.startIfLarge();
      }
      return file.program.module
          ? new EsModuleCompiler(conversion).compile(mappings)
          : new FunctionCompiler(conversion).compile(mappings);
    } finally {
      if (mappings != null) {
        mappings.await();
      }
    }
  }
}
