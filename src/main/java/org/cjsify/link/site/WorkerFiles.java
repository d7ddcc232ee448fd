package org.cjsify.link.site;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.graph.GraphModule;
import org.cjsify.link.Linked;
import org.cjsify.link.Linker;
import org.cjsify.link.format.LinkOptions;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Resources;
import org.cjsify.source.Rope;
import org.cjsify.unit.Query;
import org.cjsify.unit.SiteNames;

/**
 * The files of a site's workers. A module worker is one more entry, which shares the site's chunks.
 * Any other is one plain script, which runs wherever a URL is taken: in a classic worker, a service
 * worker or a worklet.
 */
final class WorkerFiles {
  private final SiteOptions options;
  private final Site site;
  private final Map<String, String> scriptNames = new HashMap<>();

  WorkerFiles(Site site) {
    this.site = site;
    this.options = site.options;
    for (GraphModule script : site.entries.classicWorkers.values()) {
      scriptNames.put(script.name(), site.drafts.reserve(SiteNames.stem(script.fileName()), ".js"));
    }
  }

  /** The file with which a worker is started, when it is asked for in this way. */
  String nameOf(GraphModule script, Query query) {
    return query == Query.WORKER_URL
        ? requireNonNull(scriptNames.get(script.name()))
        : site.entryName(script);
  }

  /** Writes the plain scripts, and gives the workers that must be entries after all. */
  List<GraphModule> writeScripts(ScriptViews views) {
    List<GraphModule> modules = new ArrayList<>();
    for (GraphModule script : site.entries.classicWorkers.values()) {
      String name = nameOf(script, Query.WORKER_URL);
      Linked linked = new Linker(views.from(List.of(script), false), false).link(asScript(name));
      if (linked.code().toString().contains("import.meta")) {
        modules.add(script);
        site.drafts.add(List.of(starter(name, site.entryName(script))));
      } else {
        site.drafts.add(linked.files());
        site.countScripts(linked.script().sizes());
      }
    }
    return modules;
  }

  private LinkOptions asScript(String name) {
    LinkOptions link = options.link();
    return new LinkOptions(
        name,
        List.of(),
        null,
        false,
        false,
        link.node(),
        link.minify(),
        link.extensions(),
        options.maps().of(name));
  }

  /** A plain script that imports an entry, for a worker that has syntax which only a module may. */
  private static BuiltFile starter(String name, String entry) {
    String text = Resources.text(WorkerFiles.class, "start-worker.js");
    ByteBuilder code = new ByteBuilder(text.length());
    code.add(text.substring(text.indexOf("\n(") + 1, text.lastIndexOf(';')));
    code.add('(').addQuoted(SiteNames.relativeUrl(name, entry)).add(");\n");
    return new BuiltFile(name, new Rope().add(code.view()), BuiltFile.Role.SCRIPT);
  }
}
