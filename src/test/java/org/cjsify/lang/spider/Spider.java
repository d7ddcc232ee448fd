package org.cjsify.lang.spider;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Parser;
import org.cjsify.js.scope.Binder;
import org.cjsify.source.Limits;
import org.cjsify.source.Source;

/** What the tests of the compiler share. */
final class Spider {
  /** A program of the resource files: its modules by name, and what it logs. */
  record Sample(String name, Map<String, String> files, String logged) {}

  private Spider() {}

  static Output compile(String text) {
    return new SpiderHandler().compile(Input.of("test.spider", text));
  }

  /** Throws unless {@code code} is JavaScript with no early error. */
  static void parseJavaScript(String code) {
    Source source = Source.of("out.js", code);
    Binder.bind(source, Parser.parse(source, Goal.COMMONJS).program());
  }

  /** Runs {@code work} on a stack as large as a build's. */
  static <T> T onLargeStack(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(
              work, task -> new Thread(null, task, "deep", Limits.STACK_BYTES).start())
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Spider.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Every sample. One starts with {@code === name}, a further module with {@code --- name}, and a
   * line that it logs with {@code >>>}.
   */
  static List<Sample> samples() {
    List<Sample> samples = new ArrayList<>();
    for (String topic :
        List.of("lexical", "names", "expressions", "functions", "statements", "modules")) {
      for (String text : resource(topic + ".txt").substring(4).split("\n=== ", -1)) {
        samples.add(sample(topic, text.lines().toList()));
      }
    }
    return samples;
  }

  private static Sample sample(String topic, List<String> lines) {
    Map<String, String> files = new LinkedHashMap<>(Map.of("main", "use log;\n"));
    List<String> logged = new ArrayList<>();
    String file = "main";
    for (String line : lines.subList(1, lines.size())) {
      if (line.startsWith(">>> ")) {
        logged.add(line.substring(4));
      } else if (line.startsWith("--- ")) {
        file = line.substring(4);
        files.put(file, "");
      } else {
        files.merge(file, line + "\n", String::concat);
      }
    }
    return new Sample(topic + ": " + lines.get(0), files, String.join("\n", logged));
  }
}
