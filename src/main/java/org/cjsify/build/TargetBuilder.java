package org.cjsify.build;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.cjsify.cache.Cache;
import org.cjsify.fs.Disk;
import org.cjsify.graph.DirectoryCompiler;
import org.cjsify.graph.EntryPoint;
import org.cjsify.graph.Graph;
import org.cjsify.graph.Surroundings;
import org.cjsify.graph.Walk;
import org.cjsify.graph.Walker;
import org.cjsify.lang.Handlers;
import org.cjsify.option.Option;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Limits;
import org.cjsify.source.Rope;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/** Builds one target again and again. A subclass says what becomes of the walk's graph. */
abstract class TargetBuilder implements AutoCloseable {
  final Plan plan;
  final Cache cache;
  final Handlers handlers;
  final Walker walker;
  final Staleness staleness;
  final OutputGuard guard;

  /** Whether the last walk was a watch's and came to its end, so that hints build on it. */
  private boolean takesHints;

  /** {@code directory} is null for a target that links its modules. */
  TargetBuilder(Plan plan, Cache cache, Handlers handlers, @Nullable DirectoryCompiler directory) {
    this.plan = plan;
    this.cache = cache;
    this.handlers = handlers;

    this.walker = new Walker(plan.walkOptions(handlers), cache, directory);
    this.staleness = new Staleness(this);
    this.guard = new OutputGuard(this);
  }

  /** Makes the outputs from these entries. A mistake of the user's goes into {@code result}. */
  abstract void make(Entries from, BuildRun run, BuildResult result);

  final BuildResult build(BuildRun run, List<Diagnostic> warnings) {
    long started = System.nanoTime();
    BuildResult result = new BuildResult(plan.options);
    Path output = plan.site != null ? plan.site : plan.outDir != null ? plan.outDir : plan.output;
    result.output = output == null ? null : Path.of(plan.show(output));
    result.site = run.mode.watches && plan.settings.isSite() ? SiteLayout.of(plan) : null;
    result.diagnostics.addAll(warnings);
    try {
      listAndMake(run, result);
    } catch (SourceException e) {
      result.diagnostics.add(plan.message(e.diagnostic()));
    } catch (OutOfMemoryError e) {
      result.diagnostics.add(Diagnostic.error(null, Limits.outOfMemory()));
    } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
      result.diagnostics.add(Diagnostic.error(null, internalError(e)));
    }
    result.nanoseconds = System.nanoTime() - started;
    return result;
  }

  private void listAndMake(BuildRun run, BuildResult result) {
    staleness.beginBuild(run);
    if (!Disk.isFolder(plan.root)) {
      staleness.followMissingRoot();
      result.diagnostics.add(plan.error(plan.root, "the root is not a folder"));
      return;
    }
    handlers.beginBuild();
    try {
      if (run.mode.watches) {
        staleness.followSetUp();
      }
      Entries listed = listEntries();
      staleness.follow(listed, run);
      result.diagnostics.addAll(listed.diagnostics);
      make(listed, run, result);
    } finally {
      handlers.endBuild();
    }
  }

  final Entries listEntries() {
    return new Entries(plan, walker, cache, handlers.extensions(), guard.written);
  }

  /** Finds and compiles the modules, and adds to {@code result} what that took and found. */
  final Graph walk(
      List<EntryPoint> entries, List<Path> additional, BuildRun run, BuildResult result) {
    Set<Path> hints = takesHints ? run.changed : null;
    takesHints = false;
    boolean slow = plan.isOn(Option.COMPRESS) || plan.lowersToEs5();
    Progress progress = slow && run.progress != null ? new Progress(run.progress) : null;
    Surroundings around = new Surroundings(run.services, progress, run.mode.watches);
    Walk walk = walker.walk(entries, additional, hints, around);
    if (progress != null) {
      progress.finish();
    }
    takesHints = run.mode.watches;
    staleness.follow(walk);
    result.replayed = walk.footprint() == null;
    result.compiled.addAll(walk.built());
    report(walk.graph().diagnostics(), result);
    return walk.graph();
  }

  /** Adds diagnostics whose files are named from the root. */
  final void report(List<Diagnostic> diagnostics, BuildResult result) {
    for (Diagnostic diagnostic : diagnostics) {
      result.diagnostics.add(plan.message(diagnostic));
    }
  }

  /** Makes a list of names the result of the build. */
  static void printListing(List<String> names, BuildRun run, BuildResult result) {
    Rope text = Listings.lines(names);
    result.shown = List.of(new BuiltFile("", text, BuiltFile.Role.REPORT));
    run.print(text, result.diagnostics);
  }

  private static String internalError(Throwable fault) {
    StackTraceElement[] trace = fault.getStackTrace();
    String where =
        trace.length == 0
            ? ""
            : ", in " + trace[0].getFileName() + " line " + trace[0].getLineNumber();
    String what = fault.getMessage() == null ? "" : ": " + fault.getMessage();
    return "a fault in cjsify itself (" + fault.getClass().getSimpleName() + where + ")" + what;
  }

  @Override
  public final void close() {
    handlers.close();
  }
}
