package org.cjsify.lang.coffee;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.cjsify.handler.Handler;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Parser;
import org.cjsify.lang.node.NodeHost;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Lines;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.sourcemap.OffsetMap;
import org.jspecify.annotations.Nullable;

/** Compiles CoffeeScript, of either version, with its own compiler. */
public final class CoffeeHandler implements Handler {
  private final CoffeeCompiler compiler;

  /** Asked about a file that version 2 refuses. Null if this handler is that version itself. */
  private final @Nullable CoffeeCompiler version1;

  /** The handler of this name: {@code coffeescript} or {@code coffeescript1}. */
  public CoffeeHandler(String name, NodeHost node) {
    CoffeeCompiler older = new CoffeeCompiler(CompilerScript.VERSION_1, node);
    boolean isOlder = name.equals(older.script.handlerName);
    compiler = isOlder ? older : new CoffeeCompiler(CompilerScript.VERSION_2, node);
    version1 = isOlder ? null : older;
  }

  @Override
  public String name() {
    return compiler.script.handlerName;
  }

  @Override
  public String version() {
    return compiler.script.version;
  }

  @Override
  public Output compile(Input input) throws IOException {
    Source source = input.source();
    Map<String, Object> reply = compiler.run(source);
    if (reply.get("code") instanceof String code && reply.get("mappings") instanceof List<?> list) {
      byte[] bytes = code.getBytes(UTF_8);
      OffsetMap offsets = offsets(list, new Positions(bytes), new Positions(source.bytes()));
      checkOutput(code, offsets, source);
      return Output.of(bytes, offsets);
    }
    throw error(reply, source);
  }

  /**
   * Version 2 turns some of version 1's syntax, such as a block string as a key, into JavaScript
   * that does not parse. The bundler would report that too, but could not give the advice.
   */
  private void checkOutput(String code, OffsetMap offsets, Source source) throws IOException {
    Diagnostic error = version1 == null ? null : syntaxErrorIn(code);
    String advice = error == null ? "" : adviceFor(source);
    if (error != null && !advice.isEmpty()) {
      Lines lines = Source.of(source.name(), code).lines();
      int at =
          Math.max(0, offsets.originalAt(lines.offsetOf(error.line() - 1, error.column() - 1)));
      throw source.error(at, at, error.message() + " in the compiled code" + advice);
    }
  }

  private static @Nullable Diagnostic syntaxErrorIn(String code) {
    try {
      Parser.parseGenerated(Source.of("", code), Goal.DETECT);
      return null;
    } catch (SourceException e) {
      return e.diagnostic();
    }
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

  private SourceException error(Map<String, Object> reply, Source source) throws IOException {
    String message = String.valueOf(reply.get("error"));
    if (reply.get("place") instanceof List<?> place) {
      Positions positions = new Positions(source.bytes());
      int line = number(place, 0);
      int start = positions.offsetOf(line, number(place, 1));
      int end = positions.offsetOf(line, number(place, 2));
      return source.error(start, end, message + adviceFor(source));
    }
    String reason =
        CoffeeCompiler.overflowed(reply) ? "an expression is too long or too deep for it" : message;
    return new SourceException(
        Diagnostic.error(source.name(), "the CoffeeScript compiler failed: " + reason));
  }

  private String adviceFor(Source source) throws IOException {
    Object code = version1 == null ? null : version1.run(source).get("code");
    if (!(code instanceof String text) || syntaxErrorIn(text) != null) {
      return "";
    }
    String extension = source.name().substring(source.name().lastIndexOf('.') + 1);
    return "; CoffeeScript 1 accepts this file: choose it with -h " + extension + ":coffeescript1";
  }

  private static int number(List<?> numbers, int index) {
    return numbers.get(index) instanceof Double number ? number.intValue() : 0;
  }
}
