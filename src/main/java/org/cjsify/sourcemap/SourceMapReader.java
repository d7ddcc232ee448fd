package org.cjsify.sourcemap;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cjsify.source.Json;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/** Checks and decodes the JSON of a source map. The sections of an index map become one map. */
final class SourceMapReader {
  /** Nearly all of a map is in these. */
  private static final Set<String> LONG_FIELDS = Set.of("mappings", "sourcesContent");

  /** The least that a segment with a source takes, with its comma. */
  private static final int SEGMENT_BYTES = 5;

  private final SourceMap map = new SourceMap();

  // The section being read: where its sources and names start, and its last segment's numbers.
  private int firstSource;
  private int firstName;
  private int line;
  private int column;
  private int source;
  private int originalLine;
  private int originalColumn;
  private int name;

  private SourceMapReader() {}

  static SourceMap read(Source json) {
    SourceMapReader reader = new SourceMapReader();
    reader.anyMap(Json.parseWithBytes(json, LONG_FIELDS), 0, 0);
    reader.map.sort();
    return reader.map;
  }

  private void anyMap(@Nullable Object json, int firstLine, int indent) {
    Map<String, Object> fields = object(json, "it");
    if (!(fields.get("version") instanceof Double version) || version != 3) {
      throw new BrokenMapException("its version is not 3");
    }
    if (fields.containsKey("sections")) {
      sections(list(fields, "sections"), firstLine, indent);
      return;
    }
    if (!(fields.get("mappings") instanceof byte[] mappings)) {
      throw new BrokenMapException("it has no mappings");
    }
    firstSource = map.origins.size();
    firstName = map.names.size();
    sources(fields);
    for (Object each : list(fields, "names")) {
      map.names.add(each instanceof String text ? text : "");
    }
    mappings(mappings, firstLine, indent);
  }

  private void sections(List<?> sections, int firstLine, int indent) {
    for (Object item : sections) {
      Map<String, Object> section = object(item, "a section");
      Map<String, Object> offset = object(section.get("offset"), "a section's offset");
      int down = position(offset.get("line"));
      int across = position(offset.get("column"));
      int startLine = checked(firstLine + down);
      int startColumn = checked(down == 0 ? indent + across : across);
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
              i < contents.size() && contents.get(i) instanceof byte[] text ? text : null,
              ignored.contains((double) i)));
    }
  }

  private static String withRoot(String prefix, String url) {
    // Two slashes would make a host of the path's first folder.
    boolean whole = Urls.isAbsolute(url) || (prefix.equals("/") && url.startsWith("/"));
    return whole ? url : prefix + url;
  }

  private void mappings(byte[] text, int firstLine, int indent) {
    line = firstLine;
    column = indent;
    source = firstSource;
    originalLine = 0;
    originalColumn = 0;
    name = firstName;
    map.reserve(text.length / SEGMENT_BYTES);
    Vlq numbers = new Vlq(text, 0, text.length);
    while (numbers.at < text.length) {
      readLine(numbers, text);
    }
  }

  /** A method of its own, so that it is compiled long before the loop over a large map would be. */
  private void readLine(Vlq numbers, byte[] text) {
    do {
      if (!numbers.atSeparator()) {
        readSegment(numbers);
      }
    } while (numbers.at < text.length && text[numbers.at++] == ',');
    if (text[numbers.at - 1] == ';') {
      line = checked(line + 1);
      column = 0;
    }
  }

  private void readSegment(Vlq numbers) {
    column = checked(column + numbers.read());
    if (numbers.atSeparator()) {
      map.add(line, column, SourceMap.NONE, 0, 0, SourceMap.NONE);
      return;
    }
    source = index(source + numbers.read(), firstSource, map.origins.size(), "source");
    originalLine = checked(originalLine + numbers.read());
    originalColumn = checked(originalColumn + numbers.read());
    boolean named = !numbers.atSeparator();
    if (named) {
      name = index(name + numbers.read(), firstName, map.names.size(), "name");
      if (!numbers.atSeparator()) {
        throw new BrokenMapException("a segment of its mappings has too many numbers");
      }
    }
    map.add(line, column, source, originalLine, originalColumn, named ? name : SourceMap.NONE);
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
