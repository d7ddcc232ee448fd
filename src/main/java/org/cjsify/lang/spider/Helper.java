package org.cjsify.lang.spider;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The functions of {@code helpers.js}. */
enum Helper {
  TYPE_OF("typeOf"),
  IS_IN("isIn"),
  MODULO("modulo"),
  RANGE("range"),
  THROUGH("through"),
  SPLICE("splice"),
  CURRY("curry"),
  WITH_METHODS("withMethods"),
  EXTEND("extend"),
  INHERITED("inherited"),
  DEFAULT_OF("defaultOf"),
  EXPORT_NAMES("exportNames"),
  EXPORT_ALL("exportAll");

  private static final String ALL = read();

  final String function;

  Helper(String function) {
    this.function = function;
  }

  /** Its declaration under another name, with a line break at the end. */
  String declaration(String name) {
    String head = "\nfunction " + function;
    int parameters = ALL.indexOf(head + "(") + head.length();
    return "function " + name + ALL.substring(parameters, ALL.indexOf("\n}\n", parameters) + 3);
  }

  private static String read() {
    try (InputStream in = Objects.requireNonNull(Helper.class.getResourceAsStream("helpers.js"))) {
      return new String(in.readAllBytes(), UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
