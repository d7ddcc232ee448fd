package org.cjsify.link.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.graph.Graph;
import org.cjsify.graph.GraphModule;
import org.cjsify.link.Linker;
import org.cjsify.link.bind.LinkErrors;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.chunk.Chunk;
import org.cjsify.link.chunk.Layout;
import org.cjsify.link.style.StyleLinker;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Rope;
import org.cjsify.task.DeepCall;
import org.cjsify.unit.AssetUnit;
import org.cjsify.unit.SiteNames;

/** Links the graph of one site that has no errors. */
public final class SiteLinker {
  private final Site site;
  private final SiteEntries entries;
  private final StyleLinker styleLinker;
  private final WorkerFiles workers;
  private final ScriptViews views;

  /** The scripts that get an entry's chunk, by name. */
  private final Map<String, GraphModule> roots = new LinkedHashMap<>();

  /** Of those and of every worker, since all have to be checked. */
  private final Linker whole;

  public SiteLinker(Graph graph, SiteOptions options, StyleLinker.Sources sources) {
    entries = new SiteEntries(graph);
    site = new Site(entries, options);
    styleLinker = new StyleLinker(graph, options.unit(), sources);
    workers = new WorkerFiles(site);
    views = new ScriptViews(entries, options, styleLinker, workers);
    roots.putAll(entries.scripts);
    roots.putAll(entries.pageScripts);
    roots.putAll(entries.moduleWorkers);
    Map<String, GraphModule> all = new LinkedHashMap<>(roots);
    all.putAll(entries.classicWorkers);
    whole = new Linker(views.from(all.values(), true), true);
  }

  /** The faults of the site as a whole. One that has any cannot be linked. */
  public List<Diagnostic> check(LinkErrors.Sources sources) {
    List<Diagnostic> errors = new ArrayList<>(styleLinker.errors());
    errors.addAll(whole.check(sources));
    for (GraphModule page : entries.pages.values()) {
      if (page.fileName().startsWith("../")) {
        String problem = "outside the root, so it has no place in the site; give a higher --root";
        errors.add(Diagnostic.error(page.fileName(), problem));
      }
    }
    if (!site.options.hashedEntries()) {
      checkNames(errors);
    }
    return errors;
  }

  private void checkNames(List<Diagnostic> errors) {
    Map<String, GraphModule> owners = new HashMap<>();
    for (GraphModule script : entries.scripts.values()) {
      claim(script, ".js", owners, errors);
    }
    for (GraphModule entry : errors.isEmpty() ? entries.graph.entries() : List.<GraphModule>of()) {
      if (site.keepsName(entry) && !entries.styleOrder.of(List.of(entry)).isEmpty()) {
        claim(entry, ".css", owners, errors);
      }
    }
  }

  private static void claim(
      GraphModule entry,
      String extension,
      Map<String, GraphModule> owners,
      List<Diagnostic> errors) {
    String name = SiteNames.stem(entry.fileName()) + extension;
    GraphModule owner = owners.putIfAbsent(name, entry);
    if (owner != null && owner.index() != entry.index()) {
      String problem = "this entry and " + owner.fileName() + " would both be written to " + name;
      errors.add(Diagnostic.error(entry.fileName(), problem + "; rename one, or use --manifest"));
    }
  }

  public WrittenSite link() {
    return new DeepCall<WrittenSite>() {
      @Override
      protected WrittenSite compute() {
        return write(split());
      }
    }.get("link");
  }

  private Layout split() {
    for (GraphModule worker : workers.writeScripts(views)) {
      roots.put(worker.name(), worker);
    }
    Set<String> pageless = new HashSet<>(roots.keySet());
    pageless.removeAll(entries.scripts.keySet());
    pageless.removeAll(entries.pageScripts.keySet());
    boolean minify = site.options.link().minify();
    Layout layout =
        (entries.classicWorkers.isEmpty() ? whole : rootsLinker()).split(minify, pageless);
    // A relative URL depends on the file that holds it, which only the layout tells.
    boolean again = SiteNames.isRelative(site.options.unit().base()) && placeUrlsAtTop(layout);
    return again ? rootsLinker().split(minify, pageless) : layout;
  }

  private Linker rootsLinker() {
    return new Linker(views.from(roots.values(), true), true);
  }

  /**
   * Rewrites the URLs in the chunks that are outside {@code assets}, and tells if there are any.
   */
  private boolean placeUrlsAtTop(Layout layout) {
    boolean any = false;
    for (Chunk chunk : layout.chunks) {
      GraphModule root = entries.moduleOf(chunk.exporter());
      if (chunk.kind == Chunk.Kind.ENTRY && root != null && site.keepsName(root)) {
        for (LinkedModule linked : chunk.modules) {
          GraphModule module = entries.moduleOf(linked);
          any |= module != null && views.place(module, site.entryName(root));
        }
      }
    }
    return any;
  }

  private WrittenSite write(Layout layout) {
    StyleFiles styles = new StyleFiles(site, styleLinker, new StyleGroups(entries, layout));
    ChunkFiles chunks = new ChunkFiles(site, layout, styles);
    chunks.write();
    writeEntryStyles(chunks, styles);
    for (GraphModule page : entries.pages.values()) {
      site.drafts.add(List.of(new PageWriter(site, chunks, styles, page).write()));
    }
    if (site.options.hashedEntries()) {
      Rope manifest = new Manifest(site, chunks, styles).write();
      site.drafts.add(List.of(new BuiltFile("", manifest, BuiltFile.Role.MANIFEST)));
    }
    countAssets();
    // What is written for a classic worker depends on its very text.
    boolean editable = entries.classicWorkers.isEmpty();
    return new WrittenSite(site.drafts.written(), editable, site.scriptBytes, site.otherBytes);
  }

  private void writeEntryStyles(ChunkFiles chunks, StyleFiles styles) {
    for (GraphModule sheet : entries.sheets.values()) {
      styles.of(sheet);
    }
    for (GraphModule script : entries.scripts.values()) {
      if (site.keepsName(script)) {
        styles.writeWhole(chunks.of(script), SiteNames.stem(script.fileName()) + ".css");
      } else {
        styles.of(chunks.of(script));
      }
    }
  }

  private void countAssets() {
    for (GraphModule module : LinkedSite.assetModules(entries.graph)) {
      site.otherBytes.put(module.name(), (long) ((AssetUnit) module.unit()).content().length);
    }
  }
}
