package org.cjsify.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.cjsify.testing.NodeJs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompilerBenchmarkTest {
  @ParameterizedTest
  @ValueSource(strings = {"bizubee", "spider", "dogescript"})
  void bothSidesMakeTheSameWorkingProgram(String language) throws Exception {
    CompilerBenchmark benchmark = new CompilerBenchmark();
    benchmark.language = language;
    benchmark.size = 1;
    benchmark.generate();
    String printed = "normal\n".repeat(CompilerBenchmark.COPIES).strip();
    assertThat(NodeJs.run(benchmark.compile().code())).isEqualTo(printed);
    assertThat(NodeJs.run(benchmark.parseAndPrint().code())).isEqualTo(printed);
  }
}
