package org.cjsify.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cjsify.cache.Cache;
import org.cjsify.graph.Graph;
import org.cjsify.link.Linked;
import org.cjsify.link.Linker;
import org.cjsify.option.Option;
import org.cjsify.output.BuiltFile;
import org.cjsify.report.Report;
import org.jspecify.annotations.Nullable;

/** A target that is one bundle: walk, check, link, write. */
final class BundleBuilder extends LinkingBuilder {
  BundleBuilder(Plan plan, Cache cache) {
    super(plan, cache);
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
      reportLinkErrors(linker.check(this), graph, result);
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
      files.add(
          analyze(graph, new Report.Contents(files, scripts, styleBytes), plan.output, report));
    }
    if (!run.mode.writes || write(files, run, result)) {
      result.outputs.addAll(files);
      result.code = files.get(0).content();
      result.styles = BuiltFile.first(files, BuiltFile.Role.STYLESHEET);
      result.map = BuiltFile.first(files, BuiltFile.Role.SOURCE_MAP);
    }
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
}
