package org.cjsify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.cjsify.testing.Project.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class EntriesTest {
  private Project project;

  @BeforeEach
  void create(@TempDir Path folder) {
    project = new Project(folder);
    for (String name :
        "test/b.js test/a.js test/sub/c.js lib/index.js lib/other.js {x,y}.js x.js @at.js"
            .split(" ", -1)) {
      project.file(name, "console.log(module.exports = __filename)");
    }
    project.file("test/notes.txt", "not code");
  }

  @Test
  void standForFilesInOrder() {
    assertThat(project.bundle("--deps", "x", "test/*.js"))
        .isEqualTo("x.js\ntest/a.js\ntest/b.js\n");
    assertThat(project.bundle("--deps", "test")).isEqualTo("test/a.js\ntest/b.js\ntest/sub/c.js\n");
    assertThat(project.bundle("--deps", "lib")).isEqualTo("lib/index.js\n");
    assertThat(project.bundle("--deps", "{x,y}.js", "@at.js")).isEqualTo("{x,y}.js\n@at.js\n");
    assertThat(project.bundle("--deps", "-r", "lib", "x.js")).isEqualTo("../x.js\n");
  }

  @Test
  void runOnceAndTheLastGivenIsExported() {
    String bundle = project.bundle("-x", "L", "test/*.js", "test/a.js");

    assertThat(NodeJs.inPage(bundle, "console.log('is', L)"))
        .isEqualTo("/test/a.js\n/test/b.js\nis /test/a.js");
  }

  @Test
  void standardInputIsAFileInTheCurrentFolder() {
    assertThat(project.input("require('./x')").run("-", "lib")).isEqualTo("/x.js\n/lib/index.js");
    assertThat(project.input("\n(").cjsify("-r", "lib", "-").err()).startsWith("[stdin]:2:");
  }

  @Test
  void packageJsonNamesTheDefault() {
    project.file("package.json", "{\"main\": \"test/sub/c\"}");

    assertThat(project.bundle("--deps")).isEqualTo("test/sub/c.js\n");
  }

  @Test
  void whatIsMissingFailsTheBuild() {
    Outcome outcome = project.cjsify("none/*.js", "gone.js", "x.js");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err())
        .startsWith("none/*.js: error: no file matches this glob\ngone.js: error:");
    assertThat(project.cjsify("-r", "gone", "x.js").err())
        .isEqualTo("gone: error: the root is not a folder\n");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aMatchWhosePathIsNotUtf8IsAnError() throws Exception {
    String script = "e=$(printf '\\351'); mkdir dir$e; touch caf$e.js dir$e/in.js notes$e.txt";
    Process latin1 =
        new ProcessBuilder("sh", "-ec", script).directory(project.path("test").toFile()).start();
    assertThat(latin1.waitFor()).isZero();

    for (Outcome outcome :
        List.of(project.cjsify("test/**/*.js"), project.cjsify("--out-dir", "out", "test"))) {
      assertThat(outcome.status()).isEqualTo(1);
      assertThat(outcome.err().lines())
          .satisfiesExactly(
              line -> assertThat(line).matches("test/caf.\\.js: error: this path is not UTF-8.*"),
              line -> assertThat(line).matches("test/dir./in\\.js: error: this path is not.*"));
    }
    assertThat(project.bundle("--deps", "test/a*")).isEqualTo("test/a.js\n");
  }

  @Test
  void aFolderThatCannotBeListedIsNamed() {
    File locked = project.path("test/sub").toFile();
    try {
      assumeTrue(locked.setReadable(false) && locked.list() == null, "this user reads everything");
      Outcome outcome = project.cjsify("--deps", "test");

      assertThat(outcome.out()).isEqualTo("test/a.js\ntest/b.js\n");
      assertThat(outcome.err()).startsWith("test/sub: warning: cannot list this folder");
    } finally {
      locked.setReadable(true);
    }
  }

  @Test
  void anAdditionalGlobWithNoMatchOnlyWarns() {
    Outcome outcome = project.cjsify("--additional-dependency", "none/*", "x.js");

    assertThat(outcome.status()).isZero();
    assertThat(outcome.err()).isEqualTo("none/*: warning: no file matches this glob\n");
  }

  @Test
  void areLookedForInTheRootWhereTheCurrentFolderHasNothing() {
    project.file("test/x.js", "");

    assertThat(project.bundle("--deps", "-r", "test", "b.js", "a", "sub"))
        .isEqualTo("b.js\na.js\nsub/c.js\n");
    assertThat(project.bundle("--deps", "-r", "test", "{a,b}.js", "!a.js")).isEqualTo("b.js\n");
    assertThat(project.bundle("--deps", "-r", "test", "x")).isEqualTo("../x.js\n");
    assertThat(project.cjsify("-r", "test", "gone.js").err()).startsWith("gone.js: error");
  }
}
