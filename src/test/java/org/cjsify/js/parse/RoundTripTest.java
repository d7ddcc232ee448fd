package org.cjsify.js.parse;

import static org.assertj.core.api.Assertions.assertThat;

import org.cjsify.js.ast.Program;
import org.cjsify.js.print.Printer;
import org.cjsify.source.ByteBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RoundTripTest {
  private static final int PROGRAMS = 400;

  @ParameterizedTest
  @EnumSource(Printer.Style.class)
  void printingThenParsingGivesTheSameTree(Printer.Style style) {
    for (int seed = 0; seed < PROGRAMS; seed++) {
      Program program = Trees.check(new RandomPrograms(seed).program(), Goal.SCRIPT).program();
      String shape = Trees.shape(program);
      ByteBuilder printed = new ByteBuilder(1024);
      Printer.print(program, style, printed, null);
      String code = printed.toString();
      assertThat(Trees.error(() -> Trees.check(code, Goal.SCRIPT))).as(code).isEqualTo("accepted");
      assertThat(Trees.shape(Trees.check(code, Goal.SCRIPT).program())).as(code).isEqualTo(shape);
    }
  }

  @Test
  void aProgramCutShortParsesOrGetsALocatedError() {
    for (int seed = 0; seed < 20; seed++) {
      String code = new RandomPrograms(seed).program();
      for (int end = 0; end < Math.min(code.length(), 400); end++) {
        String cut = code.substring(0, end);
        assertThat(Trees.error(() -> Trees.check(cut, Goal.DETECT))).matches("accepted|1:\\d+ .+");
      }
    }
  }
}
