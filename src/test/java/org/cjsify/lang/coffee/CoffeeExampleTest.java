package org.cjsify.lang.coffee;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cjsify.Bundler;
import org.cjsify.Options;
import org.cjsify.Result;
import org.cjsify.testing.NodeJs;
import org.junit.jupiter.api.Test;

class CoffeeExampleTest {
  @Test
  void theExamplePrintsItsReceipt() {
    Options options =
        Options.builder()
            .workingFolder(Path.of("fixtures/coffeescript-example"))
            .entry("main.coffee")
            .disableDiskCache(true)
            .build();
    try (Bundler bundler = new Bundler(options)) {
      Result result = bundler.bundle();
      assertThat(result.diagnostics()).isEmpty();
      assertThat(NodeJs.inPage(result.code()).lines())
          .containsExactly("3 x apple: 1.35", "1 x bread: 2.10", "total: 3.45");
    }
  }
}
