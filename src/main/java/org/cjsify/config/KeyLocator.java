package org.cjsify.config;

import java.util.List;
import org.cjsify.source.JsonReader;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;

/** Places an error in valid JSON, by reading it again along a path of keys. */
final class KeyLocator {
  private final Source source;
  private int keyStart;
  private int valueStart;
  private int valueEnd;

  private KeyLocator(Source source, List<String> path) {
    this.source = source;
    find(new JsonReader(source, false), path);
  }

  static SourceException atKey(Source source, List<String> path, String message) {
    KeyLocator places = new KeyLocator(source, path);
    return source.error(places.keyStart, places.keyEnd(), message);
  }

  static SourceException atValue(Source source, List<String> path, String message) {
    KeyLocator places = new KeyLocator(source, path);
    return source.error(places.valueStart, places.valueEnd, message);
  }

  /** Reads the value that comes next. Of two equal keys the last counts, as in JSON.parse. */
  private void find(JsonReader json, List<String> path) {
    int first = json.peek();
    if (path.isEmpty()) {
      valueStart = json.offset();
      json.skip();
      valueEnd = first == '{' || first == '[' ? valueStart + 1 : json.offset();
    } else if (first == '{') {
      for (boolean more = json.open(); more; more = json.next('}')) {
        findInMember(json, path);
      }
    } else {
      json.skip();
    }
  }

  private void findInMember(JsonReader json, List<String> path) {
    int start = json.offset();
    if (json.key().equals(path.get(0))) {
      keyStart = path.size() == 1 ? start : keyStart;
      find(json, path.subList(1, path.size()));
    } else {
      json.skip();
    }
  }

  private int keyEnd() {
    byte[] text = source.bytes();
    int end = keyStart + 1;
    while (text[end] != '"') {
      end += text[end] == '\\' ? 2 : 1;
    }
    return end + 1;
  }
}
