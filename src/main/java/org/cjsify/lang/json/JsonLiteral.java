package org.cjsify.lang.json;

import org.cjsify.handler.Output;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Lines;
import org.cjsify.sourcemap.OffsetMap;

/** Copies valid JSON as an ES5 literal, and maps each key and value. */
final class JsonLiteral {
  private final byte[] text;
  private final ByteBuilder out;
  private final OffsetMap map;
  private int copied;

  private JsonLiteral(byte[] text) {
    this.text = text;
    out = new ByteBuilder(text.length + 32);
    map = new OffsetMap(text.length >> 3);
  }

  static Output export(byte[] text) {
    return new JsonLiteral(text).copy();
  }

  private Output copy() {
    int end = text.length;
    while (isSpace(text[end - 1])) {
      end--;
    }
    map.add(0, 0);
    out.add("module.exports = ");
    int at = 0;
    while (at < end) {
      at = token(at);
    }
    return Output.of(out.add(text, copied, end).add(";\n").toArray(), map);
  }

  /** Passes one token or space, and gives the offset after it. */
  private int token(int start) {
    byte first = text[start];
    if (isSpace(first) || first == ',' || first == ':') {
      return start + 1;
    }
    map.add(out.length() + start - copied, start);
    if (first == '"') {
      return string(start);
    }
    int at = start + 1;
    while (isWordPart(first) && at < text.length && isWordPart(text[at])) {
      at++;
    }
    return at;
  }

  private int string(int start) {
    int at = start + 1;
    for (byte b = text[at]; b != '"'; b = text[at]) {
      if (b < 0 && Lines.isLineSeparator(text, at)) {
        out.add(text, copied, at).add((text[at + 2] & 1) == 0 ? "\\u2028" : "\\u2029");
        copied = at + 3;
      }
      at += b == '\\' ? 2 : 1;
    }
    return at + 1;
  }

  private static boolean isSpace(byte b) {
    return b == ' ' || b == '\n' || b == '\t';
  }

  private static boolean isWordPart(byte b) {
    return (b >= '0' && b <= '9') || (b >= 'a' && b <= 'z') || "+-.E".indexOf(b) >= 0;
  }
}
