package org.cjsify.build;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cjsify.cache.Cache;
import org.cjsify.fs.RealPaths;
import org.cjsify.graph.Footprint;
import org.cjsify.graph.Walker;
import org.cjsify.lang.Handlers;
import org.cjsify.output.OutputException;
import org.cjsify.output.OutputFile;
import org.cjsify.output.Scratch;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Limits;
import org.cjsify.source.Rope;
import org.cjsify.source.SourceException;
import org.cjsify.watch.Stamps;
import org.jspecify.annotations.Nullable;

/** Builds one target again and again, and knows between builds what would make it stale. */
abstract class TargetBuilder implements AutoCloseable {
  final Plan plan;
  final Cache cache;
  final Handlers handlers;
  final Walker walker;

  /** Every file that this target has written, by the path that it was given and the real one. */
  final Set<Path> outputs = new HashSet<>();

  /** What the last walk read; null if there was none, or it ended abruptly. */
  @Nullable Footprint footprint;

  /** In a watch, the other files that the last build read. */
  final Stamps stamps = new Stamps();

  private final @Nullable Path configuration;
  private @Nullable Entries entries;

  /** The real paths of the folders that the entries' globs list; null until worked out. */
  private @Nullable Set<Path> globFolders;

  private boolean cacheIsInput;
  private boolean stale = true;

  /** Throws {@link SourceException} if a handler cannot be loaded. */
  TargetBuilder(Plan plan, Cache cache) {
    this.plan = plan;
    this.cache = cache;
    Path file = plan.options.configuration;
    this.configuration = file == null ? null : RealPaths.of(file);
    this.handlers = plan.newHandlers();
    this.walker = new Walker(plan.walkOptions(handlers), cache);
  }

  /** Makes the outputs from these entries. A mistake of the user's goes into {@code result}. */
  abstract void make(Entries from, BuildRun run, BuildResult result);

  /** Whether the last build read the file at this real path. */
  abstract boolean hasRead(Path file);

