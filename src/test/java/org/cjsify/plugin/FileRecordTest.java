package org.cjsify.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.cjsify.Bundler;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileRecordTest {
  @ParameterizedTest
  @CsvSource({
    "lib/index.js, false",
    "lib.js, false",
    "pages/new.js, false",
    "package.json, false",
    "out.js, false",
    "lib/unused.js, true",
    "Main.java, true"
  })
  void holdsUntilSomethingThatMatteredChanges(String changed, boolean holds, @TempDir Path folder) {
    Project project =
        new Project(folder)
            .file("main.js", "import './lib'; console.log(import.meta.glob('./pages/*.js'));")
            .file("lib/index.js", "")
            .file("pages/old.js", "");
    FileRecord record = new FileRecord(folder.resolve("state/files"));
    assertThat(record.holds()).isFalse();
    try (Bundler bundler =
        new Bundler(project.options().entry("main.js").output(Path.of("out.js")).build())) {
      List<Path> written = bundler.build().get(0).written();
      record.save(bundler.inputs(), written, 0);
      assertThat(record.holds()).as("with inputs newer than the build's start").isFalse();
      record.save(bundler.inputs(), written, Long.MAX_VALUE);
    }
    assertThat(record.holds()).isTrue();
    project.file(changed, "{}");
    assertThat(record.holds()).isEqualTo(holds);
  }
}
