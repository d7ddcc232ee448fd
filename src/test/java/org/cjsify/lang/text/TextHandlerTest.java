package org.cjsify.lang.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.cjsify.handler.Input;
import org.cjsify.testing.NodeJs;
import org.junit.jupiter.api.Test;

class TextHandlerTest {
  private static String compile(String text) {
    return new TextHandler().compile(Input.of("a.txt", text)).code();
  }

  @Test
  void exportsTheTextWithLineFeeds() {
    String print = "console.log(encodeURIComponent(module.exports));";
    assertThat(NodeJs.run(compile("\"`${a}\\\0\r\né") + print + compile("a\u2028") + print).lines())
        .containsExactly("%22%60%24%7Ba%7D%5C%00%0A%C3%A9", "a%E2%80%A8");
  }

  @Test
  void escapesWhatEndsAStringInEs5() {
    assertThat(compile("\u2029")).isEqualTo("module.exports = \"\\u2029\";\n");
  }
}
