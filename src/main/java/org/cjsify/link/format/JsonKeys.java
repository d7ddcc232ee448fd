package org.cjsify.link.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cjsify.link.bind.LinkedModule;
import org.cjsify.link.select.Kept;
import org.cjsify.unit.parts.Parts;

/** Leaves out the top-level keys of a JSON file that nothing imports. */
final class JsonKeys {
  private JsonKeys() {}

  /**
   * The ranges of its function that stay; none if it has no parts. Its first part is the text
   * before the first key, and its last the text after the last value. Each key but the first starts
   * with a comma.
   */
  static List<Outline.Range> rangesOf(Kept kept) {
    LinkedModule module = kept.module;
    Parts parts = module.parts;
    Set<String> keys = kept.keys;
    if (parts.count == 0) {
      return List.of();
    }
    if (keys == null) {
      return List.of(Outline.Range.of(module, 0, parts.start[parts.count]));
    }
    List<Outline.Range> ranges = new ArrayList<>();
    for (int part = 0; part < parts.count; part++) {
      int symbol = parts.symbol[part];
      if (symbol < 0 || keys.contains(module.symbols.get(symbol).name())) {
        int start = ranges.size() == 1 ? parts.head[part] : parts.start[part];
        ranges.add(Outline.Range.of(module, start, parts.start[part + 1]));
      }
    }
    return ranges;
  }
}
