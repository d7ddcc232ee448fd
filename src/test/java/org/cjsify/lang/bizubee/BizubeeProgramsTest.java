package org.cjsify.lang.bizubee;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cjsify.lang.bizubee.Bizubee.Example;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.SourceException;
import org.cjsify.testing.NodeJs;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the example programs, all in one Node process, and checks the example faults. */
class BizubeeProgramsTest {
  private static final String RUNNER =
      """
      const show = (...values) => console.log(values.map(String).join(' '));
      const attempt = (f) => { try { f(); show('no error'); } catch (e) { show(e.name); } };
      process.on('unhandledRejection', show);
      (async () => {
        for (const code of programs) {
          const exports = {};
          try {
            new Function('show', 'attempt', 'exports', code).call(exports, show, attempt, exports);
          } catch (e) {
            show(e);
          }
          await new Promise(setImmediate);
          show('<end>');
        }
      })();
      """;

  @TestFactory
  Stream<DynamicTest> programsPrintWhatTheLanguageSays() {
    List<Example> examples =
        Bizubee.PROGRAM_FILES.stream().flatMap(file -> Bizubee.examples(file).stream()).toList();
    List<String> programs = examples.stream().map(BizubeeProgramsTest::quotedCode).toList();
    String[] printed =
        NodeJs.run("const programs = " + programs + ";\n" + RUNNER).split("<end>", -1);
    return IntStream.range(0, examples.size())
        .mapToObj(
            i ->
                dynamicTest(
                    examples.get(i).title(),
                    () ->
                        assertThat(printed[i].strip())
                            .as(examples.get(i).title())
                            .isEqualTo(examples.get(i).printed())));
  }

  private static String quotedCode(Example example) {
    return new ByteBuilder(1024).addQuoted(Bizubee.toValidJavaScript(example.program())).toString();
  }

  /** A fault's title is its line and column, and the start of its message. */
  @TestFactory
  Stream<DynamicTest> faultsAreReportedAtTheirToken() {
    return Bizubee.examples("errors.txt").stream()
        .map(
            example ->
                dynamicTest(
                    example.title(),
                    () ->
                        assertThat(errorOf(example.program()))
                            .startsWith("a.bz:" + example.title().replaceFirst(" ", ": error: "))));
  }

  private static String errorOf(String program) {
    try {
      return "compiled to " + Bizubee.compile(program).code();
    } catch (SourceException e) {
      return e.diagnostic().toString();
    }
  }
}
