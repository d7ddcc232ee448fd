package org.cjsify.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cjsify.testing.NodeJs;

/** The sample Maven project, whose entry is Bizubee that uses {@code Buffer}. */
final class Sample {
  static final Path PROJECT = Path.of("fixtures/maven-project").toAbsolutePath();
  static final Path ENTRY = PROJECT.resolve("src/main/js/tokens.bz");

  private Sample() {}

  static void assertWorks(Path bundle) throws IOException {
    assertThat(NodeJs.inPage(Files.readString(bundle), "console.log(Tokens.basic('zoë', 'pw'))"))
        .isEqualTo("Basic em/Dqzpwdw==");
  }
}
