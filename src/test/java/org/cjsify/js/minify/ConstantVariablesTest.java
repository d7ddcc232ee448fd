package org.cjsify.js.minify;

import static org.cjsify.js.minify.Minified.assertKeeps;
import static org.cjsify.js.minify.Minified.assertSimplifies;

import org.junit.jupiter.api.Test;

final class ConstantVariablesTest {
  @Test
  void copiesShortConstantsAndFoldsTheirTests() {
    assertSimplifies("const debug=false,n=8;if(debug)g();f(n,n)", "f(8,8)");
    assertSimplifies("const dev='production'!=='production';f(()=>dev?1:2)", "f(()=>2)");
  }

  @Test
  void copiesLongConstantsOnlyOnce() {
    assertSimplifies("const s='text',n=123456;g();f(s,n,n)", "let n=123456;g(),f(\"text\",n,n)");
  }

  @Test
  void leavesWhatMayBeReadFirst() {
    assertSimplifies("f(()=>n);const n=1;f(n)", "f(()=>n);let n=1;f(n)");
    assertKeeps("f(g,g);var n=1;function g(){return n}");
    assertKeeps("if(x)var n=1;f(n)");
    assertKeeps("switch(x){case 0:let n=1;case 1:f(n)}");
  }

  @Test
  void reachesFunctionsThatNothingCouldHaveCalled() {
    assertSimplifies("var n=1;f(g,g);function g(){return n}", "f(g,g);function g(){return 1}");
    assertSimplifies(
        "f();var n=1;f(g,g);function g(){return n}", "f(),f(g,g);function g(){return 1}");
    assertKeeps("f(h,h);var n=1;function h(){return g()+g()}function g(){return n}");
    assertKeeps("var m=f(g,g),n=1;f(m,m);function g(){return n}");
  }

  @Test
  void leavesExportedFunctionsTheirDeadZone() {
    assertKeeps("let n=1;export function g(){return n}");
  }

  @Test
  void replacesOnlyTheRealGlobals() {
    assertSimplifies(
        "f(undefined,Infinity,undefined=>undefined)", "f(void 0,1/0,undefined=>undefined)");
    assertKeeps("with(x)f(undefined)");
    assertKeeps("eval(x),f(undefined)");
    assertKeeps("f(delete undefined)");
  }
}
