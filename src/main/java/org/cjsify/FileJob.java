package org.cjsify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
  final String name;
  final Path output;

  private final TargetBuilder target;
  private final FileCompiler compiler;
  private final boolean watched;
  private final List<Message> diagnostics = new ArrayList<>();
  private final List<OutputFile> written = new ArrayList<>();
  private final List<Path> read = new ArrayList<>();
  private @Nullable OutputFile codeFile;
  private @Nullable OutputFile mapFile;
  private boolean upToDate;
  private boolean withheld;
  private boolean compiled;

  FileJob(TargetBuilder target, FileCompiler compiler, Path file, Path folder, boolean watched) {
    this.target = target;
    this.compiler = compiler;
    this.watched = watched;
    this.file = file;
    this.name = Names.relative(target.plan.root, file);
    String outputName = StandaloneCompiler.outputName(name, target.handlers.forFile(name));
    this.output = folder.resolve(outputName);
  }

  /** Leaves the outputs of the last build alone, if none of what it read has changed. */
  void keepIfUntouched(FileJob earlier, Set<Path> changed) {
    for (Path input : earlier.read) {
      for (Path path = input; path != null; path = path.getParent()) {
        if (changed.contains(path)) {
          return;
        }
      }
    }
    upToDate = output.toFile().exists();
    if (upToDate) {
      read.addAll(earlier.read);
    }
  }

  /** Checks the file, but writes nothing. */
  void withhold() {
    withheld = true;
  }

  void reserve(Round round) {
    String owner = "the output of " + target.plan.show(file);
    codeFile = reserve(output, owner, round);
    Path map = target.plan.mapFile(output);
    mapFile = map == null || codeFile == null ? null : reserve(map, owner, round);
  }

  private @Nullable OutputFile reserve(Path path, String owner, Round round) {
    OutputFile place = new OutputFile(path);
    Message refusal = target.refusal(place, owner, round);
    if (refusal == null) {
      return place;
    }
    diagnostics.add(refusal);
    withheld = true;
    return null;
  }

  void run(Scratch scratch) {
    if (upToDate) {
      compiler.follow(read);
      return;
    }
    try {
      FileCompiler.Compiled result = compiler.compile(file, output, watched ? read : null);
      compiled = !result.cached();
      for (Diagnostic warning : result.warnings()) {
        diagnostics.add(target.plan.message(warning));
      }
      if (!withheld) {
        write(result, scratch);
      }
    } catch (SourceException e) {
      diagnostics.add(target.plan.message(e.diagnostic()));
    } catch (OutputException e) {
      diagnostics.add(target.message(e));
    } catch (RuntimeException | StackOverflowError e) {
      diagnostics.add(target.plan.error(file, TargetBuilder.internalError(e)));
    }
  }

  private void write(FileCompiler.Compiled result, Scratch scratch) throws OutputException {
    OutputGroup group = new OutputGroup(scratch);
    if (codeFile != null) {
      group.add(codeFile, result.code());
    }
    Rope map = result.map();
    if (mapFile != null && map != null) {
      group.add(mapFile, map);
    }
    group.stage();
    group.commit();
    written.addAll(group.files());
  }

  /** Adds what happened to the result, and tells whether the outputs are now up to date. */
  boolean report(Result.Draft draft) {
    if (compiled) {
      draft.compiled.add(name);
    }
    for (OutputFile outputFile : written) {
      target.wrote(outputFile, draft);
    }
    draft.diagnostics.addAll(diagnostics);
    return upToDate || !written.isEmpty();
  }
}
