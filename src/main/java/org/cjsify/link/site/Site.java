package org.cjsify.link.site;

import java.util.HashMap;
import java.util.Map;
import org.cjsify.graph.GraphModule;
import org.cjsify.unit.SiteNames;

/** What the steps of one site's link share: its entries, their files' names, and those files. */
final class Site {
  final SiteOptions options;
  final SiteEntries entries;
  final Drafts drafts;

  /** How many bytes each module has added to the scripts, and to the other files, by its name. */
  final Map<String, Integer> scriptBytes = new HashMap<>();

  final Map<String, Long> otherBytes = new HashMap<>();

  private final Map<String, String> entryNames = new HashMap<>();

  Site(SiteEntries entries, SiteOptions options) {
    this.entries = entries;
    this.options = options;
    drafts = new Drafts(Lookalikes.in(entries.graph, options));
  }

  /** Whether templates name the files of this entry, which then have no hashes. */
  boolean keepsName(GraphModule entry) {
    return !options.hashedEntries()
        && (entries.scripts.containsKey(entry.name()) || entries.sheets.containsKey(entry.name()));
  }

  /** The draft's name for the chunk that runs a script as an entry. */
  String entryName(GraphModule script) {
    String name = entryNames.get(script.name());
    if (name == null) {
      String stem = SiteNames.stem(script.fileName());
      name = keepsName(script) ? stem + ".js" : drafts.reserve(stem, ".js");
      entryNames.put(script.name(), name);
    }
    return name;
  }

  /** The URL of the file {@code to}, as the file {@code from} holds it. */
  String url(String from, String to) {
    return SiteNames.url(options.unit().base(), from, to);
  }

  void countScripts(Map<String, Integer> sizes) {
    for (Map.Entry<String, Integer> size : sizes.entrySet()) {
      scriptBytes.put(size.getKey(), scriptBytes.getOrDefault(size.getKey(), 0) + size.getValue());
    }
  }

  void countOthers(Map<String, Long> sizes) {
    for (Map.Entry<String, Long> size : sizes.entrySet()) {
      otherBytes.put(size.getKey(), otherBytes.getOrDefault(size.getKey(), 0L) + size.getValue());
    }
  }
}
