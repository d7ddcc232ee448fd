package org.cjsify.js.minify;

import static org.cjsify.js.minify.Minified.assertBody;
import static org.cjsify.js.minify.Minified.assertSimplifies;

import org.junit.jupiter.api.Test;

final class ReferencesTest {
  @Test
  void keepsACallFromGainingThis() {
    assertSimplifies("(1&&a.b)(),(1?a.b:0)`t`,(1,eval)(c)", "(0,a.b)(),(0,a.b)`t`,(0,eval)(c)");
    assertBody("(0,a)()", "a()");
  }

  @Test
  void keepsValuesFromDeleteAndTypeof() {
    assertSimplifies("f(delete(1,a.b),typeof(1,c))", "f(delete(0,a.b),typeof(0,c))");
  }
}
