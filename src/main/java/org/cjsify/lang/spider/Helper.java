package org.cjsify.lang.spider;

import org.cjsify.source.Resources;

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

  private static final String ALL = Resources.text(Helper.class, "helpers.js");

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
}
