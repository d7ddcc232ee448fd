package org.cjsify.lang.spider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.cjsify.source.Limits;
import org.cjsify.source.SourceException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpiderLimitsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "[",
        "(",
        "{",
        "a = ",
        "not ",
        "new ",
        "a(",
        "a[",
        "a[..",
        "'\\(",
        "({a:",
        "() -> ",
        "if a ",
        "do ",
        "go {",
        "() -> { m(",
        "fn a() extends ",
        "a^()^(",
        "switch a { case 1: "
      })
  void deepNestingIsALocatedError(String opening) {
    String text = opening.repeat(2 * Limits.MAX_NESTING);
    assertThatThrownBy(() -> Spider.onLargeStack(() -> Spider.compile(text)))
        .isInstanceOf(SourceException.class)
        .hasMessageStartingWith("test.spider:1:")
        .hasMessageContaining(Limits.TOO_DEEP);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a          | + a                   | ;
          a          | ** a                  | ;
          a          | # a * a %% a          | ;
          a          | and a or a            | ;
          a          | ?? a                  | ;
          a          | < a                   | ;
          a          | < a < a instanceof a  | ;
          a          | if a else a           | ;
          a          | .b(1)[2..a]           | ;
          a          | ?.b?(1)               | ;
          "          | \\(a) x               | ";
          if a {}    | else if a {}          | else {}
          switch a { | case 1..2: {}         | }
          switch a { | case 1: fallthrough;  | }
          """)
  void longFlatInputIsNotNesting(String head, String repeated, String tail) {
    String text = "use a; " + head + (" " + repeated).repeat(2 * Limits.MAX_NESTING) + tail;
    assertThat(compiledAndParsed(text)).hasSizeGreaterThan(2 * Limits.MAX_NESTING);
  }

  /** Reading any of these twice at each level would take for ever, or fill the memory. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          () -> { m(x =               | ) {} }
          () -> { if(x) { return      | }, k: 1 }
          () -> { if a if             | {} }
          [x for x in a if            | ]
          (x =                        | ) -> x
          (fn () extends (            | ) {})
          (a < (                      | ) < a)
          """)
  void ambiguousFormsNestCheaply(String opening, String closing) {
    String text = "use a; " + (opening + " ").repeat(200) + "a" + closing.repeat(200) + ";";
    assertThat(compiledAndParsed(text)).hasSizeLessThan(200 * 2000);
  }

  private static String compiledAndParsed(String text) {
    return Spider.onLargeStack(
        () -> {
          String code = Spider.compile(text).code();
          Spider.parseJavaScript(code);
          return code;
        });
  }
}
