package org.cjsify.js.minify;

import static org.cjsify.js.minify.Minified.assertBody;
import static org.cjsify.js.minify.Minified.assertKeeps;
import static org.cjsify.js.minify.Minified.assertKeepsBody;
import static org.cjsify.js.minify.Minified.assertSimplifies;

import org.junit.jupiter.api.Test;

final class EarlyExitsTest {
  @Test
  void dropsFinalJumps() {
    assertBody("f();return undefined", "f()");
    assertSimplifies("for(;;){f();continue}", "for(;;)f()");
    assertSimplifies(
        "switch(a){case 1:f();break;default:g();break}", "switch(a){case 1:f();break;default:g()}");
  }

  @Test
  void turnsGuardsIntoBranches() {
    assertBody("if(!a)return;f();if(b){g();return}h()", "a&&(f(),b?g():h())");
    assertSimplifies("for(;;){if(a)continue;f()}", "for(;;)a||f()");
  }

  @Test
  void keepsDeclarationsInReach() {
    assertKeepsBody("if(f(g,g))return;function g(){}");
    assertKeepsBody("if(f(()=>n))return;let n=g()");
  }

  @Test
  void keepsTheAwaitOfAnAsyncGenerator() {
    assertKeeps("f(async function*(){return void 0})");
  }
}
