package org.cjsify.js.minify;

import static org.cjsify.js.minify.Minified.assertBody;
import static org.cjsify.js.minify.Minified.assertKeepsBody;

import org.junit.jupiter.api.Test;

final class UnusedValuesTest {
  @Test
  void dropsWhatCannotRunCode() {
    assertBody("a;1;'s';()=>b;[a,{p:b}];a===b;typeof a;(class{});", "");
    assertBody("[f(),!g()];a&&1", "f(),g()");
  }

  @Test
  void keepsWhatMayRunCode() {
    assertKeepsBody("a.p,+a,a==1,`${a}`,[...a],{[a]:1},{...a},missing,class extends a{}");
  }

  @Test
  void keepsAReadInTheDeadZone() {
    assertKeepsBody("n;let n");
  }
}
