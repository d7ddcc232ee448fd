package org.cjsify.js.minify;

import static org.cjsify.js.minify.Minified.assertBody;
import static org.cjsify.js.minify.Minified.assertKeeps;
import static org.cjsify.js.minify.Minified.assertSimplifies;

import org.junit.jupiter.api.Test;

final class DeadCodeTest {
  @Test
  void dropsDeadBranches() {
    assertSimplifies("if(0)a();else b();while(false)c()", "for(b();!1;)");
  }

  @Test
  void keepsTheNamesOfDeadVariables() {
    assertSimplifies("if(0){for(var {n} of x);}f(n)", "var n;f(n)");
    assertBody(
        "return g(g);var v=1;function g(){return v}", "return g(g);var v;function g(){return v}");
  }

  @Test
  void keepsADeadZone() {
    assertBody("return()=>n;const n=f()", "return()=>n;let n");
  }

  @Test
  void leavesSloppyBlockFunctionsToTheEngine() {
    assertKeeps("if(0){function g(){}}f(g)");
    assertSimplifies("'use strict';if(0){function g(){}}f(g)", "\"use strict\";f(g)");
  }
}
