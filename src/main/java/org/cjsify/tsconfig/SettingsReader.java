package org.cjsify.tsconfig;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cjsify.source.Limits;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON that may have comments and trailing commas. Every build of TypeScript reads its
 * configuration, even one that compiles nothing, and a JSON library would take longer to load than
 * the rest of that build.
 */
final class SettingsReader {
  private final Source source;
  private final String folder;
  private final byte[] text;
  private int at;
  private int depth;

  private SettingsReader(Source source, String folder) {
    this.source = source;
    this.folder = folder;
    this.text = source.bytes();
  }

  /** The members of the file's one object. As for tsc, a file may be empty. */
  static Map<String, Setting> read(Source source, String folder) {
    SettingsReader reader = new SettingsReader(source, folder);
    if (reader.peek() < 0) {
      return Map.of();
    }
    Map<String, Setting> members = reader.setting().members();
    if (reader.peek() >= 0) {
      throw reader.error("more text after the value");
    }
    return members;
  }

  private SourceException error(String message) {
    return source.explained(source.error(at, at + 1, "invalid JSON: " + message));
  }

  private boolean startsWith(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (at + i >= text.length || text[at + i] != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Steps over space and comments, and returns the next byte, or -1 at the end. */
  private int peek() {
    while (at < text.length) {
      if (text[at] == ' ' || (text[at] >= '\t' && text[at] <= '\r')) {
        at++;
      } else if (startsWith("//")) {
        skipPast("\n");
      } else if (startsWith("/*")) {
        blockComment();
      } else {
        return text[at] & 0xFF;
      }
    }
    return -1;
  }

  private void blockComment() {
    int start = at;
    at += 2;
    if (!skipPast("*/")) {
      at = start;
      throw error("this comment is never closed");
    }
  }

  private boolean skipPast(String end) {
    for (; at < text.length; at++) {
      if (startsWith(end)) {
        at += end.length();
        return true;
      }
    }
    return false;
  }

  private boolean eat(char sign) {
    if (peek() != sign) {
      return false;
    }
    at++;
    return true;
  }

  private Setting setting() {
    int first = peek();
    int start = at;
    if (++depth > Limits.MAX_NESTING) {
      throw source.error(at, at + 1, Limits.TOO_DEEP);
    }
    Object value =
        first == '{' ? object() : first == '[' ? list() : first == '"' ? string() : word();
    depth--;
    return new Setting(source, folder, start, first == '{' || first == '[' ? start + 1 : at, value);
  }

  private Object object() {
    Map<String, Setting> members = new LinkedHashMap<>();
    at++;
    while (!eat('}')) {
      if (peek() != '"') {
        throw error("expected a key in double quotes, or '}'");
      }
      String key = string();
      if (!eat(':')) {
        throw error("expected ':'");
      }
      members.put(key, setting());
      if (!eat(',') && peek() != '}') {
        throw error("expected ',' or '}'");
      }
    }
    return members;
  }

  private Object list() {
    List<Setting> items = new ArrayList<>();
    at++;
    while (!eat(']')) {
      items.add(setting());
      if (!eat(',') && peek() != ']') {
        throw error("expected ',' or ']'");
      }
    }
    return items;
  }

  private String string() {
    int start = at++;
    StringBuilder value = new StringBuilder();
    int copied = at;
    while (at < text.length && text[at] != '\n') {
      if (text[at] == '"') {
        return value.append(source.text(copied, at++)).toString();
      }
      if (text[at] == '\\' && at + 1 < text.length) {
        value.append(source.text(copied, at)).append(escape());
        copied = at;
      } else {
        at++;
      }
    }
    at = start;
    throw error("this string is never closed");
  }

  private char escape() {
    int known = "\"\\/bfnrt".indexOf(text[at + 1]);
    if (known >= 0) {
      at += 2;
      return "\"\\/\b\f\n\r\t".charAt(known);
    }
    int code = 0;
    for (int i = at + 2; i < at + 6; i++) {
      int digit = i < text.length && text[at + 1] == 'u' ? Character.digit(text[i], 16) : -1;
      if (digit < 0) {
        throw error("invalid escape sequence");
      }
      code = code * 16 + digit;
    }
    at += 6;
    return (char) code;
  }

  private @Nullable Object word() {
    int start = at;
    while (at < text.length
        && (Character.isLetterOrDigit(text[at]) || "+-.".indexOf(text[at]) >= 0)) {
      at++;
    }
    String word = source.text(start, at);
    if (word.equals("true") || word.equals("false") || word.equals("null")) {
      return word.equals("null") ? null : Boolean.valueOf(word);
    }
    try {
      return Double.valueOf(word);
    } catch (NumberFormatException e) {
      at = start;
      throw error("expected a value");
    }
  }
}
