package org.cjsify.maven;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cjsify.option.Option;
import org.cjsify.option.Type;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * Turns {@code <options>} into the JSON-like values that options take. Every element is either used
 * or a {@link WrongPom}. An empty one, which is how Maven gives an empty property, is the default.
 */
final class XmlOptions {
  private final Expressions expressions;

  XmlOptions(Expressions expressions) {
    this.expressions = expressions;
  }

  Map<String, @Nullable Object> read(PlexusConfiguration options) {
    checkAttributes(options);
    if (!expressions.text(options).isEmpty()) {
      throw new WrongPom("<options> holds elements, such as <minify>true</minify>, and no text");
    }
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    Map<Option, String> firstKeys = new HashMap<>();
    for (PlexusConfiguration element : options.getChildren()) {
      Option option = Option.ofKey(element.getName());
      if (option == null) {
        throw new WrongPom(Option.unknownKey(element.getName()));
      }
      String key = firstKeys.computeIfAbsent(option, unused -> element.getName());
      Object earlier = values.get(key);
      values.put(
          key,
          option.type().isRepeatable()
              ? extended(earlier, items(option, element))
              : same(key, earlier, single(option, element)));
    }
    return values;
  }

  private static void checkAttributes(PlexusConfiguration element) {
    for (String name : element.getAttributeNames()) {
      if (!name.startsWith("combine.") && !name.startsWith("xml")) {
        throw new WrongPom(
            "<%s> takes no attribute %s: write each value as an element's text"
                .formatted(element.getName(), name));
      }
    }
    for (PlexusConfiguration child : element.getChildren()) {
      checkAttributes(child);
    }
  }

  private static @Nullable Object extended(@Nullable Object earlier, @Nullable List<Object> items) {
    if (!(earlier instanceof List<?> first) || items == null) {
      return items == null ? earlier : items;
    }
    List<Object> all = new ArrayList<>(first);
    all.addAll(items);
    return all;
  }

  private static @Nullable Object same(
      String key, @Nullable Object earlier, @Nullable Object value) {
    if (earlier != null && value != null && !Objects.equals(earlier, value)) {
      throw new WrongPom("<" + key + "> is given twice, as " + earlier + " and as " + value);
    }
    return value == null ? earlier : value;
  }

  private @Nullable Object single(Option option, PlexusConfiguration element) {
    String text = textOf(element, element.getName());
    boolean takesSwitch = option.type() == Type.SWITCH || option.type() == Type.PATH_OR_SWITCH;
    if (takesSwitch && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))) {
      return Boolean.valueOf(text);
    }
    if (option.type() == Type.PATH && (text.equals("true") || text.equals("false"))) {
      throw new WrongPom("<" + element.getName() + "> takes a path, not " + text);
    }
    return text.isEmpty() ? null : text;
  }

  private @Nullable List<Object> items(Option option, PlexusConfiguration element) {
    if (element.getChildCount() == 0) {
      String text = expressions.text(element);
      return text.isEmpty() ? null : List.of(text);
    }
    if (option.type() == Type.INCLUDES && describesOneInclude(element)) {
      return List.of(include(element));
    }
    List<Object> items = new ArrayList<>();
    for (PlexusConfiguration child : element.getChildren()) {
      Object item;
      if (option.type() == Type.INCLUDES && child.getChildCount() > 0) {
        item = include(child);
      } else if (option.type() == Type.PAIRS) {
        item = new XmlPair(option, element, child).read(expressions.text(child));
      } else {
        item = textOf(child, element.getName());
      }
      if (!item.equals("")) {
        items.add(item);
      }
    }
    return items;
  }

  private static boolean describesOneInclude(PlexusConfiguration element) {
    return element.getChildren("alias").length + element.getChildren("exported").length > 0;
  }

  private Map<String, String> include(PlexusConfiguration element) {
    Map<String, String> parts = new LinkedHashMap<>();
    for (PlexusConfiguration part : element.getChildren()) {
      String text = textOf(part, element.getName());
      if (!text.isEmpty() && parts.put(part.getName(), text) != null) {
        throw new WrongPom(
            "an include has one <" + part.getName() + ">: write an <include> for each script");
      }
    }
    return parts;
  }

  private String textOf(PlexusConfiguration element, String owner) {
    if (element.getChildCount() > 0) {
      String inner = element.getChild(0).getName();
      throw new WrongPom(
          "<%1$s> cannot hold <%2$s> in the option %3$s: write <%1$s>VALUE</%1$s>"
              .formatted(element.getName(), inner, owner));
    }
    return expressions.text(element);
  }
}
