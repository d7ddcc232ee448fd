package org.cjsify.lang.bizubee;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.cjsify.source.Limits;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.testing.NodeJs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BizubeeLimitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (               | )
          [               | ]
          {a:             | }
          f(              | )
          "${             | }"
          !               | ''
          'not '          | ''
          a =             | ''
          () ->           | ''
          (a =            | ) -> 1
          'if a do '      | ''
          do {            | }
          '$ do '         | ''
          'class extends '| {}
          ''              | ' ?'
          """)
  void nestingIsRefusedOnlyPastTheLimit(String open, String close) throws Exception {
    assertThat(compile(open.repeat(500) + "a" + close.repeat(500))).contains("a");
    int depth = Limits.MAX_NESTING + 1;
    assertThatThrownBy(() -> compile(open.repeat(depth) + "a" + close.repeat(depth)))
        .cause()
        .isInstanceOf(SourceException.class)
        .hasMessageStartingWith("a.bz:1:")
        .hasMessageContaining(Limits.TOO_DEEP);
  }

  @ParameterizedTest
  @ValueSource(strings = {" + a", " // a", " ^ a", " or a and a", " < a", ".b()", "?.b", "; a"})
  void longRunsAreNotNesting(String link) throws Exception {
    assertThat(compile("a" + link.repeat(20_000))).hasSizeGreaterThan(20_000);
  }

  @Test
  void scanningStopsAtTheFirstBracketPastTheLimit() {
    Tokens tokens = Lexer.scan(Source.of("a.bz", "[".repeat(100_000)));
    assertThat(tokens.count).isEqualTo(Limits.MAX_NESTING + 1);
    assertThat(tokens.failure).hasMessageStartingWith("a.bz:1:5001: error: " + Limits.TOO_DEEP);
  }

  @Test
  void aLongLadderIsNotNesting() throws Exception {
    String code = compile("if a\n  b\n" + "else if a\n  b\nelse do if a do b\n".repeat(5_000));
    assertThat(code.split("else if", -1)).hasSize(10_001);
  }

  @Test
  void aLongLadderWhoseTestsSuspendIsNotNesting() throws Exception {
    String arm = "  else if $ do { |< await (n -= 1) == 0 } do taken += 1\n";
    String program =
        "f(n, taken) -> ~\n  if false do 0\n"
            + arm.repeat(10_000)
            + "  console.log('%s %s', n, taken)\nf(9000, 0)";
    assertThat(NodeJs.run(compile(program))).isEqualTo("0 1");
  }

  @Test
  void aRunThatIsCutIntoStagesKeepsItsValue() throws Exception {
    String program =
        "console.log('%s %s', 2 ^ 300"
            + " // 2".repeat(297)
            + ", 0"
            + " or 1 and 0".repeat(200)
            + " or 7)";
    assertThat(NodeJs.run(compile(program))).isEqualTo("8 7");
  }

  private static String compile(String program) throws ExecutionException, InterruptedException {
    Callable<String> work = () -> Bizubee.toValidJavaScript(program);
    FutureTask<String> task = new FutureTask<>(work);
    new Thread(null, task, "deep", Limits.STACK_BYTES).start();
    return task.get();
  }
}
