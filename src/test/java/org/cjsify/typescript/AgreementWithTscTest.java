package org.cjsify.typescript;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Programs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each folder of samples prints the same after cjsify as after tsc, under its own configuration.
 */
class AgreementWithTscTest {
  private static final Path SAMPLES = Path.of("src/test/resources/org/cjsify/typescript");

  @ParameterizedTest
  @ValueSource(strings = {"modern", "legacy"})
  void samplesPrintWhatTheyDoAfterTsc(String name, @TempDir Path folder) throws IOException {
    Project project = new Project(folder);
    StringBuilder main = new StringBuilder();
    List<String> arguments = new ArrayList<>();
    arguments.add(SAMPLES.resolve("reference.js").toString());
    arguments.add(SAMPLES.resolve(name).toString());
    for (String file : new Project(SAMPLES).list(name)) {
      // A byte-order mark and CRLF must change nothing, in the configuration either.
      String text = Files.readString(SAMPLES.resolve(name).resolve(file));
      project.file("src/" + file, "\ufeff" + text.replace("\n", "\r\n"));
      if (!file.endsWith(".json")) {
        main.append("import './").append(file).append("';\n");
        arguments.add(file);
      }
    }
    project.file("src/main.ts", main.toString());
    String wanted = NodeJs.node(Path.of("").toAbsolutePath(), arguments.toArray(String[]::new));

    assertThat(wanted.lines()).hasSizeGreaterThan(10);
    assertThat(Programs.printed(project, "src/main.ts")).isEqualTo(wanted);
    project.bundle("--disable-disk-cache", "--out-dir", "out", "-r", "src", "src");
    assertThat(NodeJs.node(project.folder(), "out/main.js")).isEqualTo(wanted);
  }
}
