package org.cjsify.build;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.cache.Cache;
import org.cjsify.fs.RealPaths;
import org.cjsify.graph.Graph;
import org.cjsify.link.format.LinkOptions;
import org.cjsify.link.reuse.LinkInputs;
import org.cjsify.link.reuse.Written;
import org.cjsify.link.site.LinkedSite;
import org.cjsify.link.site.SiteLinker;
import org.cjsify.link.site.SiteOptions;
import org.cjsify.link.site.WrittenSite;
import org.cjsify.link.splice.MapOptions;
import org.cjsify.link.style.StyleLinker;
import org.cjsify.option.Option;
import org.cjsify.output.BuiltFile;
import org.cjsify.report.Report;
import org.cjsify.source.Diagnostic;
import org.cjsify.sourcemap.Urls;
import org.jspecify.annotations.Nullable;

/** A target that is a site: pages, chunks, stylesheets, assets and public files. */
final class SiteBuilder extends LinkingBuilder implements SiteOptions.Maps, StyleLinker.Sources {
  private final SiteFolder folder = new SiteFolder(this);

  private SiteBuilder(Plan plan, Cache cache) {
    super(plan, cache);
  }

  /** Unlike {@code new}, a call of this does not make the verifier load the class for any build. */
  static TargetBuilder create(Plan plan, Cache cache) {
    return new SiteBuilder(plan, cache);
  }

  @Override
  void make(Entries from, BuildRun run, BuildResult result) {
    Map<String, Path> publicFiles = requireNonNull(from.publicFolder).files;
    noteInputs(publicFiles, run, result);
    walker.usePublicFiles(publicFiles.keySet());
    Graph graph = walk(from, run, result);
    guard.saveCache(run, result);
    if (result.hasError()) {
      return;
    }
    if (plan.isListing()) {
      list(graph, run, result);
      return;
    }
    boolean hashed = plan.settings.has(Option.MANIFEST);
    LinkOptions link = plan.linkOptions(handlers);
    SiteOptions options =
        new SiteOptions(plan.unitOptions(), link, publicFiles.keySet(), hashed, this);
    LinkInputs inputs = new LinkInputs(graph, options.key());
    WrittenSite written = write(graph, options, inputs, result);
    if (written != null) {
      LinkedSite site = LinkedSite.of(graph, written.written(), options);
      if (written.worthKeeping() && !plan.settings.has(Option.ANALYZE)) {
        keepLink(inputs, written.written(), run, result);
      }
      deliver(graph, written, site, publicFiles, run, result);
    }
  }

  /** Null after an error. */
  private @Nullable WrittenSite write(
      Graph graph, SiteOptions options, LinkInputs inputs, BuildResult result) {
    // A report needs sizes that only a whole link counts.
    List<Written> adapted = plan.settings.has(Option.ANALYZE) ? null : lastLink.adapt(inputs, true);
    result.adapted = adapted != null;
    if (adapted != null) {
      return new WrittenSite(adapted, false, Map.of(), Map.of());
    }
    SiteLinker linker = new SiteLinker(graph, options, this);
    reportLinkErrors(linker.check(this), graph, result);
    return result.hasError() ? null : linker.link();
  }

  /** Has the guard and a watch know of the files that are read outside the walk. */
  private void noteInputs(Map<String, Path> publicFiles, BuildRun run, BuildResult result) {
    EnvFiles env = requireNonNull(plan.envFiles);
    if (env.unreadable != null) {
      result.diagnostics.add(plan.error(env.unreadable, "cannot read it"));
    }
    List<Path> inputs = new ArrayList<>(publicFiles.values());
    inputs.addAll(env.files);
    guard.otherInputs.clear();
    for (Path file : inputs) {
      guard.otherInputs.add(RealPaths.of(file));
      if (run.mode.watches) {
        staleness.stamps.take(file);
      }
    }
  }

  private void deliver(
      Graph graph,
      WrittenSite written,
      LinkedSite site,
      Map<String, Path> publicFiles,
      BuildRun run,
      BuildResult result) {
    List<BuiltFile> files = copies(publicFiles, site.files(), result);
    files.addAll(site.files());
    Path manifest = plan.path(Option.MANIFEST);
    BuiltFile json = site.manifest();
    if (manifest != null && json != null) {
      files.add(new BuiltFile(plan.outputName(manifest), json.content(), json.role()));
    }
    boolean writes = run.mode.writes && plan.site != null;
    Path report = plan.path(Option.ANALYZE);
    if (report != null && writes) {
      Report.Contents contents =
          new Report.Contents(
              withoutPages(site.files()), written.scriptBytes(), written.otherBytes());
      files.add(analyze(graph, contents, plan.site, report));
    }
    if (!writes || folder.update(files, run, result)) {
      result.outputs.addAll(files);
    }
  }

  private static List<BuiltFile> withoutPages(List<BuiltFile> files) {
    return files.stream().filter(file -> file.role() != BuiltFile.Role.PAGE).toList();
  }

  /** The public files, but for any in the place of a built one. */
  private List<BuiltFile> copies(
      Map<String, Path> publicFiles, List<BuiltFile> built, BuildResult result) {
    Set<String> taken = new HashSet<>();
    for (BuiltFile file : built) {
      taken.add(file.name());
    }
    List<BuiltFile> copies = new ArrayList<>();
    for (Map.Entry<String, Path> file : publicFiles.entrySet()) {
      if (taken.contains(file.getKey())) {
        String problem = "not copied, since the build makes a file of this name";
        result.diagnostics.add(Diagnostic.warning(plan.show(file.getValue()), problem));
      } else {
        copies.add(BuiltFile.copyOf(file.getKey(), file.getValue()));
      }
    }
    return copies;
  }

  @Override
  public @Nullable MapOptions of(String name) {
    MapOptions map = plan.mapOptions(plan.outputPath(name));
    String prefix = plan.settings.text(Option.SOURCE_MAPPING_URL_ROOT);
    if (map == null || map.url() == null) {
      // A hash cannot be written into a map that is already encoded, so that names no file.
      return map == null ? null : new MapOptions(null, "", map.rootFromMap(), null);
    }
    String url =
        prefix == null || prefix.isEmpty()
            ? map.url()
            : Urls.escapeUrl(prefix) + Urls.escape(map.name());
    return new MapOptions(map.file(), map.name(), map.rootFromMap(), url);
  }
}
