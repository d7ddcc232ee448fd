package org.cjsify.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.cache.Cache;
import org.cjsify.graph.Graph;
import org.cjsify.graph.Walk;
import org.cjsify.link.ImportCheck;
import org.cjsify.link.Linked;
import org.cjsify.link.Linker;
import org.cjsify.option.Option;
import org.cjsify.output.OutputException;
import org.cjsify.output.OutputFile;
import org.cjsify.output.OutputGroup;
import org.cjsify.report.Report;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Rope;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/** A target that is one bundle: walk, check, link, write. */
final class BundleBuilder extends TargetBuilder implements ImportCheck.Sources {
  /** Whether the last walk was a watch's and came to its end, so that hints build on it. */
  private boolean takesHints;

  BundleBuilder(Plan plan, Cache cache) {
    super(plan, cache);
  }

  @Override
  void make(Entries from, BuildRun run, BuildResult result) {
    Graph graph = walk(from, run, result);
    if (!result.hasError() && !plan.isListing()) {
      report(ImportCheck.check(graph, this), result);
    }
    saveCache(run, result);
    if (result.hasError()) {
      return;
    }
    if (plan.isListing()) {
      list(graph, run, result);
    } else {
      deliver(graph, Linker.link(graph, plan.linkOptions()), run, result);
    }
  }

  private Graph walk(Entries from, BuildRun run, BuildResult result) {
    Set<Path> hints = takesHints ? run.changed : null;
    takesHints = false;
    boolean slow = plan.isOn(Option.COMPRESS) || plan.lowersToEs5();
    Progress progress = slow && run.progress != null ? new Progress(run.progress) : null;
    walker.onCompiling(progress);
    Walk walk = walker.walk(from.entryPoints(), from.additional, hints);
    if (progress != null) {
      progress.finish();
    }
    takesHints = run.mode == BuildRun.Mode.WATCH;
    footprint = walk.footprint();
    result.files.addAll(Listings.files(walk.graph()));
    for (String name : walk.built()) {
      if (!BuiltIns.isName(name)) {
        result.compiled.add(name);
      }
    }
    report(walk.graph().diagnostics(), result);
    return walk.graph();
  }

  private void report(List<Diagnostic> diagnostics, BuildResult result) {
    for (Diagnostic diagnostic : diagnostics) {
      result.diagnostics.add(plan.message(diagnostic));
    }
  }

  private void list(Graph graph, BuildRun run, BuildResult result) {
    String wanted = plan.settings.text(Option.WHY);
    List<String> names = wanted == null ? Listings.dependencies(graph) : why(graph, wanted);
    if (names.isEmpty()) {
      result.diagnostics.add(Diagnostic.error(wanted, "not in the bundle"));
    } else {
      result.code = Listings.lines(names);
      print(result.code, run, result);
    }
  }

  /** Takes a path from the working folder, or a name as the listings print it. */
  private List<String> why(Graph graph, String wanted) {
    List<String> candidates = new ArrayList<>();
    for (Path path :
        List.of(
            plan.resolve(Option.WHY, wanted),
            plan.root.resolve("./" + wanted).normalize(),
            plan.root.resolve("node_modules/" + wanted).normalize())) {
      String name = walker.nameOf(path);
      if (name != null) {
        candidates.add(name);
      }
    }
    candidates.add(wanted);
    candidates.add("node:" + wanted);
    for (String name : candidates) {
      List<String> chain = Listings.chain(graph, name);
      if (!chain.isEmpty()) {
        return chain;
      }
    }
    return List.of();
  }

  /** The stage after the link: all that joins the group is replaced together, or not at all. */
  private void deliver(Graph graph, Linked linked, BuildRun run, BuildResult result) {
    if (run.mode != BuildRun.Mode.IN_MEMORY) {
      OutputGroup group = new OutputGroup(run.scratch());
      add(group, "the bundle", plan.output, linked.code(), run, result);
      add(group, "the source map", plan.mapFile(plan.output), linked.map(), run, result);
      Path report = plan.path(Option.ANALYZE);
      if (report != null) {
        add(group, "the report", report, analyze(graph, linked, report), run, result);
      }
      if (!result.hasError()) {
        write(group, linked.code(), run, result);
      }
    }
    if (!result.hasError()) {
      result.code = linked.code();
      result.map = linked.map();
    }
  }

  private Rope analyze(Graph graph, Linked linked, Path file) {
    String name = plan.output == null ? null : String.valueOf(plan.output.getFileName());
    Report report = new Report(graph, linked, name, walker::source);
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".json")
        ? report.data()
        : report.page();
  }

  private void add(
      OutputGroup group,
      String role,
      @Nullable Path path,
      @Nullable Rope content,
      BuildRun run,
      BuildResult result) {
    if (path == null || content == null) {
      return;
    }
    OutputFile file = new OutputFile(path);
    String name = plan.options.name;
    Diagnostic refusal = refusal(file, name.isEmpty() ? role : role + " of \"" + name + "\"", run);
    if (refusal == null) {
      group.add(file, content);
    } else {
      result.diagnostics.add(refusal);
    }
  }

  private void write(OutputGroup group, Rope code, BuildRun run, BuildResult result) {
    try {
      group.stage();
      if (plan.output == null) {
        print(code, run, result);
      }
      if (!result.hasError()) {
        group.commit();
        for (OutputFile file : group.files()) {
          wrote(file, result);
        }
      }
    } catch (OutputException e) {
      result.diagnostics.add(message(e));
    }
  }

  @Override
  boolean hasRead(Path file) {
    return footprint != null && footprint.isInput(file);
  }

  @Override
  public @Nullable Source read(String name) {
    return walker.source(name);
  }
}
