package org.cjsify.js.minify;

import static org.cjsify.js.minify.Minified.assertBody;
import static org.cjsify.js.minify.Minified.assertKeeps;
import static org.cjsify.js.minify.Minified.assertKeepsBody;

import org.junit.jupiter.api.Test;

final class SingleUseTest {
  @Test
  void movesAValueIntoItsUse() {
    assertBody("const v=f();return v.p", "return f().p");
    assertBody("var v=f(),w=g();a(v,w)", "a(f(),g())");
    assertBody("const v=f();this.p=v", "this.p=f()");
  }

  @Test
  void movesAFunctionPastAnything() {
    assertBody("var v=function(){};f.p(g(),v)", "f.p(g(),function(){})");
  }

  @Test
  void keepsTheOrderOfEffects() {
    assertKeepsBody("var v=f();a.p(v)");
    assertKeepsBody("var v=f();return a&&v");
    assertKeepsBody("var v=a++;return a+v");
    assertKeepsBody("var v=f(arguments);return a+v");
    assertKeepsBody("var v=f();return()=>v");
  }

  @Test
  void keepsValuesFromBecomingReferences() {
    assertKeepsBody("var v=a.p;v()");
    assertKeepsBody("var v=missing;return typeof v");
  }

  @Test
  void waitsForSuper() {
    assertKeeps("f(class extends A{constructor(){var v=super();this.p=v}})");
  }
}
