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
    String use = "\nconsole.log(classify7(new Order7(1, [{price: 5, count: 4}])));";
    assertThat(NodeJs.run(benchmark.compile().code() + use)).isEqualTo("normal");
    assertThat(NodeJs.run(benchmark.parseAndPrint().code() + use)).isEqualTo("normal");
  }
}
