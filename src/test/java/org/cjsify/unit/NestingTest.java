package org.cjsify.unit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cjsify.source.Limits;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NestingTest {
  @TempDir Path folder;

  /** Each level of these forms is two or more in JavaScript. */
  @ParameterizedTest
  @CsvSource({
    "a.bz,     '() -> {',          }",
    "a.bz,     'class {p: ',       }",
    "a.spider, 'go {',             }",
    "a.spider, '[',                ' for x in Math]'"
  })
  void levelsCountInTheLanguageOfTheFile(String name, String open, String close) {
    Project project = new Project(folder);
    project.file(name, nest(open, close, Limits.MAX_NESTING - 1));
    assertThat(project.bundle(name)).contains("innermost");

    project.file(name, nest(open, close, Limits.MAX_NESTING + 1));
    Project.Outcome refusal = project.cjsify(name);
    assertThat(refusal.status()).isOne();
    assertThat(refusal.err()).startsWith(name + ":1:").contains(Limits.TOO_DEEP + "\n");
  }

  private static String nest(String open, String close, int levels) {
    return open.repeat(levels) + "'innermost'" + close.repeat(levels);
  }
}
