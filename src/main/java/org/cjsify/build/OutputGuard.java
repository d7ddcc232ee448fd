package org.cjsify.build;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.cjsify.fs.RealPaths;
import org.cjsify.graph.WalkInputs;
import org.cjsify.output.OutputFile;
import org.cjsify.output.Scratch;
import org.cjsify.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Keeps one target from writing over its own inputs, or two outputs to one place. */
final class OutputGuard {
  /** Every file that this target has written, by the path that it was given and the real one. */
  final Set<Path> written = new HashSet<>();

  /** The real paths of the entries that this build refused to read. They are the user's still. */
  final Set<Path> refusedInputs = new HashSet<>();

  /** The real paths of what this build read outside its walk, such as a site's public files. */
  final Set<Path> otherInputs = new HashSet<>();

  private final TargetBuilder target;
  private final Plan plan;
  private final @Nullable Path configuration;
  private boolean cacheIsInput;

  OutputGuard(TargetBuilder target) {
    this.target = target;
    this.plan = target.plan;
    Path file = plan.options.configuration;
    this.configuration = file == null ? null : RealPaths.of(file);
  }

  /** Reserves the place of an output that {@code owner} describes, or says why it cannot be. */
  @Nullable Diagnostic reserve(OutputFile file, String owner, BuildRun run) {
    if (isInput(file.real())) {
      return plan.error(file.path(), "this output is also an input, and would replace it");
    }
    if (file.isDevice()) {
      return null;
    }
    String other = target.cache.owns(file.real()) ? "the cache" : run.claim(file.real(), owner);
    return other == null
        ? null
        : plan.error(file.path(), other + " and " + owner + " would both be written here");
  }

  /** Starts saving the cache, unless that would replace a file that the build read. */
  void saveCache(BuildRun run, BuildResult result) {
    Path file = plan.cacheFile();
    cacheIsInput = file != null && isInput(file);
    if (file != null && cacheIsInput) {
      run.keepUnsaved(target.cache);
      result.diagnostics.add(plan.error(file, "the cache is also an input, and would replace it"));
    } else if (file != null && !plan.isListing()) {
      run.save(target.cache);
    }
  }

  /** Whether an old output is neither an input by now, nor another's output. */
  boolean mayRemove(Path real, BuildRun run) {
    return !isInput(real) && !target.cache.owns(real) && !run.isClaimed(real);
  }

  boolean maySaveCache() {
    return !cacheIsInput;
  }

  private boolean isInput(Path real) {
    WalkInputs walked = target.staleness.walked;
    return (walked != null && walked.isInput(real))
        || otherInputs.contains(real)
        || refusedInputs.contains(real)
        || target.handlers.watchedFiles().contains(real)
        || real.equals(configuration);
  }

  /** Whether builds write this path, so that a change there calls for no new one. */
  boolean isOwn(Path path) {
    return written.contains(path) || target.cache.owns(path) || Scratch.isTemporary(path);
  }
}
