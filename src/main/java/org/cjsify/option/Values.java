package org.cjsify.option;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.cjsify.js.module.Defines;
import org.cjsify.js.module.ExportName;
import org.cjsify.source.Json;
import org.jspecify.annotations.Nullable;

/** Checks a JSON-like value and turns it into what its option's {@link Type} holds. */
final class Values {
  private static final List<String> INCLUDE_KEYS = List.of("path", "alias", "exported");

  private Values() {}

  static Object read(Option option, Object value) {
    Type type = option.type();
    if (type == Type.SWITCH) {
      if (value instanceof Boolean) {
        return value;
      }
      throw wrongType(option);
    }
    if (type == Type.LIST) {
      List<String> texts = new ArrayList<>();
      for (Object item : items(value)) {
        texts.add(checked(option, text(option, item)));
      }
      return texts;
    }
    if (type == Type.PAIRS) {
      return pairs(option, value);
    }
    if (type == Type.INCLUDES) {
      List<Include> includes = new ArrayList<>();
      for (Object item : items(value)) {
        includes.add(item instanceof Map<?, ?> map ? include(map) : include(text(option, item)));
      }
      return includes;
    }
    return option.row.form == Form.PORT
        ? ServerValues.port(value)
        : checked(option, text(option, value));
  }

  static boolean isNull(@Nullable Object value) {
    return value == null || value == Json.NULL;
  }

  private static Collection<?> items(Object value) {
    return value instanceof Collection<?> items ? items : List.of(value);
  }

  private static String text(Option option, @Nullable Object value) {
    if (value instanceof CharSequence || value instanceof Path || value instanceof File) {
      return value.toString();
    }
    throw wrongType(option);
  }

  private static String checked(Option option, String text) {
    Form form = option.row.form;
    if (text.isEmpty() && form != Form.URL_PREFIX) {
      throw new BadValue("must not be empty");
    }
    if (option.type() == Type.PATH || option.type() == Type.PATH_OR_SWITCH) {
      checkPath(text);
    }
    if (text.endsWith("/") && (form == Form.OUTPUT_FILE || form == Form.REPORT_FILE)) {
      throw new BadValue("must name a file, not the folder '" + text + "'");
    }
    if (form == Form.GLOBAL_NAME) {
      checkExport(text);
    } else if (form == Form.REPORT_FILE) {
      checkReport(text);
    } else if (form == Form.URL_PREFIX) {
      checkOneLine(text);
    } else if (form == Form.BASE_URL) {
      return base(text);
    } else if (form == Form.CLASS_PATH) {
      for (String path : text.split(File.pathSeparator, -1)) {
        checkPath(path.replace("*", ""));
      }
    }
    return option.row.choices.isEmpty() ? text : choice(option.row.choices, text);
  }

  private static void checkPath(String text) {
    try {
      Path unused = Path.of(text);
    } catch (InvalidPathException e) {
      String reason = e.getReason().toLowerCase(Locale.ROOT);
      String advice = reason.contains("unmappable") ? "; run Java in a UTF-8 locale" : "";
      throw new BadValue("must be a path: " + reason + advice);
    }
  }

  private static void checkExport(String text) {
    if (ExportName.parse(text) == null) {
      throw new BadValue(
          "must be a name to assign to, such as Lib, App.Todos or window[\"my-lib\"], not '"
              + text
              + "'");
    }
  }

  private static String choice(List<String> choices, String text) {
    String word = text.toLowerCase(Locale.ROOT);
    if (!choices.contains(word)) {
      String words = String.join(" or ", new TreeSet<>(choices));
      throw new BadValue("must be " + words + ", not '" + text + "'");
    }
    return word;
  }

  private static void checkReport(String text) {
    String name = text.toLowerCase(Locale.ROOT);
    if (!name.endsWith(".html") && !name.endsWith(".htm") && !name.endsWith(".json")) {
      throw new BadValue("must name a file that ends in .html or .json, not '" + text + "'");
    }
  }

  // /shop  →  /shop/
  private static String base(String text) {
    checkOneLine(text);
    String base = text.endsWith("/") ? text : text + "/";
    boolean placed = base.startsWith("/") || base.equals("./") || base.indexOf("://") > 0;
    if (!placed || base.indexOf('?') >= 0 || base.indexOf('#') >= 0 || base.indexOf('\\') >= 0) {
      throw new BadValue(
          "must be a path such as /shop/, a URL such as https://example.com/shop/, or ./, not '"
              + text
              + "'");
    }
    return base;
  }

