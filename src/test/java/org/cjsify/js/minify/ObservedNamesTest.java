package org.cjsify.js.minify;

import static org.assertj.core.api.Assertions.assertThat;

import org.cjsify.testing.NodeJs;
import org.junit.jupiter.api.Test;

final class ObservedNamesTest {
  @Test
  void namesThatTheFileReadsStay() {
    String code =
        """
        function declared() {}
        const arrow = () => {}, held = function inner() {};
        let late;
        late = () => {};
        class Failure extends Error { kind = this.constructor.name; }
        console.log(declared.name, arrow.name, held.name, late.name, new Failure().kind);
        """;
    assertThat(NodeJs.run(Minified.of(code))).isEqualTo("declared arrow inner late Failure");
  }

  @Test
  void otherVariablesWithANameAreStillRenamed() {
    assertThat(Minified.of("f(person=>person.name)")).isEqualTo("f(e=>e.name);");
  }
}
