package org.cjsify.build;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cjsify.cache.Cache;
import org.cjsify.fs.Digest;
import org.cjsify.graph.Graph;
import org.cjsify.link.Linked;
import org.cjsify.link.Linker;
import org.cjsify.link.format.LinkOptions;
import org.cjsify.link.reuse.LinkInputs;
import org.cjsify.link.reuse.Written;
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
    Graph graph = walk(from, run, result);
    guard.saveCache(run, result);
    if (result.hasError()) {
      return;
    }
    if (plan.isListing()) {
      list(graph, run, result);
    } else {
      new Making(graph, run, result).make();
    }
  }

  /** One build of a graph that has no errors of its own. */
  private final class Making {
    private final Graph graph;
    private final BuildRun run;
    private final BuildResult result;
    private final @Nullable BundleStyles styles;
    private final LinkOptions options = plan.linkOptions(handlers);
    private final Graph scripts;
    private final LinkInputs inputs;

    Making(Graph graph, BuildRun run, BuildResult result) {
      this.graph = graph;
      this.run = run;
      this.result = result;
      styles = graph.hasStyles() ? new BundleStyles(plan, graph, walker, run) : null;
      scripts = styles == null || styles.areAlone() ? graph : styles.scripts();
      inputs = new LinkInputs(scripts, options.key());
    }

    void make() {
      if (styles != null) {
        report(styles.errors(), result);
      }
      List<BuiltFile> sheets = styles == null || result.hasError() ? List.of() : styles.files();
      if (styles != null && styles.areAlone()) {
        deliver(null, sheets, null);
        return;
      }
      Receipt receipt = result.compiled.isEmpty() ? receipt(sheets) : null;
      List<BuiltFile> intact =
          receipt == null ? null : receipt.intactFiles(new Unlinked(scripts, options, sheets));
      if (intact == null) {
        deliver(link(), sheets, receipt);
      } else if (write(intact, true)) {
        show(intact);
      }
    }

    /** Null unless the files on disk are all that this build is for. */
    private @Nullable Receipt receipt(List<BuiltFile> sheets) {
      boolean applies =
          run.mode == BuildRun.Mode.WRITE
              && plan.output != null
              && plan.cacheFile() != null
              && !plan.settings.has(Option.ANALYZE)
              && !result.hasError();
      String ofScripts = applies ? inputs.fingerprint() : null;
      if (ofScripts == null) {
        return null;
      }
      StringBuilder all = new StringBuilder(ofScripts);
      for (BuiltFile sheet : sheets) {
        all.append(Digest.of(sheet.content().toArray()).shortHex()).append(sheet.name());
      }
      return new Receipt(BundleBuilder.this, all.toString());
    }

    /** Null after an error. */
    private @Nullable Linked link() {
      List<Written> adapted = lastLink.adapt(inputs, false);
      result.adapted = adapted != null;
      if (adapted != null) {
        return Linked.of(requireNonNull(adapted.get(0).script), options);
      }
      Linker linker = new Linker(scripts, options.esm());
      reportLinkErrors(linker.check(BundleBuilder.this), graph, result);
      if (result.hasError()) {
        return null;
      }
      Linked linked = linker.link(options);
      keepLink(inputs, List.of(Written.of("", linked.script())), run, result);
      return linked;
    }

    private void deliver(
        @Nullable Linked linked, List<BuiltFile> sheets, @Nullable Receipt receipt) {
      if (result.hasError()) {
        return;
      }
      List<BuiltFile> files = new ArrayList<>(linked == null ? List.of() : linked.files());
      files.addAll(sheets);
      Path report = plan.path(Option.ANALYZE);
      if (report != null && run.mode.writes) {
        Map<String, Integer> scriptBytes = linked == null ? Map.of() : linked.script().sizes();
        Map<String, Long> styleBytes = styles == null ? Map.of() : styles.sizes();
        Report.Contents contents = new Report.Contents(files, scriptBytes, styleBytes);
        files.add(analyze(graph, contents, plan.output, report));
      }
      boolean intact = receipt != null && areOnDisk(files);
      if (!run.mode.writes || write(files, intact)) {
        show(files);
        // After an edit another is likelier than none, so that build is spared a second save.
        Receipt next = receipt != null || result.adapted ? receipt : receipt(sheets);
        if (next != null && next.note(files)) {
          guard.saveCache(run, result);
        }
      }
    }

    private void show(List<BuiltFile> files) {
      result.outputs.addAll(files);
      result.shown = files;
    }

    private boolean areOnDisk(List<BuiltFile> files) {
      for (BuiltFile file : files) {
        if (!file.name().isEmpty() && !file.isAt(plan.outputPath(file.name()))) {
          return false;
        }
      }
      return true;
    }

    private boolean write(List<BuiltFile> files, boolean intact) {
      FileWrite write = new FileWrite(BundleBuilder.this, run);
      String ofTarget = plan.options.name.isEmpty() ? "" : " of \"" + plan.options.name + "\"";
      for (BuiltFile file : files) {
        write.add(file, file.role().description + ofTarget);
      }
      if (intact) {
        write.skip();
      } else {
        write.run();
      }
      return write.report(result);
    }
  }

  /** The files of a bundle that was on disk already, for a caller who asks all the same. */
  private static final class Unlinked implements Supplier<List<BuiltFile>> {
    private final Graph scripts;
    private final LinkOptions options;
    private final List<BuiltFile> sheets;
    private final List<BuiltFile> files = new ArrayList<>();

    Unlinked(Graph scripts, LinkOptions options, List<BuiltFile> sheets) {
      this.scripts = scripts;
      this.options = options;
      this.sheets = sheets;
    }

    @Override
    public synchronized List<BuiltFile> get() {
      if (files.isEmpty()) {
        Linker linker = new Linker(scripts, options.esm());
        linker.check(name -> null);
        files.addAll(linker.link(options).files());
        files.addAll(sheets);
      }
      return files;
    }
  }
}
