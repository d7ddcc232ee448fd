package org.cjsify.js.minify;

import static org.assertj.core.api.Assertions.assertThat;

import org.cjsify.testing.NodeJs;
import org.junit.jupiter.api.Test;

final class LargeListTest {
  private static final int FUNCTIONS = 2_000;
  private static final String PADDING = "/*" + " ".repeat(LargeList.MIN_BYTES / FUNCTIONS) + "*/";

  @Test
  void bothCoresTakeTheirUsesOffTheCounts() {
    String function = "function f%d(a) { if (OFF) debug(); return a ? ONE : 2; " + PADDING + "}";
    String head = "const OFF = false, ONE = 1; function debug() { dropped(); }";
    assertThat(Minified.of(head + repeat(function) + "use(" + repeat("f%d,") + ")"))
        .isEqualTo("use(" + repeat(",function(e){return e?1:2}").substring(1) + ");");
  }

  @Test
  void aFunctionThatRunsEarlySeesNoLaterValue() throws Exception {
    String functions = repeat("function f%d() { return [early, late]; " + PADDING + "}");
    String code =
        "var early = 1; const first = f0();"
            + functions
            + "var late = 2; console.log(first, ["
            + repeat("f%d,")
            + "].pop()());";
    assertThat(NodeJs.run(Minified.of(code)).strip()).isEqualTo("[ 1, undefined ] [ 1, 2 ]");
  }

  private static String repeat(String format) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < FUNCTIONS; i++) {
      text.append(format.formatted(i));
    }
    return text.toString();
  }
}
