package org.cjsify.lang.bizubee;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Parser;
import org.cjsify.js.scope.Binder;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;

/** What the compiler's tests share. */
final class Bizubee {
  static final List<String> PROGRAM_FILES =
      List.of(
          "tokens-and-lines.txt",
          "operators.txt",
          "functions-and-classes.txt",
          "value-expressions.txt");

  /** A line {@code === title}, a program, and perhaps a line {@code ---} and what it prints. */
  record Example(String title, String program, String printed) {}

  private Bizubee() {}

  static Output compile(String program) {
    return new BizubeeHandler().compile(Input.of("a.bz", program));
  }

  /** Compiles, and fails the test if the result is not valid JavaScript. */
  static String toValidJavaScript(String program) {
    String code = compile(program).code();
    Source source = Source.of("a.js", code);
    try {
      Binder.bind(source, Parser.parse(source, Goal.DETECT).program());
    } catch (SourceException e) {
      throw new AssertionError("invalid JavaScript for:\n" + program, e);
    }
    return code;
  }

  static List<Example> examples(String resource) {
    try (InputStream stream = Bizubee.class.getResourceAsStream(resource)) {
      String text = new String(Objects.requireNonNull(stream).readAllBytes(), UTF_8);
      return Arrays.stream(text.split("(?m)^=== ", -1)).skip(1).map(Bizubee::example).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Example example(String text) {
    String[] titleAndRest = text.split("\n", 2);
    String[] parts = titleAndRest[1].split("(?m)^---\n", 2);
    return new Example(titleAndRest[0], parts[0], parts.length == 2 ? parts[1].strip() : "");
  }
}