  private static void checkOneLine(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == 0x2028 || c == 0x2029) {
        throw new BadValue("must be a URL or the start of one, on one line");
      }
    }
  }

  private static Map<String, String> pairs(Option option, Object value) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (Object item : items(value)) {
      if (item instanceof Map<?, ?> map) {
        for (Map.Entry<?, ?> entry : map.entrySet()) {
          put(option, pairs, text(option, entry.getKey()), pairValue(option, entry.getValue()));
        }
      } else {
        putWord(option, pairs, text(option, item));
      }
    }
    return pairs;
  }

  private static String pairValue(Option option, @Nullable Object value) {
    if (option.row.form == Form.ALIAS && (isNull(value) || Boolean.FALSE.equals(value))) {
      return "";
    }
    if (option.row.form == Form.DEFINE && isNull(value)) {
      return "null";
    }
    if (option.row.form == Form.DEFINE && (value instanceof Boolean || value instanceof Number)) {
      String literal = value.toString();
      return literal.endsWith(".0") ? literal.substring(0, literal.length() - 2) : literal;
    }
    return text(option, value);
  }

  private static void putWord(Option option, Map<String, String> pairs, String word) {
    char separator = option.row.form == Form.ALIAS || option.row.form == Form.HANDLER ? ':' : '=';
    int at = word.indexOf(separator);
    if (option.row.form == Form.ALIAS
        && word.startsWith("node:")
        && word.indexOf(':', at + 1) > 0) {
      at = word.indexOf(':', at + 1);
    }
    if (option.row.form == Form.PROXY && !word.startsWith("/")) {
      put(option, pairs, "/", word);
    } else if (at >= 0) {
      put(option, pairs, word.substring(0, at), word.substring(at + 1));
    } else if (option.row.form == Form.EXTERNAL) {
      put(option, pairs, word, word);
    } else {
      throw wrongForm(option, word);
    }
  }

  private static void put(Option option, Map<String, String> pairs, String key, String value) {
    if (key.isEmpty() || (value.isEmpty() && option.row.form != Form.ALIAS)) {
      throw new BadValue("must have the form " + option.label() + ", and a part is empty");
    }
    if (option.row.form == Form.PROXY) {
      pairs.put(ServerValues.prefix(key), ServerValues.backEnd(value));
      return;
    }
    String problem = option.row.form == Form.DEFINE ? Defines.problem(key, value) : null;
    if (problem != null) {
      throw new BadValue("cannot take " + key + "=" + value + ": " + problem);
    }
    pairs.put(option.row.form == Form.HANDLER && !key.startsWith(".") ? "." + key : key, value);
  }

  /** Reads from the right, since the file's own name may hold commas. */
  private static Include include(String word) {
    Map<String, String> parts = new LinkedHashMap<>();
    String path = word;
    for (int comma = path.lastIndexOf(','); comma >= 0; comma = path.lastIndexOf(',')) {
      int equals = path.indexOf('=', comma);
      if (equals < 0 || path.lastIndexOf('/', equals) > comma) {
        break;
      }
      parts.put(path.substring(comma + 1, equals), path.substring(equals + 1));
      path = path.substring(0, comma);
    }
    parts.put("path", path);
    return include(parts);
  }

  private static Include include(Map<?, ?> parts) {
    for (Object key : parts.keySet()) {
      String name = String.valueOf(key);
      if (!INCLUDE_KEYS.contains(name)) {
        throw new BadValue("has no part \"" + name + "\"" + Spelling.suggest(name, INCLUDE_KEYS));
      }
    }
    String path = part(parts, "path");
    if (path == null) {
      throw new BadValue("needs a \"path\"");
    }
    checkPath(path);
    return new Include(path, part(parts, "alias"), part(parts, "exported"));
  }

  private static @Nullable String part(Map<?, ?> parts, String key) {
    Object value = parts.get(key);
    if (isNull(value)) {
      return null;
    }
    String text = text(Option.INCLUDES, value);
    if (text.isEmpty()) {
      throw new BadValue("has an empty \"" + key + "\"");
    }
    return text;
  }

  private static BadValue wrongType(Option option) {
    return new BadValue("must be " + option.type().expected);
  }

  private static BadValue wrongForm(Option option, String word) {
    return new BadValue("must have the form " + option.label() + ", not '" + word + "'");
  }
}
