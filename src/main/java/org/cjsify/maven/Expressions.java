package org.cjsify.maven;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * Fills in the properties that Maven did not know when it read the POM, such as those that an
 * earlier plugin has set. {@code $${name}} stands for the text {@code ${name}}.
 */
final class Expressions {
  private static final Pattern EXPRESSION = Pattern.compile("(\\$?)(\\$\\{[^}]*})");

  private final Function<String, @Nullable Object> values;

  /** {@code values} gives the value of a whole {@code ${name}}, or null if it has none. */
  Expressions(Function<String, @Nullable Object> values) {
    this.values = values;
  }

  /** An element's text. Throws {@link WrongPom} if it names a property that is not set. */
  String text(PlexusConfiguration element) {
    return fill(element, true);
  }

  /** The same, but a property that is not set is empty, as Maven takes it for a parameter. */
  String orEmpty(PlexusConfiguration element) {
    return fill(element, false);
  }

  private String fill(PlexusConfiguration element, boolean required) {
    Matcher matcher = EXPRESSION.matcher(element.getValue(""));
    StringBuilder text = new StringBuilder();
    while (matcher.find()) {
      String expression = matcher.group(2);
      Object value = matcher.group(1).isEmpty() ? values.apply(expression) : expression;
      if (value == null && required) {
        throw new WrongPom(
            ("<%1$s> uses %2$s, which is not set. If a plugin sets it, that plugin must run first;"
                    + " for the text itself, write $%2$s")
                .formatted(element.getName(), expression));
      }
      matcher.appendReplacement(text, value == null ? "" : Matcher.quoteReplacement("" + value));
    }
    return matcher.appendTail(text).toString().strip();
  }
}
