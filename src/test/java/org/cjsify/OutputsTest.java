package org.cjsify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.cjsify.cli.Command;
import org.cjsify.testing.Project;
import org.cjsify.testing.Project.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputsTest {
  private static final String MAIN = "exports.marker = require('./lib')";

  private Project project;

  @BeforeEach
  void create(@TempDir Path folder) {
    project = new Project(folder).file("src/main.js", MAIN).file("src/lib.js", "1");
  }

  private Outcome build(String line) {
    return project.cjsify(("--disable-disk-cache src/main.js " + line).split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -o a.js --map                               | a.js     | a.js.map     | a.js.map               | src/main.js
          -o d/j/a.js -s d/m/a.map                    | d/j/a.js | d/m/a.map    | ../m/a.map             | ../../src/main.js
          -o d/a.js --map -r src                      | d/a.js   | d/a.js.map   | a.js.map               | ../src/main.js
          -o src/../é#1?.js --map                     | é#1?.js  | é#1?.js.map  | %C3%A9%231%3F.js.map   | src/main.js
          -o a.js --map --source-mapping-url-root /s/ | a.js     | a.js.map     | /s/a.js.map            | src/main.js
          """)
  void mapsAreLinkedFromTheOutputAndPointAtTheFiles(
      String line, String bundle, String map, String url, String source) {
    assertThat(build(line).err()).isEmpty();

    assertThat(project.read(bundle).strip()).endsWith("\n//# sourceMappingURL=" + url);
    assertThat(project.read(map))
        .contains("\"" + source + "\"")
        .doesNotContain(project.folder().toString());
  }

  @Test
  void aBundleOnStandardOutputCanHaveAMap() {
    assertThat(build("-s m/a.map").out().strip()).endsWith("=m/a.map");
    assertThat(build("--inline-source-map -o -").out())
        .contains("sourceMappingURL=data:application/json");
    assertThat(project.list(".")).containsExactly("m/a.map", "src/lib.js", "src/main.js");
  }

  @Test
  void onlyCjsifyInlinesSourcesUnasked() {
    project.cjsify("-s", "c.map", "src/main.js");
    project.powerbuild("-s", "p.map", "src/main.js");

    assertThat(project.read("c.map")).contains(MAIN);
    assertThat(project.read("p.map")).doesNotContain(MAIN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -o src/lib.js                          | src/lib.js: error: this output is also an input
          -o link.js                             | link.js: error: this output is also an input
          -o old.js -s src/main.js               | src/main.js: error: this output is also an input
          -o old.js -s old.js                    | old.js: error: the bundle and the source map would both
          -o old.js -s src                       | src: error: cannot write it: it is a folder
          -o src -s old.js                       | src: error: cannot write it: it is a folder
          -o old.js -s src/lib.js/a.map          | src/lib.js/a.map: error: cannot write it: a file stands
          -o loop.js                             | loop.js: error: cannot write it: too many levels
          -o old.js --no-disable-disk-cache --cache-path src/lib.js | src/lib.js: error: the cache is also an input
          -o old.js gone.js                      | gone.js: error:
          """)
  void aFailureChangesNothing(String line, String message) throws IOException {
    project.file("old.js", "old");
    Files.createSymbolicLink(project.path("link.js"), Path.of("src/lib.js"));
    Files.createSymbolicLink(project.path("loop.js"), Path.of("loop.js"));

    Outcome outcome = build(line);

    assertThat(outcome.err()).startsWith(message);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(project.list(".")).containsExactly("link.js", "old.js", "src/lib.js", "src/main.js");
    assertThat(project.read("old.js") + project.read("src/lib.js")).isEqualTo("old1");
    assertThat(project.read("src/main.js")).isEqualTo(MAIN);
  }

  @Test
  void writesThroughLinksAndKeepsPermissions() throws IOException {
    project.file("real/out.js", "old");
    Files.setPosixFilePermissions(
        project.path("real/out.js"), PosixFilePermissions.fromString("rwxr-x---"));
    Files.createSymbolicLink(project.path("out.js"), Path.of("real/out.js"));
    Files.createSymbolicLink(project.path("out.js.map"), Path.of("real/new.map"));

    assertThat(build("-o out.js --map").status()).isZero();

    assertThat(project.path("out.js")).isSymbolicLink();
    assertThat(project.read("real/out.js")).contains("marker");
    assertThat(project.list("real")).containsExactly("new.map", "out.js");
    assertThat(
            PosixFilePermissions.toString(
                Files.getPosixFilePermissions(project.path("real/out.js"))))
        .isEqualTo("rwxr-x---");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void writesToDevices() {
    project.file("old.map", "old");

    assertThat(build("-o /dev/null -s /dev/null").status()).isZero();
    assertThat(build("-o /dev/full -s old.map").err())
        .endsWith("cannot write it: no space left on device\n");
    assertThat(project.read("old.map")).isEqualTo("old");
    assertThat(Files.isRegularFile(Path.of("/dev/null"))).isFalse();
  }

  @Test
  void aClosedPipeFailsTheBuildAndKeepsTheOldMap() {
    project.file("old.map", "old");
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();

    int status =
        new Command(project.host("cjsify", closed, err, false)).run("-s", "old.map", "src/main.js");

    assertThat(status).isEqualTo(1);
    assertThat(err.toString(UTF_8))
        .isEqualTo("error: cannot write to standard output: broken pipe\n");
    assertThat(project.read("old.map")).isEqualTo("old");
  }

  @Test
  void largeOutputsAreWholeThoughWrittenSideBySide() {
    project.file("src/lib.js", "x = [" + "1,".repeat(300_000) + "]");

    try (Bundler bundler =
        new Bundler(
            project.options().entry("src/main.js").output(Path.of("a.js")).map(true).build())) {
      Result result = bundler.build().get(0);

      assertThat(project.read("a.js")).isEqualTo(result.code());
      assertThat(project.read("a.js.map")).isEqualTo(result.map());
    }
  }
}
