package org.cjsify.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleasedProjectTest {
  private static final String[] BUILD = {"--config", "build.json", "--cache-path", "cache/index"};

  @TempDir Path folder;

  @Test
  void itsConfigurationStillBuildsTheSameProgramsOverItsCache() {
    Project project = Released.project(folder);
    assertThat(project.list("cache")).hasSizeGreaterThan(1);

    assertThat(project.cjsify(BUILD)).isEqualTo(new Project.Outcome(0, "", ""));

    String show = "\nconsole.log(Shapes.describe(), App.Shapes === Shapes)";
    assertThat(NodeJs.inPage("var Units = 'cm';" + project.read("dist/shapes.js") + show))
        .isEqualTo("square 9 cm v2 web legacy true");
    assertThat(NodeJs.inPage(project.read("dist/tests.js"))).isEqualTo("16");
    assertThat(project.list("dist"))
        .containsExactly(
            "lib/area.js", "lib/area.js.map", "shapes.js", "shapes.js.map", "tests.js");
  }

  @Test
  void itsCacheIsReplacedByOneThatServes() {
    Project project = Released.project(folder);
    project.file("src/name.txt", "circle");
    project.bundle(BUILD);

    Project.Outcome again = project.cjsify("-v", BUILD[0], BUILD[1], BUILD[2], BUILD[3]);

    assertThat(again.err()).contains("done browser").doesNotContain("built ");
    assertThat(project.read("dist/shapes.js")).contains("circle").doesNotContain("square");
  }
}
