package org.cjsify.lang.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.cjsify.handler.Handler;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.lang.text.TextHandler;
import org.cjsify.source.Json;
import org.cjsify.source.JsonErrors;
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
    try (JsonParser parser = Json.parser(source)) {
      try {
        return validate(source, parser);
      } catch (JsonProcessingException e) {
        throw source.explained(JsonErrors.explain(source, parser, e));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean validate(Source source, JsonParser parser) throws IOException {
    boolean literal = true;
    int depth = 0;
    do {
      JsonToken token = parser.nextToken();
      if (token == null) {
        throw source.error(0, 0, "invalid JSON: the file is empty");
      } else if (token == JsonToken.FIELD_NAME) {
        // In a literal, this key would set the prototype.
        literal &= !parser.currentName().equals("__proto__");
      } else if (token.isStructStart()) {
        literal &= ++depth <= DEEPEST_LITERAL;
      } else if (token.isStructEnd()) {
        depth--;
      }
    } while (depth > 0);
    if (parser.nextToken() != null) {
      int at = (int) parser.currentTokenLocation().getByteOffset();
      throw source.error(at, at + 1, "invalid JSON: more text after the value");
    }
    return literal;
  }
}
