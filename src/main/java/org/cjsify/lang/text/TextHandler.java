package org.cjsify.lang.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.cjsify.handler.Handler;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Lines;
import org.cjsify.sourcemap.OffsetMap;

/** Makes a module that exports the file's text. */
public final class TextHandler implements Handler {
  @Override
  public String name() {
    return "text";
  }

  @Override
  public String version() {
    return "1";
  }

  @Override
  public Output compile(Input input) {
    return export("", input.source().bytes(), "");
  }

  /** A module that exports {@code text} as an ES5 string between two pieces of code. */
  public static Output export(String before, byte[] text, String after) {
    ByteBuilder out = new ByteBuilder(text.length + (text.length >> 4) + 48);
    out.add("module.exports = ").add(before);
    if (hasLineSeparator(text)) {
      out.addQuoted(new String(text, UTF_8));
    } else {
      out.addQuoted(text);
    }
    OffsetMap map = new OffsetMap(1);
    map.add(0, 0);
    return Output.of(out.add(after).add(";\n").toArray(), map);
  }

  private static boolean hasLineSeparator(byte[] text) {
    for (int i = 0; i < text.length; i++) {
      if (text[i] < 0 && Lines.isLineSeparator(text, i)) {
        return true;
      }
    }
    return false;
  }
}
