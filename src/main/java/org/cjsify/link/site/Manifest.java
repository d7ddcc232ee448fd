package org.cjsify.link.site;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.cjsify.graph.GraphModule;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.chunk.Chunk;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Rope;
import org.cjsify.unit.AssetUnit;
import org.cjsify.unit.SiteNames;

/**
 * Writes Vite's manifest, from which a server learns the files of an entry by its source's name.
 */
final class Manifest {
  private final Site site;
  private final ChunkFiles chunks;
  private final StyleFiles styles;
  private final Map<Chunk, String> keys = new HashMap<>();

  /** The JSON of each member of each record. */
  private final Map<String, Map<String, String>> records = new TreeMap<>();

  Manifest(Site site, ChunkFiles chunks, StyleFiles styles) {
    this.site = site;
    this.chunks = chunks;
    this.styles = styles;
    // Entries come first, so one that is also imported lazily keeps its source as its key.
    Set<String> taken = new LinkedHashSet<>(site.entries.sheets.keySet());
    for (Chunk chunk : chunks.imports.keySet()) {
      GraphModule root = site.entries.moduleOf(chunk.exporter());
      String file = fileOf(chunk);
      keys.put(
          chunk,
          root != null && taken.add(root.name())
              ? root.name()
              : "_" + file.substring(file.lastIndexOf('/') + 1));
    }
  }

  Rope write() {
    for (GraphModule module : site.entries.graph.modules()) {
      if (module.unit() instanceof AssetUnit asset && !asset.siteName().isEmpty()) {
        record(module.fileName(), asset.siteName()).put("src", quoted(module.fileName()));
      }
    }
    for (Chunk chunk : chunks.imports.keySet()) {
      addChunk(chunk);
    }
    for (GraphModule sheet : site.entries.sheets.values()) {
      addEntry(sheet, styles.of(sheet));
    }
    for (GraphModule page : site.entries.pages.values()) {
      addPage(page);
    }
    List<String> members = new ArrayList<>();
    for (Map.Entry<String, Map<String, String>> record : records.entrySet()) {
      List<String> fields = new ArrayList<>();
      for (Map.Entry<String, String> field : record.getValue().entrySet()) {
        fields.add("\n    " + quoted(field.getKey()) + ": " + field.getValue());
      }
      members.add("\n  " + quoted(record.getKey()) + ": {" + String.join(",", fields) + "\n  }");
    }
    return new Rope().add("{" + String.join(",", members) + "\n}\n");
  }

  private Map<String, String> record(String key, String file) {
    Map<String, String> record = new LinkedHashMap<>();
    record.put("file", quoted(file));
    records.put(key, record);
    return record;
  }

  private Map<String, String> addEntry(GraphModule entry, String file) {
    Map<String, String> record = record(entry.fileName(), file);
    record.put("name", quoted(SiteNames.stem(entry.fileName())));
    record.put("src", quoted(entry.fileName()));
    record.put("isEntry", "true");
    return record;
  }

  private void addChunk(Chunk chunk) {
    Map<String, String> record = record(keyOf(chunk), fileOf(chunk));
    record.put("name", quoted(chunks.stemOf(chunk)));
    GraphModule root = site.entries.moduleOf(chunk.exporter());
    if (root != null) {
      record.put("src", quoted(root.name()));
    }
    if (chunk.kind == Chunk.Kind.DYNAMIC) {
      record.put("isDynamicEntry", "true");
    } else if (root != null && site.entries.runsInPage(root)) {
      record.put("isEntry", "true");
    }
    addNeeds(record, List.of(chunk));
  }

  /** A page stands for its last script, which imports the others, as if they were one entry. */
  private void addPage(GraphModule page) {
    List<Chunk> scripts = new ArrayList<>();
    for (GraphModule script : site.entries.scriptsOf(page)) {
      scripts.add(chunks.of(script));
    }
    if (!scripts.isEmpty()) {
      addNeeds(addEntry(page, fileOf(scripts.get(scripts.size() - 1))), scripts);
    }
  }

  private void addNeeds(Map<String, String> record, List<Chunk> own) {
    Set<String> imports = new LinkedHashSet<>();
    Set<String> dynamicImports = new LinkedHashSet<>();
    Set<String> css = new LinkedHashSet<>();
    Set<String> assets = new LinkedHashSet<>();
    for (Chunk chunk : own) {
      for (Chunk imported : requireNonNull(chunks.imports.get(chunk))) {
        imports.add(keyOf(imported));
      }
      imports.add(keyOf(chunk));
      for (LinkedModule module : chunk.modules) {
        addRequests(module, dynamicImports, assets);
      }
      for (String sheet : styles.of(chunk)) {
        css.add(sheet);
        assets.addAll(styles.assetsOf(sheet));
      }
    }
    imports.remove(keyOf(own.get(own.size() - 1)));
    putList(record, "imports", imports);
    putList(record, "dynamicImports", dynamicImports);
    putList(record, "css", css);
    putList(record, "assets", assets);
  }

  private void addRequests(LinkedModule module, Set<String> dynamicImports, Set<String> assets) {
    for (LinkedModule target : chunks.layout.selection.of(module).dynamicImports) {
      Chunk lazy = chunks.layout.dynamicChunks.get(target);
      if (lazy != null) {
        dynamicImports.add(keyOf(lazy));
      }
    }
    for (LinkedModule target : module.targets) {
      GraphModule file = site.entries.moduleOf(target);
      if (file != null && file.unit() instanceof AssetUnit asset && !asset.siteName().isEmpty()) {
        assets.add(asset.siteName());
      }
    }
  }

  private String keyOf(Chunk chunk) {
    return requireNonNull(keys.get(chunk));
  }

  private String fileOf(Chunk chunk) {
    return chunks.nameOf(chunk);
  }

  private static void putList(Map<String, String> record, String key, Collection<String> items) {
    List<String> quoted = new ArrayList<>();
    for (String item : items) {
      quoted.add(quoted(item));
    }
    if (!items.isEmpty()) {
      record.put(key, "[" + String.join(", ", quoted) + "]");
    }
  }

  private static String quoted(String text) {
    return new ByteBuilder(text.length() + 2).addQuoted(text).toString();
  }
}
