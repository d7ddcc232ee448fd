package org.cjsify.lang.spider;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.regex.Pattern;
import org.cjsify.handler.Output;
import org.cjsify.sourcemap.OffsetMap;
import org.junit.jupiter.api.Test;

class SpiderOutputTest {
  @Test
  void plainCodeCarriesNoHelpers() {
    assertThat(
            Spider.compile("use :node; var a = require('./a'); if a and a.b == 1 { a(); }").code())
        .isEqualToIgnoringWhitespace(
            """
            "use strict";
            (function () {
              let a = require("./a");
              if (a && a.b === 1) { a(); }
            })();
            """);
  }

  @Test
  void aHelperIsWrittenOnceHoweverOftenItIsUsed() {
    assertThat(Spider.compile("1 %% 2; 3 %% 4;").code())
        .containsOnlyOnce("function _modulo(")
        .doesNotContain("range");
  }

  @Test
  void requireKeepsItsLiteralArgument() {
    assertThat(Spider.compile("::require('./a'); ::require?('./b');").code())
        .contains("require(\"./a\")", "require(\"./b\")");
  }

  @Test
  void everyNameAndLiteralMapsToItsOwnPlace() {
    String source =
        """
        import k01 from "k02";
        var k03 = { k04: 905, k06(k07 = 908) { return ::k09?.k10?("k11\\(912)"); } };
        fn k13(k14..., k15) extends ::k16(917) { super.k18(919 ** 920, 921 %% 922); }
        for k23, k24 of ::k25[926...927] {
          switch ::k28 { case 929..930, [931]: ::k32 <- 933 < 934 < 935; }
        }
        [936 if ::k37 else /k38/ for k39 in [940..941] if typeof ::k42];
        k01.k43;
        """;
    Output output = Spider.compile(source);
    assertThat(Pattern.compile("[\"/]?[k9]\\d\\d").matcher(source).results())
        .hasSize(44)
        .filteredOn(token -> token.start() > source.indexOf("from"))
        .allSatisfy(token -> assertMapped(output, token.start(), token.group()));
  }

  @Test
  void everyStatementMapsToItsFirstToken() {
    String source =
        "var a; until a { throw 1; } for b in a { continue; } try { return; } finally {}";
    Output output = Spider.compile(source);
    assertMapped(output, source.indexOf("var"), "let a");
    assertMapped(output, source.indexOf("until"), "while");
    for (String word : new String[] {"throw", "for", "continue", "try", "return"}) {
      assertMapped(output, source.indexOf(word), word);
    }
  }

  /** Some mapping leads from output that starts with {@code text} to {@code original}. */
  private static void assertMapped(Output output, int original, String text) {
    OffsetMap map = Objects.requireNonNull(output.offsets());
    boolean found = false;
    for (int i = 0; i < map.size(); i++) {
      int length = Math.min(text.length(), output.bytes().length - map.generated(i));
      found |=
          map.original(i) == original
              && new String(output.bytes(), map.generated(i), length, UTF_8).equals(text);
    }
    assertThat(found).as("%s at %d in%n%s", text, original, output.code()).isTrue();
  }
}
