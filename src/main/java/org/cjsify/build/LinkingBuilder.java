package org.cjsify.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cjsify.cache.Cache;
import org.cjsify.fs.PathText;
import org.cjsify.graph.Graph;
import org.cjsify.link.bind.LinkErrors;
import org.cjsify.link.reuse.LastLink;
import org.cjsify.link.reuse.LinkInputs;
import org.cjsify.link.reuse.Written;
import org.cjsify.option.Option;
import org.cjsify.output.BuiltFile;
import org.cjsify.report.Report;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/** A target whose modules are linked, and which can therefore be listed and analyzed. */
abstract class LinkingBuilder extends TargetBuilder implements LinkErrors.Sources {
  /** Tells this target from the others that share its cache. */
  final String slot;

  final LastLink lastLink;

  LinkingBuilder(Plan plan, Cache cache) {
    super(plan, cache, plan.newHandlers(), null);
    Path output = plan.site != null ? plan.site : plan.output;
    String place = output == null ? "" : PathText.relative(plan.root, output);
    slot = plan.options.name + "\0" + place;
    lastLink = new LastLink(cache, "link " + slot);
  }

  /** Walks from the entries, while the last link is read. */
  final Graph walk(Entries from, BuildRun run, BuildResult result) {
    if (!plan.isListing()) {
      lastLink.load();
    }
    try {
      Graph graph = walk(from.entryPoints(), from.additional, run, result);
      result.files = new InputNames(graph);
      return graph;
    } finally {
      lastLink.awaitLoaded();
    }
  }

  /** Keeps a whole link for later builds. */
  final void keepLink(LinkInputs inputs, List<Written> written, BuildRun run, BuildResult result) {
    lastLink.keep(inputs, written);
    guard.saveCache(run, result);
  }

  final void reportLinkErrors(List<Diagnostic> errors, Graph graph, BuildResult result) {
    for (Diagnostic error : errors) {
      result.diagnostics.add(plan.message(GeneratedErrors.located(error, graph, walker)));
    }
  }

  /** Answers {@code --deps} or {@code --why}. */
  final void list(Graph graph, BuildRun run, BuildResult result) {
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

  /** The report that goes to {@code file}, on what goes to {@code output}. */
  final BuiltFile analyze(Graph graph, Report.Contents contents, @Nullable Path output, Path file) {
    String name = output == null ? null : String.valueOf(output.getFileName());
    Report report = new Report(graph, contents, name, walker::source);
    boolean json = file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    return new BuiltFile(
        plan.outputName(file), json ? report.data() : report.page(), BuiltFile.Role.REPORT);
  }

  @Override
  public final @Nullable Source read(String name) {
    return walker.source(name);
  }
}
