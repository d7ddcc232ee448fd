package org.cjsify.lang.spider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.SourceException;
import org.cjsify.testing.NodeJs;
import org.junit.jupiter.api.Test;

/** Whatever the input, the compiler gives a located error or JavaScript that parses. */
class SpiderPropertyTest {
  private static final long SEED = Long.getLong("seed", 1);
  private static final int RUNS = Integer.getInteger("runs", 1500);
  private static final Pattern TOKEN = Pattern.compile("(?s)\\w+\\s*|[.?<>=:-]+|.");

  private final Random random = new Random(SEED);
  private final List<String> outputs = new ArrayList<>();

  @Test
  void generatedPrograms() {
    for (int i = 0; i < RUNS; i++) {
      check(new ProgramGenerator(random).program());
    }
    assertThat(outputs).hasSizeGreaterThan(RUNS / 2);
    String quoted =
        outputs.stream().map(code -> new ByteBuilder(64).addQuoted(code)).toList().toString();
    assertThat(NodeJs.run("console.log(" + quoted + ".map((code) => new Function(code)).length)"))
        .isEqualTo(Integer.toString(outputs.size()));
  }

  @Test
  void mutatedPrograms() {
    List<List<String>> samples =
        Spider.samples().stream()
            .flatMap(sample -> sample.files().values().stream())
            .map(text -> TOKEN.matcher(text).results().map(MatchResult::group).toList())
            .toList();
    for (int i = 0; i < 4 * RUNS; i++) {
      check(String.join("", mutated(pick(samples), pick(samples))));
    }
    assertThat(outputs).hasSizeBetween(RUNS / 10, 3 * RUNS);
  }

  private List<String> mutated(List<String> original, List<String> donor) {
    List<String> tokens = new ArrayList<>(original);
    int at = random.nextInt(tokens.size());
    switch (random.nextInt(4)) {
      case 0 -> tokens.remove(at);
      case 1 -> tokens.add(at, pick(donor));
      case 2 -> tokens.set(at, pick(original));
      default -> tokens.subList(at, tokens.size()).clear();
    }
    return tokens;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void check(String program) {
    assertThatCode(() -> compileAndParse(program)).as(program).doesNotThrowAnyException();
  }

  private void compileAndParse(String program) {
    String code;
    try {
      code = Spider.compile(program).code();
    } catch (SourceException e) {
      assertThat(e.diagnostic().line()).isPositive();
      return;
    }
    Spider.parseJavaScript(code);
    outputs.add(code);
  }
}
