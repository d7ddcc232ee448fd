package org.cjsify.build;

import java.util.ArrayList;
import java.util.List;
import org.cjsify.output.BuiltFile;
import org.cjsify.output.OutputException;
import org.cjsify.output.OutputFile;
import org.cjsify.output.OutputGroup;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Rope;
import org.jspecify.annotations.Nullable;

/**
 * The writing of built files that belong together, such as a script and its map: all are replaced,
 * or none is. Any thread may {@link #run} it; the build's own thread does the rest.
 */
final class FileWrite implements Runnable {
  private final Plan plan;
  private final OutputGuard guard;
  private final BuildRun run;
  private final OutputGroup group;
  private final List<Diagnostic> errors = new ArrayList<>(0);
  private @Nullable Rope printed;
  private boolean written;

  FileWrite(TargetBuilder target, BuildRun run) {
    this.plan = target.plan;
    this.guard = target.guard;
    this.run = run;
    this.group = new OutputGroup(run.scratch());
  }

  /** Reserves a file's place for what {@code owner} describes, and tells whether it was free. */
  boolean add(BuiltFile built, String owner) {
    if (built.name().isEmpty()) {
      printed = built.role() == BuiltFile.Role.SOURCE_MAP ? printed : built.content();
      return true;
    }
    OutputFile file = new OutputFile(plan.outputPath(built.name()));
    Diagnostic refusal = guard.reserve(file, owner, run);
    if (refusal == null) {
      group.add(file, built);
    } else {
      errors.add(refusal);
    }
    return refusal == null;
  }

  /** Reserves the place of a file that is there already. */
  void keep(BuiltFile built, String owner) {
    Diagnostic refusal = guard.reserve(new OutputFile(plan.outputPath(built.name())), owner, run);
    if (refusal != null) {
      errors.add(refusal);
    }
  }

  /** Writes the files, unless the place of one was refused. */
  @Override
  public void run() {
    if (!errors.isEmpty()) {
      return;
    }
    try {
      group.stage();
      if (printed != null) {
        run.print(printed, errors);
      }
      if (errors.isEmpty()) {
        group.commit();
        written = true;
      }
    } catch (OutputException e) {
      errors.add(plan.error(e.path(), String.valueOf(e.getMessage())));
    }
  }

  /** Counts the files as written, unless the place of one was refused. They must be there. */
  void skip() {
    written = errors.isEmpty();
  }

  /** Adds what happened to the result, and tells whether the files were written. */
  boolean report(BuildResult result) {
    result.diagnostics.addAll(errors);
    if (written) {
      for (OutputFile file : group.files()) {
        guard.written.add(file.path());
        guard.written.add(file.real());
        result.written.add(file.path());
      }
    }
    return written;
  }
}
