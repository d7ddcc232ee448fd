package org.cjsify.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cjsify.fs.PathText;
import org.cjsify.fs.RealPaths;
import org.cjsify.link.StandaloneCompiler;
import org.cjsify.output.OutputException;
import org.cjsify.output.OutputFile;
import org.cjsify.output.OutputGroup;
import org.cjsify.output.Scratch;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Rope;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/** One file of a directory build, on its way to its outputs. */
final class FileJob {
  final Path file;
  final Path real;
  final String name;
  final Path output;

  private final TargetBuilder target;
  private final FileCompiler compiler;
  private final boolean watched;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<OutputFile> written = new ArrayList<>();
  private final List<Path> read = new ArrayList<>();
  private final String owner;
  private final OutputFile codeFile;
  private final @Nullable OutputFile mapFile;
  private boolean upToDate;
  private boolean withheld;
  private boolean compiled;

  FileJob(TargetBuilder target, FileCompiler compiler, Path file, Path folder, boolean watched) {
    this.target = target;
    this.compiler = compiler;
    this.watched = watched;
    this.file = file;
    this.name = PathText.relative(target.plan.root, file);
    String outputName = StandaloneCompiler.outputName(name, target.handlers.forFile(name));
    this.output = folder.resolve(outputName);
    this.real = RealPaths.of(file);
    this.owner = "the output of " + target.plan.show(file);
    this.codeFile = new OutputFile(output);
    Path map = target.plan.mapFile(output);
    this.mapFile = map == null ? null : new OutputFile(map);
  }

  /** Readies a job that is done for another build, and tells whether its outputs still hold. */
  boolean staysUpToDate() {
    diagnostics.clear();
    written.clear();
    compiled = false;
    upToDate = target.stamps.followsAll(read) && output.toFile().exists();
    return upToDate;
  }

  /** Checks the file, but writes nothing. */
  void withhold() {
    withheld = true;
  }

  void reserve(BuildRun run) {
    reserve(codeFile, run);
    if (mapFile != null && diagnostics.isEmpty()) {
      reserve(mapFile, run);
    }
  }

  private void reserve(OutputFile place, BuildRun run) {
    Diagnostic refusal = target.refusal(place, owner, run);
    if (refusal != null) {
      diagnostics.add(refusal);
      withheld = true;
    }
  }

  void run(Scratch scratch) {
    if (upToDate) {
      return;
    }
    try {
      FileCompiler.Compiled made = compiler.compile(file, output, watched ? read : null);
      compiled = !made.cached();
      for (Diagnostic warning : made.warnings()) {
        diagnostics.add(target.plan.message(warning));
      }
      if (!withheld) {
        write(made, scratch);
      }
    } catch (SourceException e) {
      diagnostics.add(target.plan.message(e.diagnostic()));
    } catch (OutputException e) {
      diagnostics.add(target.message(e));
    } catch (RuntimeException | StackOverflowError e) {
      diagnostics.add(target.plan.error(file, TargetBuilder.internalError(e)));
    }
  }

  private void write(FileCompiler.Compiled made, Scratch scratch) throws OutputException {
    OutputGroup group = new OutputGroup(scratch);
    group.add(codeFile, made.code());
    Rope map = made.map();
    if (mapFile != null && map != null) {
      group.add(mapFile, map);
    }
    group.stage();
    group.commit();
    written.addAll(group.files());
  }

  /** Adds what happened to the result, and tells whether the outputs are now up to date. */
  boolean report(BuildResult result) {
    if (compiled) {
      result.compiled.add(name);
    }
    for (OutputFile outputFile : written) {
      target.wrote(outputFile, result);
    }
    result.diagnostics.addAll(diagnostics);
    return !withheld && (upToDate || !written.isEmpty());
  }
}