  final BuildResult build(BuildRun run, List<Diagnostic> warnings) {
    long started = System.nanoTime();
    BuildResult result = new BuildResult(plan.options);
    Path output = plan.outDir == null ? plan.output : plan.outDir;
    result.output = output == null ? null : Path.of(plan.show(output));
    result.diagnostics.addAll(warnings);
    // What a watch has noticed must still reach the files if this build stays in memory.
    stale &= run.mode != BuildRun.Mode.WATCH;
    globFolders = null;
    try {
      listAndMake(run, result);
    } catch (SourceException e) {
      result.diagnostics.add(plan.message(e.diagnostic()));
    } catch (OutOfMemoryError e) {
      result.diagnostics.add(Diagnostic.error(null, Limits.OUT_OF_MEMORY));
    } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
      result.diagnostics.add(Diagnostic.error(null, internalError(e)));
    }
    result.nanoseconds = System.nanoTime() - started;
    return result;
  }

  private void listAndMake(BuildRun run, BuildResult result) {
    boolean watched = run.mode == BuildRun.Mode.WATCH;
    if (watched && run.changed != null) {
      stamps.forget(run.changed);
    } else if (watched) {
      stamps.clear();
    }
    if (!Files.isDirectory(plan.root)) {
      footprint = null;
      entries = null;
      stamps.take(plan.givenRoot);
      result.diagnostics.add(plan.error(plan.root, "the root is not a folder"));
      return;
    }

    handlers.beginBuild();
    try {
      if (watched) {
        followSetUp();
      }
      Entries listed = listEntries();
      entries = listed;
      result.diagnostics.addAll(listed.diagnostics);
      if (watched && listed.manifest != null) {
        stamps.take(listed.manifest);
      }
      make(listed, run, result);
    } finally {
      handlers.endBuild();
    }
  }

  /** Stamped before the build, or a change during it would pass for what the build saw. */
  private void followSetUp() {
    for (Path file : handlers.watchedFiles()) {
      stamps.take(file);
    }
    for (Path file : handlers.missingFiles()) {
      stamps.take(file);
    }
    if (!plan.givenRoot.equals(plan.root)) {
      stamps.take(plan.givenRoot);
    }
  }

  private Entries listEntries() {
    return new Entries(plan, walker, cache, handlers.extensions(), outputs);
  }

  static String internalError(Throwable fault) {
    StackTraceElement[] trace = fault.getStackTrace();
    String where =
        trace.length == 0
            ? ""
            : ", in " + trace[0].getFileName() + " line " + trace[0].getLineNumber();
    String what = fault.getMessage() == null ? "" : ": " + fault.getMessage();
    return "a fault in cjsify itself (" + fault.getClass().getSimpleName() + where + ")" + what;
  }

  /** Starts saving the cache, unless that would replace a file that the build read. */
  final void saveCache(BuildRun run, BuildResult result) {
    Path file = plan.cacheFile();
    cacheIsInput = file != null && isInput(file);
    if (file != null && cacheIsInput) {
      result.diagnostics.add(plan.error(file, "the cache is also an input, and would replace it"));
    } else if (file != null && !plan.isListing()) {
      run.save(cache);
    }
  }

  final boolean maySaveCache() {
    return !cacheIsInput;
  }

  /** Reserves the place of an output that {@code owner} describes, or says why it cannot be. */
  final @Nullable Diagnostic refusal(OutputFile file, String owner, BuildRun run) {
    if (isInput(file.real())) {
      return plan.error(file.path(), "this output is also an input, and would replace it");
    }
    if (file.isDevice()) {
      return null;
    }
    String other = cache.owns(file.real()) ? "the cache" : run.claim(file.real(), owner);
    return other == null
        ? null
        : plan.error(file.path(), other + " and " + owner + " would both be written here");
  }

  private boolean isInput(Path real) {
    return hasRead(real) || handlers.watchedFiles().contains(real) || real.equals(configuration);
  }

  final void wrote(OutputFile file, BuildResult result) {
    outputs.add(file.path());
    outputs.add(file.real());
    result.written.add(file.path());
  }

  /** Writes to the run's stream, if it has one. */
  static void print(Rope text, BuildRun run, BuildResult result) {
    OutputStream out = run.out;
    try {
      if (out != null) {
        text.writeTo(out);
        out.flush();
      }
    } catch (IOException e) {
      String problem = "cannot write to standard output: " + OutputException.reason(e);
      result.diagnostics.add(Diagnostic.error(null, problem));
    }
  }

  final Diagnostic message(OutputException e) {
    return plan.error(e.path(), String.valueOf(e.getMessage()));
  }

  /** Whether a watch has to build this target again. */
  final boolean isStale() {
    return stale;
  }

  final void markStale() {
    stale = true;
  }

  /** Whether {@link #addFolders} might add others than it last did. */
  final boolean hasNewFolders() {
    return globFolders == null;
  }

  /** Adds the folders in which a change could make this target stale. */
  final void addFolders(Set<Path> folders) {
    if (footprint != null) {
      folders.addAll(footprint.folders());
      // The first question builds an index, which a change should not have to wait for.
      footprint.matters(plan.root);
    }
    stamps.addFolders(folders);
    Set<Path> listed = new HashSet<>();
    for (Path folder : entries == null ? Set.<Path>of() : entries.folders()) {
      listed.add(RealPaths.folder(folder));
    }
    globFolders = listed;
    folders.addAll(listed);
  }

  /** The changes that make this target stale, given the paths at which something happened. */
  final Set<Path> select(Set<Path> events) {
    Set<Path> changed = new LinkedHashSet<>();
    boolean nearGlob = false;
    for (Path path : events) {
      if (outputs.contains(path) || cache.owns(path) || Scratch.isTemporary(path)) {
        continue;
      }
      if (stamps.covers(path) || (footprint != null && footprint.matters(path))) {
        changed.add(path);
      } else {
        nearGlob |= globFolders == null || globFolders.contains(path.resolveSibling(""));
      }
    }
    if (nearGlob) {
      changed.addAll(changedMatches());
    }
    stale |= !changed.isEmpty();
    return changed;
  }

  /** The changes that make this target stale, found by looking at the disk. */
  final Set<Path> scan() {
    Set<Path> changed = stamps.changes();
    if (footprint != null) {
      changed.addAll(footprint.changes());
    }
    changed.addAll(changedMatches());
    changed.removeAll(outputs);
    stale |= !changed.isEmpty();
    return changed;
  }

  /** The files that globs and folders have gained or lost since they were last listed. */
  private Set<Path> changedMatches() {
    Entries before = entries;
    if (before == null || before.folders().isEmpty()) {
      return Set.of();
    }
    Entries now = listEntries();
    entries = now;
    if (!now.folders().equals(before.folders())) {
      globFolders = null;
    }
    return now.differenceFrom(before);
  }

  @Override
  public final void close() {
    handlers.close();
  }
}
