package org.cjsify;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cjsify.testing.NodeJs;
import org.junit.jupiter.api.Test;

class DogescriptExampleTest {
  @Test
  void bundlesAndRuns() {
    Options options =
        Options.builder()
            .workingFolder(Path.of("fixtures/dogescript-example").toAbsolutePath())
            .entry("main.djs")
            .set("disableDiskCache", true)
            .build();
    try (Bundler bundler = new Bundler(options)) {
      Result result = bundler.bundle();
      assertThat(result.diagnostics()).isEmpty();
      assertThat(NodeJs.inPage(result.code()).lines())
          .containsExactly("Mochi gets 4 treats", "Yuzu gets 1 treat", "Kuma waits for tomorrow");
    }
  }
}
