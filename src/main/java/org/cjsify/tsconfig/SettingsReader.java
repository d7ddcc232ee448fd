package org.cjsify.tsconfig;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.source.Json;
import org.cjsify.source.JsonReader;
import org.cjsify.source.Source;

/** Reads JSON that may have comments and trailing commas, and keeps the place of each value. */
final class SettingsReader {
  private final Source source;
  private final String folder;
  private final JsonReader json;

  private SettingsReader(Source source, String folder) {
    this.source = source;
    this.folder = folder;
    this.json = new JsonReader(source, true);
  }

  /** The members of the file's one object. As for tsc, a file may be empty. */
  static Map<String, Setting> read(Source source, String folder) {
    SettingsReader reader = new SettingsReader(source, folder);
    if (reader.json.peek() < 0) {
      return Map.of();
    }
    Map<String, Setting> members = reader.setting().members();
    reader.json.end();
    return members;
  }

  private Setting setting() {
    int first = json.peek();
    int start = json.offset();
    if (first == '{' || first == '[') {
      return new Setting(source, folder, start, start + 1, first == '{' ? object() : list());
    }
    Object value = json.scalar();
    return new Setting(source, folder, start, json.offset(), value == Json.NULL ? null : value);
  }

  private Object object() {
    Map<String, Setting> members = new LinkedHashMap<>();
    for (boolean more = json.open(); more; more = json.next('}')) {
      members.put(json.key(), setting());
    }
    return members;
  }

  private Object list() {
    List<Setting> items = new ArrayList<>();
    for (boolean more = json.open(); more; more = json.next(']')) {
      items.add(setting());
    }
    return items;
  }
}
