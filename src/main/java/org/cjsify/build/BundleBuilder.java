package org.cjsify.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cjsify.cache.Cache;
import org.cjsify.graph.Graph;
import org.cjsify.link.Linked;
import org.cjsify.link.Linker;
import org.cjsify.link.bind.LinkErrors;
import org.cjsify.option.Option;
import org.cjsify.output.BuiltFile;
import org.cjsify.report.Report;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Rope;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/** A target that is one bundle: walk, check, link, write. */
final class BundleBuilder extends TargetBuilder implements LinkErrors.Sources {
  BundleBuilder(Plan plan, Cache cache) {
    super(plan, cache, plan.newHandlers(), null);
  }

  @Override
  void make(Entries from, BuildRun run, BuildResult result) {
    Graph graph = walk(from.entryPoints(), from.additional, run, result);
    result.files.addAll(Listings.files(graph));
    boolean links = !result.hasError() && !plan.isListing();
    BundleStyles styles =
        links && graph.hasStyles() ? new BundleStyles(plan, graph, walker, run) : null;
    Linker linker = null;
    if (styles != null) {
      report(styles.errors(), result);
    }
    if (links && (styles == null || !styles.areAlone())) {
      linker = new Linker(styles == null ? graph : styles.scripts(), plan.unitOptions().esm());
      for (Diagnostic error : linker.check(this)) {
        result.diagnostics.add(plan.message(GeneratedErrors.located(error, graph, walker)));
      }
    }
    guard.saveCache(run, result);
    if (result.hasError()) {
      return;
    }
    if (links) {
      Linked linked = linker == null ? null : linker.link(plan.linkOptions(handlers));
      deliver(graph, linked, styles, run, result);
    } else {
      list(graph, run, result);
    }
  }

  private void list(Graph graph, BuildRun run, BuildResult result) {
    String wanted = plan.settings.text(Option.WHY);
    List<String> names = wanted == null ? Listings.dependencies(graph) : why(graph, wanted);
    if (names.isEmpty()) {
      result.diagnostics.add(Diagnostic.error(wanted, "not in the bundle"));
    } else {
      printListing(names, run, result);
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

  private void deliver(
      Graph graph,
      @Nullable Linked linked,
      @Nullable BundleStyles styles,
      BuildRun run,
      BuildResult result) {
    List<BuiltFile> files = new ArrayList<>(linked == null ? List.of() : linked.files());
    if (styles != null) {
      files.addAll(styles.files());
    }
    Path report = plan.path(Option.ANALYZE);
    if (report != null && run.mode.writes) {
      Map<String, Integer> scripts = linked == null ? Map.of() : linked.sizes();
      Map<String, Long> styleBytes = styles == null ? Map.of() : styles.sizes();
      Rope content = analyze(graph, new Report.Contents(files, scripts, styleBytes), report);
      files.add(new BuiltFile(plan.outputName(report), content, BuiltFile.Role.REPORT));
    }
    if (!run.mode.writes || write(files, run, result)) {
      result.outputs.addAll(files);
      result.code = files.get(0).content();
      result.styles = BuiltFile.first(files, BuiltFile.Role.STYLESHEET);
      result.map = BuiltFile.first(files, BuiltFile.Role.SOURCE_MAP);
    }
  }

  private Rope analyze(Graph graph, Report.Contents contents, Path file) {
    String name = plan.output == null ? null : String.valueOf(plan.output.getFileName());
    Report report = new Report(graph, contents, name, walker::source);
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".json")
        ? report.data()
        : report.page();
  }

  private boolean write(List<BuiltFile> files, BuildRun run, BuildResult result) {
    FileWrite write = new FileWrite(this, run);
    String ofTarget = plan.options.name.isEmpty() ? "" : " of \"" + plan.options.name + "\"";
    for (BuiltFile file : files) {
      write.add(file, file.role().description + ofTarget);
    }
    write.run();
    return write.report(result);
  }

  @Override
  public @Nullable Source read(String name) {
    return walker.source(name);
  }
}
