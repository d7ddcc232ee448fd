package org.cjsify.option;

import java.util.stream.Collectors;

/** Derives the members of the Node API's {@code Options} interface from the table of options. */
final class Declarations {
  private static final String START = "  export interface Options {\n";
  private static final String END = "\n  }\n";

  private Declarations() {}

  /** The text of {@code index.d.ts}, with that interface written afresh. */
  static String updated(String file) {
    int start = file.indexOf(START) + START.length();
    StringBuilder members = new StringBuilder();
    for (Option option : Option.values()) {
      if (option.row.inNodeApi) {
        members.append("\n    /** ").append(option.help()).append(" */");
        members.append("\n    ").append(option.keys().get(0)).append("?: ");
        members.append(typeOf(option.row)).append(';');
      }
    }
    return file.substring(0, start)
        + members.substring(1)
        + file.substring(file.indexOf(END, start));
  }

  private static String typeOf(Row row) {
    if (row.declaredType != null) {
      return row.declaredType;
    }
    if (!row.choices.isEmpty()) {
      return row.choices.stream().map(word -> "'" + word + "'").collect(Collectors.joining(" | "));
    }
    return switch (row.type) {
      case SWITCH -> "boolean";
      case TEXT, PATH -> "string";
      case PATH_OR_SWITCH -> "string | boolean";
      case LIST -> "string[]";
      case PAIRS -> pairs(row.form);
      case INCLUDES -> "(string | Include)[]";
    };
  }

  private static String pairs(Form form) {
    return switch (form) {
      case ALIAS -> "Record<string, string | null | false>";
      case HANDLER -> "Record<string, Handler>";
      case DEFINE -> "Record<string, string | number | boolean | null>";
      case EXTERNAL -> "string[] | Record<string, string>";
      default -> "Record<string, string>";
    };
  }
}
