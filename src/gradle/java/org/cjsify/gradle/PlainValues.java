package org.cjsify.gradle;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gradle.api.file.FileSystemLocation;
import org.gradle.api.provider.Provider;
import org.jspecify.annotations.Nullable;

/** Turns what a build script gives into JSON-like values, which Gradle can also compare. */
final class PlainValues {
  private PlainValues() {}

  static Map<String, @Nullable Object> ofMap(Map<?, ?> map) {
    Map<String, @Nullable Object> plain = new LinkedHashMap<>();
    map.forEach((key, value) -> plain.put(String.valueOf(key), of(value)));
    return plain;
  }

  private static @Nullable Object of(@Nullable Object value) {
    if (value instanceof Provider<?> provider) {
      return of(provider.getOrNull());
    }
    if (value instanceof FileSystemLocation location) {
      return location.getAsFile().toString();
    }
    // Groovy's strings are only CharSequences, and a Path is an Iterable.
    if (value instanceof CharSequence || value instanceof File || value instanceof Path) {
      return value.toString();
    }
    if (value instanceof Map<?, ?> map) {
      return ofMap(map);
    }
    if (value instanceof Object[] array) {
      return of(Arrays.asList(array));
    }
    if (value instanceof Iterable<?> items) {
      List<@Nullable Object> plain = new ArrayList<>();
      items.forEach(item -> plain.add(of(item)));
      return plain;
    }
    return value;
  }
}
