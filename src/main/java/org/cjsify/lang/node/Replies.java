package org.cjsify.lang.node;

import java.util.Map;
import java.util.Objects;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.js.ast.Program;
import org.cjsify.js.estree.EstreeException;
import org.cjsify.js.estree.EstreeReader;
import org.cjsify.js.print.Printer;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Json;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.sourcemap.OffsetMap;

/** Reads what a JavaScript handler gave, as {@code replies.js} wrote it. */
public final class Replies {
  private Replies() {}

  /** The output, or a {@link SourceException} that names the file and the handler. */
  public static Output read(byte[] reply, String handler, Input input) {
    Map<String, Object> fields;
    try {
      fields = Objects.requireNonNull(Json.object(Json.parse(Source.decode(handler, reply))));
    } catch (SourceException e) {
      throw failure(handler, input, "its tree cannot be read: " + e.diagnostic().message());
    }
    if (fields.get("code") instanceof String code) {
      return fields.get("map") instanceof String map && !map.isEmpty()
          ? Output.of(code, map)
          : Output.of(code);
    }
    Object tree = fields.get("tree");
    if (tree == null) {
      throw failure(handler, input, String.valueOf(fields.get("error")));
    }
    try {
      return print(EstreeReader.read(tree, input.source()));
    } catch (EstreeException e) {
      throw failure(handler, input, "its tree is not valid ESTree: " + e.getMessage());
    }
  }

  private static Output print(Program program) {
    ByteBuilder code = new ByteBuilder(1024);
    OffsetMap map = new OffsetMap(256);
    Printer.print(program, Printer.Style.READABLE, code, map);
    for (int i = 0; i < map.size(); i++) {
      if (map.original(i) != OffsetMap.UNMAPPED) {
        return Output.of(code.toArray(), map);
      }
    }
    return Output.of(code.toString());
  }

  static SourceException failure(String handler, Input input, String reason) {
    String message = "handler '" + handler + "' failed: " + reason;
    return new SourceException(Diagnostic.error(input.name(), message));
  }
}
