package org.cjsify.maven;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import org.cjsify.option.Option;
import org.codehaus.plexus.configuration.PlexusConfiguration;

/**
 * One element inside an option that holds pairs. It is a word of the command line under any name,
 * as {@code <external>react=React</external>}, or is named for its key, as {@code
 * <react>React</react>}.
 */
record XmlPair(Option option, PlexusConfiguration list, PlexusConfiguration item) {
  /** Names that say only that an element is one of a list. */
  private static final Set<String> ITEM_NAMES =
      Set.of(
          "dependency",
          "entry",
          "ext",
          "item",
          "lib",
          "library",
          "module",
          "name",
          "package",
          "param",
          "string",
          "value");

  /** Names that say that an element is half of a pair. */
  private static final Set<String> HALF_NAMES = Set.of("from", "to", "key", "global", "extension");

  /** The word, or a map of one pair; the empty text for an item that is empty. */
  Object read(String text) {
    String name = item.getName();
    if (item.getChildCount() > 0 || (!isWord(text) && isHalf(name))) {
      throw wrong("cannot hold <" + name + "> in this form");
    }
    boolean named =
        !ITEM_NAMES.contains(name)
            && !option.keys().contains(name)
            && list.getChildren(name).length == 1;
    if (!named || isWord(text)) {
      return text;
    }
    if (option == Option.EXTERNALS) {
      return external(name, text);
    }
    return Map.of(name, option == Option.ALIASES && text.equals("false") ? "" : text);
  }

  private boolean isHalf(String name) {
    return HALF_NAMES.contains(name)
        || (name.equals("value") && list.getChildren("name").length > 0);
  }

  /** Whether the text has a key of its own. The colon of a URL, a drive or node: makes none. */
  private boolean isWord(String text) {
    if (option.label().contains(":")) {
      return text.contains(":") && !text.matches("node:[^:]*|[A-Za-z]:[\\\\/].*");
    }
    return text.matches("(?s)[^\"'`\\[{]*=.*");
  }

  /** With no equals sign the text is a package or a global, and its letters may tell which. */
  private Object external(String name, String text) {
    if (text.isEmpty() || text.equals(name)) {
      return name;
    }
    if (text.matches("[a-z0-9@._/-]*[@/-][a-z0-9@._/-]*")) {
      return text;
    }
    if (text.matches("[a-z][a-z0-9.]*")) {
      throw new WrongPom(
          ("<%1$s>%2$s</%1$s> in <%3$s> could mean two things: write"
                  + " <external>%1$s=%2$s</external> or <external>%2$s</external>")
              .formatted(name, text, list.getName()));
    }
    return Map.of(name, text);
  }

  private WrongPom wrong(String problem) {
    String one = Collections.min(option.keys(), Comparator.comparing(String::length));
    return new WrongPom(
        "<%1$s> %2$s: write <%3$s>%4$s</%3$s> for each pair"
            .formatted(list.getName(), problem, one, option.label()));
  }
}
