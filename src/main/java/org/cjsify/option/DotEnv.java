package org.cjsify.option;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The variables of {@code .env} files: lines of {@code NAME=value}, where a value may be quoted and
 * may read other variables as {@code $NAME}, {@code ${NAME}} or {@code ${NAME:-default}}.
 */
public final class DotEnv {
  private static final String EXPORT = "export ";

  /** Far more than a real value has. It stops values that double each other from filling memory. */
  private static final int LONGEST_VALUE = 1 << 20;

  private final Map<String, String> written = new LinkedHashMap<>();
  private final Map<String, String> expanded;
  private final Set<String> expanding = new HashSet<>();

  /** The variables of {@code environment} win over those of any file. */
  public DotEnv(Map<String, String> environment) {
    expanded = new LinkedHashMap<>(environment);
  }

  /** Adds a file's variables, which win over earlier files'. Other lines are passed over. */
  public void read(String text) {
    for (int at = 0; at < text.length(); ) {
      int end = lineEnd(text, at);
      String line = text.substring(at, end);
      int equals = line.indexOf('=');
      String name = equals < 0 ? "" : line.substring(0, equals).strip();
      name = name.startsWith(EXPORT) ? name.substring(EXPORT.length()).strip() : name;
      if (!name.isEmpty() && nameEnd(name, 0) == name.length()) {
        end = readValue(name, text, at + equals + 1);
      }
      at = end + 1;
    }
  }

  /** Gives the end of the value's last line. */
  private int readValue(String name, String text, int from) {
    int end = lineEnd(text, from);
    String line = text.substring(from, end).stripLeading();
    int start = end - line.length();
    int close =
        line.isEmpty() || "\"'`".indexOf(line.charAt(0)) < 0 ? -1 : closingQuote(text, start);
    if (close < 0) {
      written.put(name, (line.contains("#") ? line.substring(0, line.indexOf('#')) : line).strip());
      return end;
    }
    String value = text.substring(start + 1, close);
    written.put(
        name, line.charAt(0) == '"' ? value.replace("\\n", "\n").replace("\\r", "\r") : value);
    return lineEnd(text, close);
  }

  private static int closingQuote(String text, int open) {
    int at = text.indexOf(text.charAt(open), open + 1);
    while (at >= 0 && text.charAt(at - 1) == '\\') {
      at = text.indexOf(text.charAt(open), at + 1);
    }
    return at;
  }

  private static int lineEnd(String text, int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  private static int nameEnd(String text, int from) {
    int at = from;
    while (at < text.length()
        && text.charAt(at) < 0x80
        && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '_')) {
      at++;
    }
    return at;
  }

  /** The variables whose names start with {@code prefix}. */
  public Map<String, String> startingWith(String prefix) {
    Set<String> names = new HashSet<>(expanded.keySet());
    names.addAll(written.keySet());
    Map<String, String> values = new TreeMap<>();
    for (String name : names) {
      if (name.startsWith(prefix) && nameEnd(name, 0) == name.length()) {
        values.put(name, "");
      }
    }
    for (Map.Entry<String, String> value : values.entrySet()) {
      value.setValue(valueOf(value.getKey()));
    }
    return values;
  }

  /** Empty for a variable that is not set, or that is read by its own value. */
  private String valueOf(String name) {
    if (!expanded.containsKey(name) && written.containsKey(name) && expanding.add(name)) {
      expanded.put(name, expand(written.get(name)));
    }
    return expanded.getOrDefault(name, "");
  }

  private String expand(String value) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    while (at < value.length() && (out.length() < LONGEST_VALUE || value.indexOf('$', at) < 0)) {
      if (value.startsWith("\\$", at)) {
        out.append('$');
        at += 2;
      } else if (value.charAt(at) == '$') {
        at = addVariable(value, at, out);
      } else {
        out.append(value.charAt(at++));
      }
    }
    return out.toString();
  }

  /** Adds what the dollar sign at {@code at} starts, and gives the end of that. */
  private int addVariable(String value, int at, StringBuilder out) {
    int close = value.startsWith("${", at) ? closingBrace(value, at + 2) : -1;
    int start = close < 0 ? at + 1 : at + 2;
    int end = nameEnd(value, start);
    if (end == start || Character.isDigit(value.charAt(start))) {
      out.append('$');
      return at + 1;
    }
    String found = valueOf(value.substring(start, end));
    boolean falls =
        close >= 0
            && found.isEmpty()
            && (value.startsWith(":-", end) || value.startsWith("-", end));
    out.append(falls ? expand(value.substring(value.indexOf('-', end) + 1, close)) : found);
    return close < 0 ? end : close + 1;
  }

  private static int closingBrace(String value, int from) {
    int depth = 1;
    for (int at = from; at < value.length(); at++) {
      depth += value.charAt(at) == '{' ? 1 : value.charAt(at) == '}' ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    return -1;
  }
}
