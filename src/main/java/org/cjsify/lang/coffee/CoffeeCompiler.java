package org.cjsify.lang.coffee;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.cjsify.builtin.Libraries;
import org.cjsify.lang.node.NodeHost;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Json;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/** One version of the compiler: on Node if that works, and otherwise on Rhino. */
final class CoffeeCompiler {
  final CompilerScript script;
  private final NodeHost node;
  private @Nullable UnaryOperator<byte[]> rhino;

  CoffeeCompiler(CompilerScript script, NodeHost node) {
    this.script = script;
    this.node = node;
  }

  /** What {@code compile.js} answers for the file. */
  Map<String, Object> run(Source source) throws IOException {
    byte[] request = request(source);
    try {
      Map<String, Object> reply = parse(node.run(script, request));
      // Rhino has the deeper stack, and a file must not build on one machine and fail on another.
      return overflowed(reply) ? parse(rhino().apply(request)) : reply;
    } catch (InterruptedIOException e) {
      throw e;
    } catch (IOException e) {
      return parse(rhino().apply(request));
    }
  }

  static boolean overflowed(Map<String, Object> reply) {
    return reply.get("overflow") instanceof Boolean overflow && overflow;
  }

  private static byte[] request(Source source) {
    String name = source.name().toLowerCase(Locale.ROOT);
    boolean literate = name.endsWith(".litcoffee") || name.endsWith(".md");
    ByteBuilder json = new ByteBuilder(source.bytes().length + 64);
    json.add("{\"literate\":" + literate + ",\"source\":").addQuoted(source.bytes());
    return json.add('}').toArray();
  }

  private Map<String, Object> parse(byte[] reply) {
    Source text = Source.decode(script.handlerName, reply);
    return Objects.requireNonNull(Json.object(Json.parse(text)));
  }

  @SuppressWarnings("unchecked")
  private synchronized UnaryOperator<byte[]> rhino() throws IOException {
    if (rhino == null) {
      String adapter = "org.cjsify.lang.coffee.RhinoCompiler";
      rhino = Libraries.adapter(UnaryOperator.class, adapter, script.handlerName, script.text());
    }
    return rhino;
  }
}
