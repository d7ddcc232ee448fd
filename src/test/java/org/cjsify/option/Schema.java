package org.cjsify.option;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cjsify.source.ByteBuilder;

/** Derives the configuration's JSON Schema from the table of options. */
final class Schema {
  private static final int LINE_WIDTH = 80;

  private Schema() {}

  static String text() {
    Map<String, Object> definitions =
        object(
            "text", object("type", "string", "minLength", 1),
            "include", include(),
            "keys", object("type", "object", "properties", keys()),
            "names", object("enum", List.copyOf(keys().keySet())),
            "options", section(object()),
            "target", section(object("options", reference("options"))));
    Map<String, Object> properties =
        object(
            "$schema", object("type", "string"),
            "options", described("What every target starts from.", reference("options")),
            "targets",
                described(
                    "What to build, by name.",
                    object("type", "object", "additionalProperties", reference("target"))));
    Map<String, Object> schema = object("$schema", "http://json-schema.org/draft-07/schema#");
    schema.put("title", "cjsify configuration");
    schema.put("type", "object");
    schema.put("properties", properties);
    schema.put("if", object("required", List.of("targets")));
    schema.put("then", object("propertyNames", object("enum", List.copyOf(properties.keySet()))));
    // With no targets, the file itself is one.
    schema.put("else", section(object("options", true, "$schema", true)));
    schema.put("definitions", definitions);
    return json(schema, "") + "\n";
  }

  /** An object of the options' keys and of {@code more}, and of no others. */
  private static Map<String, Object> section(Map<String, Object> more) {
    Object others = object("enum", List.copyOf(more.keySet()));
    return object(
        "allOf",
        List.of(reference("keys")),
        "properties",
        more,
        "propertyNames",
        more.isEmpty() ? reference("names") : object("anyOf", List.of(reference("names"), others)));
  }

  private static Map<String, Object> keys() {
    Map<String, Object> keys = object();
    for (Option option : Option.values()) {
      if (option.isConfigurable()) {
        String usual = option.keys().get(0);
        for (String key : option.keys()) {
          keys.put(
              key,
              key.equals(usual)
                  ? described(option.help(), object("anyOf", forms(option)))
                  : reference("keys/properties/" + usual));
        }
      }
    }
    return keys;
  }

  private static List<Object> forms(Option option) {
    Object text = reference("text");
    List<Object> forms =
        new ArrayList<>(
            switch (option.type()) {
              case SWITCH -> List.of(type("boolean"));
              case TEXT, PATH -> List.of(textOf(option));
              case PATH_OR_SWITCH -> List.of(text, type("boolean"));
              case LIST -> List.of(listOf(text), text);
              case PAIRS -> oneOrMore(object("anyOf", List.of(pairs(option), text)));
              case INCLUDES -> oneOrMore(reference("include"));
            });
    forms.add(type("null"));
    return forms;
  }

  private static Object textOf(Option option) {
    if (option.row.form == Form.PORT) {
      return object(
          "type",
          List.of("integer", "string"),
          "minimum",
          0,
          "maximum",
          65535,
          "pattern",
          "^[0-9]+$");
    }
    if (!option.row.choices.isEmpty()) {
      return object("enum", option.row.choices);
    }
    return option.row.form == Form.URL_PREFIX ? type("string") : reference("text");
  }

  private static Object pairs(Option option) {
    Object values =
        switch (option.row.form) {
          case DEFINE -> type(List.of("string", "number", "boolean", "null"));
          case ALIAS ->
              object("anyOf", List.of(type(List.of("string", "null")), object("const", false)));
          default -> reference("text");
        };
    return object("type", "object", "additionalProperties", values);
  }

  private static Object include() {
    Object text = reference("text");
    Object parts =
        object(
            "type",
            "object",
            "properties",
            object("path", text, "alias", text, "exported", text),
            "required",
            List.of("path"),
            "additionalProperties",
            false);
    return object("anyOf", List.of(parts, text));
  }

  private static List<Object> oneOrMore(Object item) {
    return List.of(item, listOf(item));
  }

  private static Object listOf(Object item) {
    return object("type", "array", "items", item);
  }

  private static Object type(Object names) {
    return object("type", names);
  }

  private static Map<String, Object> reference(String name) {
    return object("$ref", "#/definitions/" + name);
  }

  private static Object described(String description, Map<String, Object> schema) {
    Map<String, Object> described = object("description", description);
    described.putAll(schema);
    return described;
  }

  private static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }

  private static String json(Object value, String indent) {
    String inner = indent + "  ";
    if (value instanceof Map<?, ?> map) {
      List<String> members = new ArrayList<>();
      map.forEach((key, item) -> members.add(json(key, inner) + ": " + json(item, inner)));
      return join("{", members, "}", indent);
    }
    if (value instanceof List<?> list) {
      return join("[", list.stream().map(item -> json(item, inner)).toList(), "]", indent);
    }
    return value instanceof String text
        ? new ByteBuilder(LINE_WIDTH).addQuoted(text).toString()
        : value.toString();
  }

  private static String join(String open, List<String> items, String close, String indent) {
    String line = open + String.join(", ", items) + close;
    if (line.length() <= LINE_WIDTH && !line.contains("\n")) {
      return line;
    }
    String start = "\n" + indent + "  ";
    return items.stream()
        .collect(Collectors.joining("," + start, open + start, "\n" + indent + close));
  }
}
