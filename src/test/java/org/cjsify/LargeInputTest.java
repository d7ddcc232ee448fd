package org.cjsify;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.cjsify.source.Limits;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeInputTest {
  @Test
  void largeJsonKeepsItsValueAsOneString(@TempDir Path folder) {
    String item = "{ \"it's\": \"a \\\\\\\" \\\\\", \"__proto__\": [ \"\u2028 é \\ud83d\" ] },\r\n";
    String json =
        "{\"__esModule\": true, \"all\": [" + item.repeat(Limits.LARGE_DATA_BYTES / 40) + "0]}";
    Project project = new Project(folder).file("big.json", json);
    project.file(
        "main.js",
        """
        import big from './big.json';
        const file = globalThis.process.mainModule.require('fs').readFileSync('big.json', 'utf8');
        console.log(JSON.stringify(big) === JSON.stringify(JSON.parse(file)), big.all.length > 1e5);
        """);
    for (String level : List.of("--no-minify", "-m")) {
      assertThat(project.cjsify(level, "--map", "-o", "out.js", "main.js").err()).isEmpty();
      assertThat(NodeJs.node(project.folder(), "out.js")).isEqualTo("true true");
      assertThat(project.read("out.js")).contains("JSON.parse('{\"__esModule\":true,");
    }
  }
}
