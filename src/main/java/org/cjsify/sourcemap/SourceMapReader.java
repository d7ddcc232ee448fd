package org.cjsify.sourcemap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.source.Json;
import org.jspecify.annotations.Nullable;

/** Checks and decodes the JSON of a source map. The sections of an index map become one map. */
final class SourceMapReader {
  private final SourceMap map = new SourceMap();

  private SourceMapReader() {}

  static SourceMap read(Object json) {
    SourceMapReader reader = new SourceMapReader();
    reader.anyMap(json, 0, 0);
    reader.map.sort();
    return reader.map;
  }

  private void anyMap(@Nullable Object json, int line, int column) {
    Map<String, Object> fields = object(json, "it");
    if (!(fields.get("version") instanceof Double version) || version != 3) {
      throw new BrokenMapException("its version is not 3");
    }
    if (fields.containsKey("sections")) {
      sections(list(fields, "sections"), line, column);
      return;
    }
    if (!(fields.get("mappings") instanceof String mappings)) {
      throw new BrokenMapException("it has no mappings");
    }
    int firstSource = map.origins.size();
    int firstName = map.names.size();
    sources(fields);
    for (Object name : list(fields, "names")) {
      map.names.add(name instanceof String text ? text : "");
    }
    mappings(mappings.getBytes(ISO_8859_1), line, column, firstSource, firstName);
  }

  private void sections(List<?> sections, int line, int column) {
    for (Object item : sections) {
      Map<String, Object> section = object(item, "a section");
      Map<String, Object> offset = object(section.get("offset"), "a section's offset");
      int down = position(offset.get("line"));
      int across = position(offset.get("column"));
      int startLine = checked(line + down);
      int startColumn = checked(down == 0 ? column + across : across);
      // What a section leaves unmapped must not fall to the section before it.
      map.add(startLine, startColumn, SourceMap.NONE, 0, 0, SourceMap.NONE);
      anyMap(section.get("map"), startLine, startColumn);
    }
  }

  private void sources(Map<String, Object> fields) {
    if (!fields.containsKey("sources")) {
      throw new BrokenMapException("it has no sources");
    }
    String root = fields.get("sourceRoot") instanceof String text ? text : "";
    String prefix = root.isEmpty() || root.endsWith("/") ? root : root + "/";
    List<?> urls = list(fields, "sources");
    List<?> contents = list(fields, "sourcesContent");
    Set<Object> ignored = new HashSet<>(list(fields, "ignoreList"));
    ignored.addAll(list(fields, "x_google_ignoreList"));
    for (int i = 0; i < urls.size(); i++) {
      String url = urls.get(i) instanceof String text ? text : null;
      map.origins.add(
          new SourceMap.Origin(
              url == null ? null : withRoot(prefix, url),
              i < contents.size() && contents.get(i) instanceof String text ? text : null,
              ignored.contains((double) i)));
    }
  }

  private static String withRoot(String prefix, String url) {
    // Two slashes would make a host of the path's first folder.
    boolean whole = Urls.isAbsolute(url) || (prefix.equals("/") && url.startsWith("/"));
    return whole ? url : prefix + url;
  }

  private void mappings(byte[] text, int firstLine, int indent, int firstSource, int firstName) {
    Vlq numbers = new Vlq(text, 0, text.length);
    int line = firstLine;
    int column = indent;
    int source = firstSource;
    int originalLine = 0;
    int originalColumn = 0;
    int name = firstName;
    while (numbers.at < text.length) {
      if (numbers.atSeparator()) {
        if (text[numbers.at++] == ';') {
          line = checked(line + 1);
          column = 0;
        }
        continue;
      }
      column = checked(column + numbers.read());
      if (numbers.atSeparator()) {
        map.add(line, column, SourceMap.NONE, 0, 0, SourceMap.NONE);
        continue;
      }
      source = index(source + numbers.read(), firstSource, map.origins.size(), "source");
      originalLine = checked(originalLine + numbers.read());
      originalColumn = checked(originalColumn + numbers.read());
      boolean named = !numbers.atSeparator();
      if (named) {
        name = index(name + numbers.read(), firstName, map.names.size(), "name");
      }
      if (!numbers.atSeparator()) {
        throw new BrokenMapException("a segment of its mappings has too many numbers");
      }
      map.add(line, column, source, originalLine, originalColumn, named ? name : SourceMap.NONE);
    }
  }

  /** A sum that overflows is negative too. */
  private static int checked(int position) {
    if (position < 0) {
      throw new BrokenMapException("it has a position that is negative or too large");
    }
    return position;
  }

  private static int index(int index, int first, int end, String what) {
    if (index < first || index >= end) {
      throw new BrokenMapException("its mappings use a " + what + " that it does not list");
    }
    return index;
  }

  private static int position(@Nullable Object json) {
    if (json instanceof Double number) {
      return checked(number.intValue());
    }
    throw new BrokenMapException("a section's offset lacks its line or column");
  }

  private static Map<String, Object> object(@Nullable Object json, String what) {
    Map<String, Object> fields = Json.object(json);
    if (fields == null) {
      throw new BrokenMapException(what + " is not an object");
    }
    return fields;
  }

  private static List<?> list(Map<String, Object> fields, String key) {
    Object value = fields.get(key);
    if (value instanceof List<?> items) {
      return items;
    }
    if (value == null || value.equals(Json.NULL)) {
      return List.of();
    }
    throw new BrokenMapException("its " + key + " is not a list");
  }
}
