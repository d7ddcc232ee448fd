package org.cjsify.closure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.cjsify.testing.NodeJs;
import org.junit.jupiter.api.Test;

final class ModuleOptimizerTest {
  private static final String MODULE =
      """
      function() { "use strict";
        const limit = 3, unused = 4;
        { let imported = 1, limit = 2; seen.push(() => imported + limit); }
        function twice() { return limit * 2 + imported; }
      }""";

  private static ModuleOptimizer optimizer() {
    return new ModuleOptimizer(new Code(MODULE.getBytes(UTF_8), null), false);
  }

  /**
   * Runs the function's body with a last statement that uses its names, as another module would.
   */
  private static String observed(Code code) {
    String text = new String(code.text(), UTF_8);
    String body = text.substring(0, text.length() - 1);
    return NodeJs.run(
        "var imported = 10, seen = [];("
            + body
            + ";console.log(limit, unused, twice(), seen[0]())})()");
  }

  @Test
  void theTopLevelKeepsItsNames() throws UnreadableException {
    assertThat(observed(optimizer().compress())).isEqualTo("3 4 16 3");
    assertThat(observed(optimizer().lower(false))).isEqualTo("3 4 16 3");
  }
}
