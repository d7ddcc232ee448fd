package org.cjsify.js.minify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cjsify.source.Limits;
import org.cjsify.testing.NodeJs;
import org.junit.jupiter.api.Test;

final class MinifierTest {
  private static final int MANY = 10_000;

  @Test
  void keepsLicencesAndTheDirectivesThatMatter() {
    assertThat(Minified.of("/*! mine */'use strict';// plain\nf(function(){'use strict';'other'})"))
        .isEqualTo("/*! mine */\n\"use strict\";f(function(){\"other\"});");
    assertThat(Minified.of("f(function(){'use asm';'use strict'})"))
        .isEqualTo("f(function(){\"use strict\"});");
  }

  @Test
  void flatCodeDoesNotBecomeNestingThatNodeCannotParse() throws Exception {
    String[] bodies = {
      repeat(i -> "if (n === " + i + ") return " + i + "; else ") + "return -1;",
      repeat(i -> "if (n === " + i + ") return " + (i % 2 == 0) + "; ") + "return -1;",
      repeat(i -> "if (n === " + i + ") return; seen = " + i + "; "),
      "var v0 = n; " + repeat(i -> "var v" + (i + 1) + " = [v" + i + "][0]; ") + "return v" + MANY,
      "return n" + " + n".repeat(10 * MANY) + ";",
      "return ('a'" + " + 'b'".repeat(10 * MANY) + ").length;",
      "n++; ".repeat(10 * MANY) + "return n;"
    };
    StringBuilder program = new StringBuilder("var seen;");
    for (String body : bodies) {
      program.append("console.log((function (n) {").append(body).append("})(9000) ?? seen);\n");
    }
    assertThat(NodeJs.run(onLargeStack(program.toString())).lines())
        .containsExactly("9000", "true", "8999", "9000", "900009000", "100001", "109000");
  }

  @Test
  void aLongLadderOfActionsStaysALadder() throws Exception {
    String ladder = repeat(i -> "if (n === " + i + ") f(" + i + "); else ") + "f(-1);";
    assertThat(onLargeStack(ladder)).startsWith("if(n===0)f(0);else if(n===1)f(1);else if");
  }

  private static String repeat(IntFunction<String> part) {
    return IntStream.range(0, MANY).mapToObj(part).collect(Collectors.joining());
  }

  private static String onLargeStack(String code) throws Exception {
    FutureTask<String> task = new FutureTask<>(() -> Minified.of(code));
    new Thread(null, task, "minify", Limits.STACK_BYTES).start();
    return task.get();
  }
}
