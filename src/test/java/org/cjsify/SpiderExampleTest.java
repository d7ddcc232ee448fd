package org.cjsify;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Spider through the whole bundler. */
class SpiderExampleTest {
  @ParameterizedTest
  @ValueSource(strings = {"--no-minify", "--minify"})
  void theExampleRuns(String option, @TempDir Path folder) {
    String example = Path.of("fixtures/spider-example").toAbsolutePath().toString();
    assertThat(new Project(folder).run(option, "-r", example, example))
        .isEqualTo(
            """
            table 1: 2 x loaf, 6.40
            table 2: 1 x cake with cherries, 12.50
            the school: 30 x loaf, 81.60
            table 3: no pie today, nothing
            takings: 100.50""");
  }

  @Test
  void anInstalledPackageReplacesTheBuiltInChannels(@TempDir Path folder) {
    Project project =
        new Project(folder)
            .file(
                "main.spider",
                "import Channel from 'spider-channels'; ::console.log(typeof Channel);");
    assertThat(project.run("main.spider")).isEqualTo("function");
    project.file("node_modules/spider-channels/index.js", "exports.Channel = 1;");
    assertThat(project.run("main.spider")).isEqualTo("number");
  }
}
