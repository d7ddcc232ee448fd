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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoffeeHandlerTest {
  private static final NodeHost NODE = new NodeHost("node", Path.of(""));
  private static final CoffeeHandler ON_NODE = new CoffeeHandler("coffeescript", NODE);

  /** Java stands in for a broken Node: it starts, complains about the arguments, and exits. */
  private static final NodeHost NO_NODE =
      new NodeHost(System.getProperty("java.home") + "/bin/java", Path.of(""));

  private static final CoffeeHandler ON_RHINO = new CoffeeHandler("coffeescript", NO_NODE);
  private static final CoffeeHandler VERSION_1 = new CoffeeHandler("coffeescript1", NODE);

  private static final String WITHOUT_SUPER =
      "class A\nclass B extends A\n  constructor: (@é) ->\n";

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
  void version1GivesTheSameOnBothEnginesAndMapsEachToken() throws IOException {
    String text =
        WITHOUT_SUPER
            + "show = (b) -> console.log \"😀 #{b.é + second}\"\nsecond = 2\nshow new B 40";
    Output node = VERSION_1.compile(Input.of("a.coffee", text));
    Output rhino = new CoffeeHandler("coffeescript1", NO_NODE).compile(Input.of("a.coffee", text));
    assertThat(NodeJs.run(node.code())).isEqualTo("😀 42");
    assertThat(rhino.code()).isEqualTo(node.code());
    assertThat(pairs(rhino)).isEqualTo(pairs(node));
    for (String word : List.of("console", "second)", "40")) {
      assertThat(pairs(node))
          .containsSequence(offset(node.code(), word), offset(text, word.replace(')', '}')));
    }
  }

  @Test
  void version1IsSuggestedOnlyWhereItWouldHelp() {
    assertThatThrownBy(() -> ON_NODE.compile(Input.of("a.coffee", WITHOUT_SUPER)))
        .hasMessageStartingWith("a.coffee:3:")
        .hasMessageContaining("-h coffee:coffeescript1");
    String blockAsKey = "a =\n  '''\n  b\n  ''': 1\n";
    assertThatThrownBy(() -> ON_NODE.compile(Input.of("a.cs", blockAsKey)))
        .hasMessageStartingWith("a.cs:2:3:")
        .hasMessageContaining("-h cs:coffeescript1");
    for (CoffeeHandler handler : List.of(ON_NODE, VERSION_1)) {
      assertThatThrownBy(() -> handler.compile(Input.of("a.coffee", "a\nf(1,")))
          .hasMessageStartingWith("a.coffee:2:2: error: missing )\n");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `[`     | `]`
          `(`     | `)`
          `{a:`   | `}`
          `f `    | ``
          `a: `   | ``
          `-> `   | ``
          `not `  | ``
          `a = `  | ``
          `"#{`   | `}"`
          ``      | `?.b`
          ``      | ` if b`
          """)
  void nestingPastTheLimitIsRefusedAtItsPlace(String before, String after) throws IOException {
    for (CoffeeHandler handler : List.of(ON_NODE, VERSION_1)) {
      String allowed = before.repeat(100) + "a" + after.repeat(100) + " #" + "-".repeat(2000);
      assertThat(handler.compile(Input.of("a.coffee", allowed)).code()).contains("a");
      String text = "\n" + before.repeat(4900) + "a" + after.repeat(4900);
      assertThatThrownBy(() -> handler.compile(Input.of("a.coffee", text)))
          .hasMessageStartingWith("a.coffee:2:")
          .hasMessageContaining("nested too deeply");
    }
  }

  @Test
  void hundredsOfLevelsBuild() throws IOException {
    String text = "x = " + "!".repeat(600) + "a\ny = a" + ".b".repeat(600);
    assertThat(ON_NODE.compile(Input.of("a.coffee", text)).code())
        .contains("!".repeat(600) + "a;", "a" + ".b".repeat(600) + ";");
  }

  @Test
  void longFilesAreNotDeep() throws IOException {
    String text = "if a then b = c\nelse f g\n".repeat(510);
    assertThat(ON_NODE.compile(Input.of("a.coffee", text)).code()).contains("f(g)");
    String arms = "if a then b" + "\nelse if a then b".repeat(10_000);
    assertThatThrownBy(() -> ON_NODE.compile(Input.of("a.coffee", arms)))
        .hasMessageStartingWith("a.coffee:5002:1: error: too many arms");
  }

  @Test
  void aChainTooLongForTheCompilerIsRefusedAtItsOperator() {
    assertThatThrownBy(() -> ON_NODE.compile(Input.of("a.coffee", "a" + "+a".repeat(20_000))))
        .hasMessageStartingWith("a.coffee:1:10002: error: too many operators");
  }
}
