package org.cjsify.link.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.css.Escapes;
import org.cjsify.graph.GraphModule;
import org.cjsify.link.chunk.Chunk;
import org.cjsify.link.style.StyleFile;
import org.cjsify.link.style.StyleLinker;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Rope;
import org.cjsify.source.Slice;
import org.cjsify.unit.AssetUnit;
import org.cjsify.unit.SiteNames;

/** Writes the stylesheets of a site, each when it is first asked for. Names are those of drafts. */
final class StyleFiles {
  private final Site site;
  private final StyleLinker linker;
  private final StyleGroups groups;
  private final Map<StyleGroups.Group, String> groupNames = new HashMap<>();
  private final Map<String, String> sheetNames = new HashMap<>();
  private final Map<String, Set<String>> assets = new HashMap<>();

  StyleFiles(Site site, StyleLinker linker, StyleGroups groups) {
    this.site = site;
    this.linker = linker;
    this.groups = groups;
  }

  /** The file of a sheet that is an entry, or that a page links. */
  String of(GraphModule sheet) {
    String name = sheetNames.get(sheet.name());
    if (name == null) {
      String stem = SiteNames.stem(sheet.fileName());
      name = site.keepsName(sheet) ? stem + ".css" : site.drafts.reserve(stem, ".css");
      sheetNames.put(sheet.name(), name);
      write(name, site.entries.styleOrder.of(List.of(sheet)));
    }
    return name;
  }

  /** The files that must apply before a chunk runs, in order. */
  List<String> of(Chunk chunk) {
    List<String> names = new ArrayList<>();
    for (StyleGroups.Group group : groups.of(chunk)) {
      String name = groupNames.get(group);
      if (name == null) {
        name = site.drafts.reserve(stemOf(group), ".css");
        groupNames.put(group, name);
        write(name, group.sheets);
      }
      names.add(name);
    }
    return names;
  }

  private String stemOf(StyleGroups.Group group) {
    GraphModule user =
        group.users.size() == 1 ? site.entries.moduleOf(group.users.get(0).exporter()) : null;
    return SiteNames.stem((user != null ? user : group.sheets.get(0)).fileName());
  }

  /** The assets that one of these files names. */
  Set<String> assetsOf(String name) {
    return assets.getOrDefault(name, Set.of());
  }

  /**
   * Writes all the styles of an entry under one name. If a lazy chunk may ask for some of them too,
   * it imports their files, so that the chunk can tell that they apply already.
   */
  void writeWhole(Chunk entry, String name) {
    List<GraphModule> sheets = new ArrayList<>();
    boolean askedForLater = false;
    for (StyleGroups.Group group : groups.of(entry)) {
      sheets.addAll(group.sheets);
      for (Chunk user : group.users) {
        askedForLater |= user.kind == Chunk.Kind.DYNAMIC;
      }
    }
    if (askedForLater) {
      Rope imports = new Rope();
      for (String file : of(entry)) {
        imports.add("@import " + Escapes.quote(SiteNames.relativeUrl(name, file)) + ";\n");
      }
      site.drafts.add(List.of(new BuiltFile(name, imports, BuiltFile.Role.STYLESHEET)));
    } else if (!sheets.isEmpty()) {
      write(name, sheets);
    }
  }

  private void write(String name, List<GraphModule> sheets) {
    FileAddresses addresses = new FileAddresses(name);
    StyleFile file = linker.join(sheets, addresses);
    site.drafts.add(file.files(name, site.options.maps().of(name)));
    site.countOthers(file.sizes());
    assets.put(name, addresses.named);
  }

  /** The URLs in one file. */
  private final class FileAddresses extends SiteAddresses {
    final Set<String> named = new LinkedHashSet<>();
    private final String holder;

    FileAddresses(String holder) {
      super(site.options);
      this.holder = holder;
    }

    @Override
    String urlOf(String name) {
      return site.url(holder, name);
    }

    @Override
    public String ofAsset(GraphModule asset, String suffix) {
      named.add(((AssetUnit) asset.unit()).siteName());
      return super.ofAsset(asset, suffix);
    }

    /** A file in the same folder, since no path in a {@code data:} URL would lead anywhere. */
    @Override
    public String ofStyles(byte[] css) {
      String name = site.drafts.reserveBeside(holder, "styles", ".css");
      Rope content = new Rope().add(Slice.of(css));
      site.drafts.add(List.of(new BuiltFile(name, content, BuiltFile.Role.STYLESHEET)));
      return urlOf(name);
    }
  }
}
