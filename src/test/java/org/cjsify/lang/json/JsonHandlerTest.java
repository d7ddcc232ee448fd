package org.cjsify.lang.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.SourceException;
import org.cjsify.sourcemap.OffsetMap;
import org.cjsify.testing.NodeJs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonHandlerTest {
  private static Output compile(String text) throws IOException {
    return new JsonHandler().compile(Input.of("a.json", text));
  }

  @Test
  void modulesEqualJsonParse() throws IOException {
    List<String> texts =
        List.of(
            "null",
            " 12 \n",
            "\"a\\\\\"",
            "[-0, 1e999, 1E-2, true, false, 123456789012345678901234567890]",
            "{\"a\": 1, \"b\": 2, \"a\": 3}",
            "{\"__proto__\": {\"x\": 1}}",
            "[{\"\\u005f_pr\\u006fto__\": null, \"s\": \"\u2028\\\\\"}]",
            "{\"\u2029\": \"\u2028é😀\\ud83d\\/\"}",
            "{\"\\ud83d\": 1, \"\\udc00x\": 2}",
            "[".repeat(1000) + "]".repeat(1000));
    ByteBuilder script = new ByteBuilder(64);
    script.add("const same = require('util').isDeepStrictEqual;\n");
    for (String text : texts) {
      String code = compile(text).code();
      assertThat(code).doesNotContain("\u2028", "\u2029");
      script.add(code).add("console.log(same(module.exports, JSON.parse(").addQuoted(text);
      script.add(")));\n");
    }
    assertThat(NodeJs.run(script.toString()).lines()).hasSameSizeAs(texts).containsOnly("true");
  }

  @Test
  void nestingUpToTheLimitRunsAndDeeperIsRefused() throws IOException {
    String code = compile("[".repeat(5000) + "]".repeat(5000)).code();
    assertThat(NodeJs.run(code + "console.log(module.exports.length)")).isEqualTo("1");
    assertThatThrownBy(() -> compile("[".repeat(5001) + "]".repeat(5001)))
        .hasMessageStartingWith("a.json:1:5001: error: nested too deeply");
  }

  @Test
  void mapsEachKeyAndValue() throws IOException {
    Input input = Input.of("a.json", "{\"\u2028\": [-1.5e3,\n true]}");
    Output output = new JsonHandler().compile(input);
    OffsetMap map = Objects.requireNonNull(output.offsets());
    List<Character> starts = new ArrayList<>();
    for (int i = 1; i < map.size(); i++) {
      byte first = output.bytes()[map.generated(i)];
      assertThat(first).isEqualTo(input.source().bytes()[map.original(i)]);
      starts.add((char) first);
    }
    assertThat(starts).containsExactly('{', '"', '[', '-', 't', ']', '}');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[1,]| 1:3: error: invalid JSON: a trailing comma",
        "{\"a\": 1,}| 1:8: error: invalid JSON: a trailing comma",
        "[1 /* c */]| 1:4: error: invalid JSON: a comment",
        "{} // c| 1:4: error: invalid JSON: a comment",
        "{} {}| 1:4: error: invalid JSON: more text",
        "[1| 1:3: error: invalid JSON: the text ends too early",
        "''| 1:1: error: invalid JSON: the file is empty",
      })
  void explainsMistakes(String text, String message) {
    assertThatThrownBy(() -> compile(text)).hasMessageStartingWith("a.json:" + message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "01",
        "1.",
        "-",
        "+1",
        "NaN",
        "'a'",
        "\"\\x\"",
        "\"\\u12\"",
        "\"a\tb\"",
        "\"a",
        "{a: 1}",
        "]",
        "[1}",
        "truex",
        "[,]",
        "1,",
        "\f1"
      })
  void refusesWhatJsonParseRefuses(String text) {
    assertThatThrownBy(() -> compile(text)).isInstanceOf(SourceException.class);
  }
}
