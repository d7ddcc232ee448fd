package org.cjsify.lang.spider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.stream.Stream;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.SourceException;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class SpiderErrorsTest {
  /** A line holds a program with a mark before the offending token, then words of the message. */
  @TestFactory
  Stream<DynamicTest> eachMistakeIsReportedAtItsToken() {
    return Spider.resource("errors.txt").lines().map(line -> dynamicTest(line, () -> check(line)));
  }

  private static void check(String line) {
    String[] parts = line.split(" ¦ ", -1);
    Diagnostic error = errorOf(parts[0].replace("»", ""));
    assertThat(error.message()).contains(parts[1]);
    assertThat(error.column()).isEqualTo(parts[0].indexOf('»') + 1);
  }

  @Test
  void linesAndColumnsCountCharactersAfterAnyLineEnd() {
    Diagnostic error = errorOf("\uFEFFvar é = 'a\r\nb';\rvar ü = é + nope;");
    assertThat(error.toString()).startsWith("test.spider:3:13: error: 'nope' is not defined");
  }

  private static Diagnostic errorOf(String text) {
    return assertThrows(SourceException.class, () -> Spider.compile(text)).diagnostic();
  }
}
