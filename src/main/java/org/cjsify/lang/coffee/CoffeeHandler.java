package org.cjsify.lang.coffee;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cjsify.fs.PathText;
import org.cjsify.handler.Handler;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.lang.node.NodeHost;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Json;
import org.cjsify.source.Limits;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.sourcemap.OffsetMap;
import org.jspecify.annotations.Nullable;

/** Compiles CoffeeScript with its own compiler: on Node if that works, and otherwise on Rhino. */
public final class CoffeeHandler implements Handler {
  private final NodeHost node;
  private final CompilerScript script = new CompilerScript();
  private @Nullable RhinoCompiler rhino;

  public CoffeeHandler(NodeHost node) {
    this.node = node;
  }

  @Override
  public String name() {
    return "coffeescript";
  }

  @Override
  public String version() {
    return "2.7.0";
  }

  @Override
  public Output compile(Input input) throws IOException {
    Source source = input.source();
    Map<String, Object> reply = run(request(source));
    if (reply.get("code") instanceof String code && reply.get("mappings") instanceof List<?> list) {
      byte[] bytes = code.getBytes(UTF_8);
      return Output.of(bytes, offsets(list, new Positions(bytes), new Positions(source.bytes())));
    }
    throw error(reply, source);
  }

  private static byte[] request(Source source) {
    boolean literate =
        PathText.hasExtension(source.name(), ".litcoffee")
            || PathText.hasExtension(source.name(), ".md");
    ByteBuilder json = new ByteBuilder(source.bytes().length + 64);
    json.add("{\"literate\":" + literate + ",\"source\":").addQuoted(source.bytes());
    json.add(",\"maxNesting\":" + Limits.MAX_NESTING + ",\"tooDeep\":").addQuoted(Limits.TOO_DEEP);
    return json.add('}').toArray();
  }

  private Map<String, Object> run(byte[] request) throws IOException {
    try {
      Map<String, Object> reply = parse(node.run(script, request));
      // Rhino has the deeper stack, and a file must not build on one machine and fail on another.
      return overflowed(reply) ? parse(rhino().run(request)) : reply;
    } catch (InterruptedIOException e) {
      throw e;
    } catch (IOException e) {
      return parse(rhino().run(request));
    }
  }

  private Map<String, Object> parse(byte[] reply) {
    return Objects.requireNonNull(Json.object(Json.parse(Source.decode(name(), reply))));
  }

  private static boolean overflowed(Map<String, Object> reply) {
    return reply.get("overflow") instanceof Boolean overflow && overflow;
  }

  private synchronized RhinoCompiler rhino() throws IOException {
    if (rhino == null) {
      rhino = new RhinoCompiler(script);
    }
    return rhino;
  }

  private static OffsetMap offsets(List<?> numbers, Positions generated, Positions original) {
    OffsetMap map = new OffsetMap(numbers.size() / 4);
    for (int i = 0; i < numbers.size(); i += 4) {
      map.add(
          generated.offsetOf(number(numbers, i), number(numbers, i + 1)),
          original.offsetOf(number(numbers, i + 2), number(numbers, i + 3)));
    }
    return map;
  }

  private static SourceException error(Map<String, Object> reply, Source source) {
    String message = String.valueOf(reply.get("error"));
    if (reply.get("place") instanceof List<?> place) {
      Positions positions = new Positions(source.bytes());
      int line = number(place, 0);
      int start = positions.offsetOf(line, number(place, 1));
      return source.error(start, positions.offsetOf(line, number(place, 2)), message);
    }
    String reason = overflowed(reply) ? "an expression is too long or too deep for it" : message;
    return new SourceException(
        Diagnostic.error(source.name(), "the CoffeeScript compiler failed: " + reason));
  }

  private static int number(List<?> numbers, int index) {
    return numbers.get(index) instanceof Double number ? number.intValue() : 0;
  }
}
