package org.cjsify.option;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The checked-in files that come from the table of options. {@code -Dregenerate} rewrites them. */
class GeneratedFilesTest {
  @Test
  void theSchemaIsThatOfTheTable() throws IOException {
    check(Path.of("cjsify.schema.json"), Schema.text());
  }

  @Test
  void theTypeDeclarationsAreThoseOfTheTable() throws IOException {
    Path file = Path.of("src/main/node/index.d.ts");
    check(file, Declarations.updated(Files.readString(file)));
  }

  private static void check(Path file, String derived) throws IOException {
    if (System.getProperty("regenerate") != null) {
      Files.writeString(file, derived);
    }
    assertThat(Files.readString(file))
        .as("update %s with: mvn test -Dtest=GeneratedFilesTest -Dregenerate", file)
        .isEqualTo(derived);
  }
}
