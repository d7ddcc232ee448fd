package org.cjsify.config;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.cjsify.source.Json;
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
    try (JsonParser parser = Json.parser(source)) {
      parser.nextToken();
      find(parser, path);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static SourceException atKey(Source source, List<String> path, String message) {
    KeyLocator places = new KeyLocator(source, path);
    return source.error(places.keyStart, places.keyEnd(), message);
  }

  static SourceException atValue(Source source, List<String> path, String message) {
    KeyLocator places = new KeyLocator(source, path);
    return source.error(places.valueStart, places.valueEnd, message);
  }

  /** Reads the value that the parser is at. Of two equal keys the last counts, as in JSON.parse. */
  private void find(JsonParser parser, List<String> path) throws IOException {
    if (path.isEmpty()) {
      valueStart = (int) parser.currentTokenLocation().getByteOffset();
      valueEnd = parser.currentToken().isStructStart() ? valueStart + 1 : tokenEnd(parser);
    } else if (parser.currentToken() == JsonToken.START_OBJECT) {
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        boolean onPath = key.equals(path.get(0));
        if (onPath && path.size() == 1) {
          keyStart = (int) parser.currentTokenLocation().getByteOffset();
        }
        parser.nextToken();
        if (onPath) {
          find(parser, path.subList(1, path.size()));
        } else {
          parser.skipChildren();
        }
      }
    }
    parser.skipChildren();
  }

  private static int tokenEnd(JsonParser parser) throws IOException {
    parser.finishToken();
    return (int) parser.currentLocation().getByteOffset();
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
