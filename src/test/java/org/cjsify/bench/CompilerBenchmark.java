package org.cjsify.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.cjsify.handler.Handler;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Parser;
import org.cjsify.js.print.Printer;
import org.cjsify.lang.bizubee.BizubeeHandler;
import org.cjsify.lang.dogescript.DogescriptHandler;
import org.cjsify.lang.spider.SpiderHandler;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Source;
import org.cjsify.sourcemap.OffsetMap;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each compiler, beside the JavaScript parser and printer on what it makes. Both record a map. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
// The JIT and collector are the launchers'. The optimising JIT would need far longer to settle.
@Fork(
    value = 1,
    jvmArgs = {"-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xms1g", "-Xmx1g"})
public class CompilerBenchmark {
  /** A program of size 1 is this many copies of its language's sample: about 4,000 lines. */
  static final int COPIES = 100;

  @Param({"bizubee", "spider", "dogescript"})
  public String language;

  @Param({"1", "10"})
  public int size;

  private Handler handler;
  private Input program;
  private Source javaScript;

  @Setup
  public void generate() throws Exception {
    handler =
        switch (language) {
          case "bizubee" -> new BizubeeHandler();
          case "spider" -> new SpiderHandler();
          default -> new DogescriptHandler(false);
        };
    program = Input.of("program", numberedCopies(size * COPIES));
    javaScript = Source.decode("program.js", compile().bytes());
  }

  /** Each copy has its own number in place of NNN, and so declares its own names. */
  private String numberedCopies(int count) throws IOException {
    try (InputStream stream = CompilerBenchmark.class.getResourceAsStream(language + ".txt")) {
      String sample = new String(Objects.requireNonNull(stream).readAllBytes(), UTF_8);
      StringBuilder text = new StringBuilder();
      for (int i = 1; i <= count; i++) {
        text.append(sample.replace("NNN", Integer.toString(i)));
      }
      return text.toString();
    }
  }

  @Benchmark
  public Output compile() throws Exception {
    return handler.compile(program);
  }

  @Benchmark
  public Output parseAndPrint() {
    var parsed = Parser.parse(javaScript, Goal.DETECT);
    ByteBuilder code = new ByteBuilder(javaScript.bytes().length);
    OffsetMap map = new OffsetMap(parsed.tokenCount());
    Printer.print(parsed.program(), Printer.Style.READABLE, code, map);
    return Output.of(code.toArray(), map);
  }
}
