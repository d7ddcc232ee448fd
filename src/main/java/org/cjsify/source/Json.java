package org.cjsify.source;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON with Jackson's streaming parser alone, since its data binding is slow to load. Values
 * are {@code Map<String, Object>} in key order, {@code List<Object>}, {@code String}, {@code
 * Double}, {@code Boolean} and {@link #NULL}.
 */
public final class Json {
  /** JSON's {@code null}, so that Java's can mean "absent". */
  public static final Object NULL = new Object();

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .disable(JsonFactory.Feature.CHARSET_DETECTION)
          .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .streamReadConstraints(limits())
          .build();

  private Json() {}

  /** A framework may pin Jackson as far back as 2.15, so nothing newer may be relied on. */
  private static StreamReadConstraints limits() {
    StreamReadConstraints.Builder limits =
        StreamReadConstraints.builder()
            .maxNestingDepth(Limits.MAX_NESTING)
            .maxStringLength(Integer.MAX_VALUE)
            .maxNumberLength(Integer.MAX_VALUE);
    try {
      return limits.maxNameLength(Integer.MAX_VALUE).build();
    } catch (NoSuchMethodError namesHadNoLimit) {
      return limits.build();
    }
  }

  /** The one value in {@code source}, or a located {@link SourceException}. */
  public static Object parse(Source source) {
    return parse(source, null);
  }

  /** The same, but of an outermost object only the {@code wanted} members, if given, are built. */
  public static Object parse(Source source, @Nullable Set<String> wanted) {
    try {
      return parse(source, source.bytes(), wanted);
    } catch (SourceException e) {
      // Searching for these first would slow the reading of every source map.
      return parse(source, LoneSurrogates.masked(source.bytes()), wanted);
    }
  }

  private static Object parse(Source source, byte[] text, @Nullable Set<String> wanted) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      try {
        if (parser.nextToken() == null) {
          throw source.error(0, 0, "invalid JSON: the file is empty");
        }
        Object value = value(parser, wanted);
        if (parser.nextToken() != null) {
          int at = (int) parser.currentTokenLocation().getByteOffset();
          throw source.error(at, at + 1, "invalid JSON: more text after the value");
        }
        return value;
      } catch (JsonProcessingException e) {
        throw source.explained(JsonErrors.explain(source, parser, e));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A strict streaming parser whose byte offsets are those of {@code source}. It reads half a
   * surrogate pair as U+FFFD.
   */
  public static JsonParser parser(Source source) throws IOException {
    return FACTORY.createParser(LoneSurrogates.masked(source.bytes()));
  }

  private static Object value(JsonParser parser, @Nullable Set<String> wanted) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, Object> members = new LinkedHashMap<>();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        if (wanted == null || wanted.contains(key)) {
          members.put(key, value(parser, null));
        } else {
          parser.skipChildren();
        }
      }
      return members;
    }
    if (token == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(parser, null));
      }
      return items;
    }
    if (token == JsonToken.VALUE_STRING) {
      return parser.getText();
    }
    if (token.isNumeric()) {
      return Double.valueOf(parser.getText());
    }
    return token == JsonToken.VALUE_NULL ? NULL : Boolean.valueOf(token == JsonToken.VALUE_TRUE);
  }

  /** {@code value} as an object, or null if it is anything else. */
  @SuppressWarnings("unchecked")
  public static @Nullable Map<String, Object> object(@Nullable Object value) {
    return value instanceof Map ? (Map<String, Object>) value : null;
  }
}
