package org.cjsify.lang.coffee;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.lang.node.NodeHost;
import org.cjsify.sourcemap.OffsetMap;
import org.cjsify.testing.NodeJs;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class CoffeeHandlerTest {
  private static final NodeHost NODE = new NodeHost("node", Path.of(""));
  private static final CoffeeHandler ON_NODE = new CoffeeHandler(NODE);

  /** Java stands in for a broken Node: it starts, complains about the arguments, and exits. */
  private static final CoffeeHandler ON_RHINO =
      new CoffeeHandler(new NodeHost(System.getProperty("java.home") + "/bin/java", Path.of("")));

  @AfterAll
  static void stopNode() {
    NODE.stop();
  }

  private static List<Integer> pairs(Output output) {
    OffsetMap map = Objects.requireNonNull(output.offsets());
    List<Integer> pairs = new ArrayList<>();
    for (int i = 0; i < map.size(); i++) {
      pairs.addAll(List.of(map.generated(i), map.original(i)));
    }
    return pairs;
  }

  private static Output compileOnBoth(String name, String text) throws IOException {
    Output node = ON_NODE.compile(Input.of(name, text));
    Output rhino = ON_RHINO.compile(Input.of(name, text));
    assertThat(rhino.code()).isEqualTo(node.code());
    assertThat(pairs(rhino)).isEqualTo(pairs(node));
    return node;
  }

  private static void failsOnBoth(String text, String message) {
    for (CoffeeHandler handler : List.of(ON_NODE, ON_RHINO)) {
      assertThatThrownBy(() -> handler.compile(Input.of("a.coffee", text)))
          .hasMessageStartingWith(message);
    }
  }

  @Test
  void bothEnginesGiveTheSameBareProgram() throws IOException {
    String code =
        compileOnBoth(
                "a.coffee",
                """
                #!/usr/bin/env coffee --bare
                ### A block comment ###
                class Café
                  constructor: (@name, rest...) ->
                  greet: => \"""
                    hi #{@name} \\u{1F600}
                    \"""
                {a = 7 %% 4, others...} = b: 1
                pattern = /// \\d+ # digits
                  #{a} ///i
                squares = (n ** 2 for n in [0b1..0x3] when n isnt 2)
                console.log new Café('é').greet(), squares.join(), pattern.source, others?.b
                """)
            .code();
    assertThat(code).doesNotContain("call(this)");
    assertThat(NodeJs.run(code)).isEqualTo("hi é 😀 1,9 \\d+3 1");
  }

  @Test
  void literateFilesAreProseWithIndentedCode() throws IOException {
    String code = compileOnBoth("a.litcoffee", "Some prose.\n\n    console.log 6 * 7\n").code();
    assertThat(NodeJs.run(code)).isEqualTo("42");
  }

  @Test
  void mapsTokensPastWideCharactersAndLineSeparators() throws IOException {
    String text = "a = 'é😀\u2028'; first()\nsecond()\n";
    Output output = compileOnBoth("a.coffee", text);
    List<Integer> pairs = pairs(output);
    for (String word : List.of("first", "second")) {
      assertThat(pairs).containsSequence(offset(output.code(), word), offset(text, word));
    }
  }

  private static int offset(String text, String word) {
    return text.substring(0, text.indexOf(word)).getBytes(UTF_8).length;
  }

  @Test
  void errorsMarkTheWholeToken() {
    failsOnBoth(
        "ok = 1\n'é' in a or in b\n",
        "a.coffee:2:13: error: unexpected in\n'é' in a or in b\n            ^^");
    failsOnBoth("f(1,\n", "a.coffee:1:2: error: missing )");
  }

  @Test
  void nestingPastTheLimitIsRefusedAtItsBracket() {
    failsOnBoth(
        "x = " + "[".repeat(5001) + "]".repeat(5001), "a.coffee:1:5005: error: nested too deeply");
  }

  @Test
  void aChainTooLongForTheCompilerIsRefusedAtItsOperator() {
    assertThatThrownBy(() -> ON_NODE.compile(Input.of("a.coffee", "a" + "+a".repeat(20_000))))
        .hasMessageStartingWith("a.coffee:1:10002: error: too many operators");
  }
}
