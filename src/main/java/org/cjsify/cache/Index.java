package org.cjsify.cache;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The cache's table of contents: its sections, the most recently used first. */
final class Index {
  /** What a section holds, and how many such sections are kept. */
  enum Kind {
    /** The units of one set of options. */
    UNITS("units", 6),
    /** The resolutions of one program. Its key starts with that of the program's units. */
    RESOLUTIONS("resolutions", 48),
    /** The last whole walk of one program. */
    WALK("walk", 6),
    /** The last whole link of one target. */
    LINK("link", 6),
    BLOB("blob", 16);

    final String label;
    final int limit;

    Kind(String label, int limit) {
      this.label = label;
      this.limit = limit;
    }
  }

  /** Packs that are read together, oldest first. */
  record Section(Kind kind, String key, List<Pack> packs) {}

  final List<Section> sections = new ArrayList<>();

  List<Pack> packs(Kind kind, String key) {
    int at = find(kind, key);
    return at < 0 ? List.of() : sections.get(at).packs;
  }

  private int find(Kind kind, String key) {
    for (int i = 0; i < sections.size(); i++) {
      if (sections.get(i).kind == kind && sections.get(i).key.equals(key)) {
        return i;
      }
    }
    return -1;
  }

  /** Makes a section the most recent, with these packs; with none, it goes. */
  void put(Kind kind, String key, List<Pack> packs) {
    int at = find(kind, key);
    if (at >= 0) {
      sections.remove(at);
    }
    if (!packs.isEmpty()) {
      sections.add(0, new Section(kind, key, packs));
    }
  }

  /** Whether a section would be the next of its kind to go. */
  boolean isNextOut(Kind kind, String key) {
    int at = find(kind, key);
    int newer = 0;
    for (int i = 0; i < at; i++) {
      newer += sections.get(i).kind == kind ? 1 : 0;
    }
    return newer >= kind.limit - 1;
  }

  /** Drops the oldest sections past each limit, but none whose key is in use. */
  void evict(Set<String> inUse) {
    Map<Kind, Integer> counts = new HashMap<>();
    Set<String> unitKeys = new HashSet<>();
    List<Section> kept = new ArrayList<>();
    for (Section section : sections) {
      int newer = counts.getOrDefault(section.kind, 0);
      counts.put(section.kind, newer + 1);
      if (newer < section.kind.limit || inUse.contains(section.key)) {
        kept.add(section);
        if (section.kind == Kind.UNITS) {
          unitKeys.add(section.key);
        }
      }
    }
    sections.clear();
    for (Section section : kept) {
      String owner = section.key.substring(0, section.key.length() / 2);
      if (section.kind != Kind.RESOLUTIONS || unitKeys.contains(owner)) {
        sections.add(section);
      }
    }
  }

  Set<String> packIds() {
    Set<String> ids = new HashSet<>();
    for (Section section : sections) {
      for (Pack pack : section.packs) {
        ids.add(pack.id());
      }
    }
    return ids;
  }
}
