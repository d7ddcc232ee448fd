package org.cjsify.link.site;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.graph.GraphModule;
import org.cjsify.link.chunk.Chunk;
import org.cjsify.link.chunk.Layout;
import org.cjsify.link.format.Bundle;
import org.cjsify.link.format.ChunkPaths;
import org.cjsify.link.reuse.Written;
import org.cjsify.unit.SiteNames;

/** Names and writes the chunks of a site. Names are those of drafts. */
final class ChunkFiles implements ChunkPaths {
  final Layout layout;

  /** The chunks that were written, each with those that it imports. */
  final Map<Chunk, List<Chunk>> imports = new LinkedHashMap<>();

  private final Site site;
  private final StyleFiles styles;
  private final Map<Chunk, String> names = new HashMap<>();
  private final Map<String, Chunk> entryChunks = new HashMap<>();

  /** For each root, the shared chunks that may still have to be fetched when it is. */
  private final Map<Chunk, List<Chunk>> fetched;

  ChunkFiles(Site site, Layout layout, StyleFiles styles) {
    this.site = site;
    this.layout = layout;
    this.styles = styles;
    Map<Chunk, List<Chunk>> needs = new LinkedHashMap<>();
    for (Chunk chunk : layout.chunks) {
      GraphModule root = site.entries.moduleOf(chunk.exporter());
      if (chunk.kind == Chunk.Kind.ENTRY) {
        names.put(chunk, site.entryName(requireNonNull(root)));
        entryChunks.put(root.name(), chunk);
      } else {
        names.put(chunk, site.drafts.reserve(stemOf(chunk), ".js"));
      }
      if (!chunk.roots.isEmpty()) {
        needs.put(chunk, chunk.imports);
      }
    }
    fetched = Preloaded.remove(needs);
  }

  /** A shared chunk takes the name of its last module, which imports the others if any does. */
  String stemOf(Chunk chunk) {
    if (chunk.kind == Chunk.Kind.RUNTIME) {
      return "runtime";
    }
    GraphModule module =
        site.entries.moduleOf(
            chunk.roots.isEmpty() ? chunk.modules.get(chunk.modules.size() - 1) : chunk.exporter());
    return module == null ? "chunk" : SiteNames.stem(module.fileName());
  }

  void write() {
    for (Bundle.Written file : new Bundle(layout, site.options.link(), false).writeSplit(this)) {
      site.drafts.add(Written.of(nameOf(file.chunk()), file.script()));
      site.countScripts(file.script().sizes());
      imports.put(file.chunk(), file.imports());
    }
  }

  String nameOf(Chunk chunk) {
    return requireNonNull(names.get(chunk));
  }

  /** The chunk that runs a script as an entry. */
  Chunk of(GraphModule entry) {
    return requireNonNull(entryChunks.get(entry.name()));
  }

  /** All that loading a chunk fetches beside it. */
  Set<Chunk> reachedFrom(Chunk chunk) {
    List<Chunk> pending = new ArrayList<>(List.of(chunk));
    Set<Chunk> reached = new LinkedHashSet<>();
    for (int i = 0; i < pending.size(); i++) {
      for (Chunk imported : requireNonNull(imports.get(pending.get(i)))) {
        if (reached.add(imported)) {
          pending.add(imported);
        }
      }
    }
    return reached;
  }

  @Override
  public String path(Chunk from, Chunk to) {
    return SiteNames.relativeUrl(nameOf(from), nameOf(to));
  }

  @Override
  public List<String> preloads(Chunk from, Chunk to) {
    List<String> paths = new ArrayList<>();
    for (Chunk shared : requireNonNull(fetched.get(to))) {
      if (shared != from && !from.imports.contains(shared)) {
        paths.add(path(from, shared));
      }
    }
    for (String sheet : styles.of(to)) {
      paths.add(SiteNames.relativeUrl(nameOf(from), sheet));
    }
    if (!paths.isEmpty()) {
      paths.add(0, path(from, to));
    }
    return paths;
  }
}
