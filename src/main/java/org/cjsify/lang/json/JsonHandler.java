package org.cjsify.lang.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import org.cjsify.handler.Handler;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.lang.text.TextHandler;
import org.cjsify.source.Json;
import org.cjsify.source.JsonErrors;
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
  public Output compile(Input input) throws IOException {
    Source source = input.source();
    try (JsonParser parser = Json.parser(source)) {
      try {
        Output output =
            validate(source, parser)
                ? JsonLiteral.export(source.bytes())
                : TextHandler.export("JSON.parse(", source.bytes(), ")");
        return output.as(SourceKind.JSON);
      } catch (JsonProcessingException e) {
        throw JsonErrors.explain(source, parser, e);
      }
    }
  }

  /** Reads all the text, and tells whether it means the same as a JavaScript literal. */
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
