package org.cjsify.lang.json;

import org.cjsify.handler.Output;
import org.cjsify.source.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Copies large, valid JSON into one string, without its spaces. Single quotes spare the escapes
 * that double ones would need.
 *
 * <pre>{ "a": "it's" }  →  module.exports = JSON.parse('{"a":"it\'s"}');</pre>
 */
final class JsonString {
  private final byte[] json;
  private final byte @Nullable [] out;
  private int length;

  private JsonString(byte[] json, byte @Nullable [] out) {
    this.json = json;
    this.out = out;
  }

  /** Measures first, so that the result is the only copy that is ever made. */
  static Output export(byte[] json) {
    byte[] code = new byte[new JsonString(json, null).write()];
    new JsonString(json, code).write();
    return Output.unmapped(code);
  }

  private int write() {
    add("module.exports = JSON.parse('");
    int at = 0;
    while (at < json.length) {
      byte b = json[at++];
      if (b > ' ') {
        add(b);
      }
      if (b == '"') {
        at = restOfString(at);
      }
    }
    add("');\n");
    return length;
  }

  private int restOfString(int start) {
    int at = start;
    boolean escaped = false;
    while (escaped || json[at] != '"') {
      byte b = json[at];
      if (Lines.isLineSeparator(json, at)) {
        add((json[at + 2] & 1) == 0 ? "\\u2028" : "\\u2029");
        at += 3;
      } else {
        if (b == '\\' || b == '\'') {
          add((byte) '\\');
        }
        add(b);
        at++;
      }
      escaped = b == '\\' && !escaped;
    }
    add((byte) '"');
    return at + 1;
  }

  private void add(String ascii) {
    for (int i = 0; i < ascii.length(); i++) {
      add((byte) ascii.charAt(i));
    }
  }

  private void add(byte b) {
    if (out != null) {
      out[length] = b;
    }
    length++;
  }
}
