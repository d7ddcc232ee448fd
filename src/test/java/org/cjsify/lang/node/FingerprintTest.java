package org.cjsify.lang.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FingerprintTest {
  private static final Map<String, String> PROJECT =
      Map.of(
          "h.js",
          """
          const fs = require('fs'), roy = require("roy");
          const head = fs.readFileSync(__dirname + '/head.txt');
          module.exports = (s) => require('./lib').wrap('require(' + s + ')');""",
          "head.txt",
          "",
          "lib/index.js",
          "import('./deep.mjs'); require('../h.js');",
          "lib/deep.mjs",
          "export {} from './deeper.mjs';",
          "lib/deeper.mjs",
          "",
          "other.js",
          "",
          "node_modules/roy/package.json",
          "{\"version\": \"1\", \"exports\": {\"require\": \"./r.js\"}, \"dependencies\": {\"@a/b\": \"1\"}}",
          "node_modules/roy/r.js",
          "require(computed);",
          "node_modules/@a/b/package.json",
          "{\"version\": \"1\", \"dependencies\": {\"roy\": \"1\"}}");

  @TempDir Path folder;

  private Path project(String name) throws IOException {
    for (Map.Entry<String, String> file : PROJECT.entrySet()) {
      Path path = folder.resolve(name).resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
    return folder.resolve(name);
  }

  @ParameterizedTest
  @CsvSource({
    "./h, h.js, true",
    "./h, lib/deeper.mjs, true",
    "./h, head.txt, true",
    "./h, node_modules/@a/b/package.json, true",
    "./h, other.js, false",
    "roy, node_modules/roy/r.js, true",
    "roy, h.js, false",
  })
  void changesWithWhatTheHandlerLoads(String module, String edited, boolean changes)
      throws IOException {
    Path cwd = project("a");
    String before = Fingerprint.of(module, cwd).version();
    assertThat(Fingerprint.of(module, cwd).version()).isEqualTo(before);
    Files.writeString(cwd.resolve(edited), " ", StandardOpenOption.APPEND);
    assertThat(Fingerprint.of(module, cwd).version().equals(before)).isEqualTo(!changes);
  }

  @Test
  void survivesAMove() throws IOException {
    assertThat(Fingerprint.of("./h.js", project("a")).version())
        .isEqualTo(Fingerprint.of("./h.js", project("b")).version());
  }

  @Test
  void promisesNothingWhereTheFilesCannotBeKnown() throws IOException {
    Files.writeString(folder.resolve("h.js"), "require('./' + process.env.WHICH);");
    for (String module : new String[] {"./h.js", "./absent.js", "absent"}) {
      assertThat(Fingerprint.of(module, folder).version())
          .isNotEqualTo(Fingerprint.of(module, folder).version());
    }
    assertThat(Fingerprint.of("./absent.js", folder).missing())
        .contains(folder.resolve("absent.js"));
  }
}
