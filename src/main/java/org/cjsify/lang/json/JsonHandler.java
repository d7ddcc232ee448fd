package org.cjsify.lang.json;

import org.cjsify.handler.Handler;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.lang.text.TextHandler;
import org.cjsify.source.JsonReader;
import org.cjsify.source.Limits;
import org.cjsify.source.Source;
import org.cjsify.source.SourceKind;

/** Makes a module that exports what {@code JSON.parse} gives for the file. */
public final class JsonHandler implements Handler {
  /** Engines parse literals by recursion, and run out of stack long before JSON.parse does. */
  private static final int DEEPEST_LITERAL = 200;

  @Override
  public String name() {
    return "json";
  }

  @Override
  public String version() {
    return "1";
  }

  @Override
  public Output compile(Input input) {
    Source source = input.source();
    boolean literal = check(source) && source.bytes().length < Limits.LARGE_DATA_BYTES;
    Output output = literal ? JsonLiteral.export(source.bytes()) : asString(source.bytes());
    return output.as(SourceKind.JSON);
  }

  private static Output asString(byte[] json) {
    return json.length < Limits.LARGE_DATA_BYTES
        ? TextHandler.export("JSON.parse(", json, ")")
        : JsonString.export(json);
  }

  /**
   * Throws a located {@code SourceException} unless the text is JSON, and tells whether it means
   * the same as a JavaScript literal. It builds no values.
   */
  public static boolean check(Source source) {
    JsonReader json = new JsonReader(source, false);
    json.skip();
    json.end();
    // In a literal, the key __proto__ would set the prototype.
    return !json.skippedProto() && json.deepest() <= DEEPEST_LITERAL;
  }
}
