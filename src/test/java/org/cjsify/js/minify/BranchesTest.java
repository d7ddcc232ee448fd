package org.cjsify.js.minify;

import static org.cjsify.js.minify.Minified.assertBody;
import static org.cjsify.js.minify.Minified.assertKeeps;
import static org.cjsify.js.minify.Minified.assertSimplifies;

import org.junit.jupiter.api.Test;

final class BranchesTest {
  @Test
  void turnsBranchesIntoExpressions() {
    assertSimplifies(
        "if(a)b();if(!c)d();if(e)f();else g();if(h);else i()", "a&&b(),c||d(),e?f():g(),h||i()");
  }

  @Test
  void mergesReturnsAndThrows() {
    assertBody("if(a){return b}else{return c}", "return a?b:c");
    assertBody("if(a)throw b;else throw c", "throw a?b:c");
  }

  @Test
  void mergesNestedTests() {
    assertSimplifies("if(a){if(b)throw c}", "if(a&&b)throw c");
  }

  @Test
  void keepsAnElseWithItsIf() {
    assertKeeps("if(a){if(b)throw c}else throw d");
  }
}
