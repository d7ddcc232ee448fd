package org.cjsify.maven;

import java.util.Arrays;
import java.util.Objects;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.jspecify.annotations.Nullable;

/** Turns an element of a POM into the JSON-like value that an option takes. */
final class XmlValues {
  private XmlValues() {}

  /**
   * An element with children is a list of their texts, whatever their names. An empty one, which is
   * how Maven gives a property with no value, is null.
   */
  static @Nullable Object of(PlexusConfiguration element) {
    if (element.getChildCount() > 0) {
      return Arrays.stream(element.getChildren())
          .map(XmlValues::textOf)
          .filter(text -> !text.isEmpty())
          .toList();
    }
    String text = textOf(element);
    return switch (text) {
      case "" -> null;
      case "true" -> true;
      case "false" -> false;
      default -> text;
    };
  }

  private static String textOf(PlexusConfiguration element) {
    return Objects.requireNonNullElse(element.getValue(null), "").strip();
  }
}
