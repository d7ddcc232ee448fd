package org.cjsify.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON as values: {@code Map<String, Object>} in key order, {@code List<Object>}, {@code
 * String}, {@code Double}, {@code Boolean} and {@link #NULL}.
 */
public final class Json {
  /** JSON's {@code null}, so that Java's can mean "absent". */
  public static final Object NULL = new Object();

  private Json() {}

  /** The one value in {@code source}, or a located {@link SourceException}. */
  public static Object parse(Source source) {
    return parse(source, null);
  }

  /** The same, but of an outermost object only the {@code wanted} members, if given, are built. */
  public static Object parse(Source source, @Nullable Set<String> wanted) {
    return parse(source, wanted, Set.of());
  }

  /**
   * As {@link #parse(Source)}, but a string that one of these keys has or lists is its UTF-8 bytes.
   */
  public static Object parseWithBytes(Source source, Set<String> keys) {
    return parse(source, null, keys);
  }

  private static Object parse(Source source, @Nullable Set<String> wanted, Set<String> byteKeys) {
    JsonReader reader = new JsonReader(source, false);
    Object value = value(reader, wanted, byteKeys, false);
    reader.end();
    return value;
  }

  private static Object value(
      JsonReader reader, @Nullable Set<String> wanted, Set<String> byteKeys, boolean asBytes) {
    int first = reader.peek();
    if (first == '{') {
      Map<String, Object> members = new LinkedHashMap<>();
      for (boolean more = reader.open(); more; more = reader.next('}')) {
        String key = reader.key();
        if (wanted == null || wanted.contains(key)) {
          members.put(key, value(reader, null, byteKeys, byteKeys.contains(key)));
        } else {
          reader.skip();
        }
      }
      return members;
    }
    if (first == '[') {
      List<Object> items = new ArrayList<>();
      for (boolean more = reader.open(); more; more = reader.next(']')) {
        items.add(value(reader, null, byteKeys, asBytes));
      }
      return items;
    }
    return asBytes && first == '"' ? reader.stringBytes() : reader.scalar();
  }

  /** {@code value} as an object, or null if it is anything else. */
  @SuppressWarnings("unchecked")
  public static @Nullable Map<String, Object> object(@Nullable Object value) {
    return value instanceof Map ? (Map<String, Object>) value : null;
  }
}
