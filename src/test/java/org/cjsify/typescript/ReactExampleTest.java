package org.cjsify.typescript;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;

class ReactExampleTest {
  @Test
  void rendersItsList() {
    assertThat(new Project(Path.of("fixtures/react-example")).run("-m", "src/main.tsx"))
        .isEqualTo(
            """
            <h2>In hand luggage – 0.5 kg</h2><ul><li>passport</li><li>book</li></ul>
            <h2>In the hold – 1.5 kg</h2><ul><li>boots</li></ul>""");
  }
}
