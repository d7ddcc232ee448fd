package org.cjsify.js.minify;

import static org.cjsify.js.minify.Minified.assertBody;
import static org.cjsify.js.minify.Minified.assertSimplifies;

import org.junit.jupiter.api.Test;

final class JoinerTest {
  @Test
  void joinsExpressionsToWhatFollows() {
    assertBody("f();g();return a", "return f(),g(),a");
    assertSimplifies("f();while(a)g()", "for(f();a;)g()");
    assertSimplifies("f();switch(a){}", "switch(f(),a){}");
  }

  @Test
  void joinsDeclarations() {
    assertSimplifies(
        "var a='p' in o;var b;b=2;for(var i=0;;)f(a,b,i++)",
        "for(var a=(\"p\"in o),b=2,i=0;;)f(a,b,i++)");
  }

  @Test
  void dropsElseAfterAJump() {
    assertBody("if(a)throw b;else{f();g()}", "if(a)throw b;f(),g()");
  }

  @Test
  void joinsGuards() {
    assertBody("if(a)return 1;if(b)return 1;if(c)return 2;return 3", "return a||b?1:c?2:3");
  }

  @Test
  void keepsBlocksThatDeclare() {
    assertSimplifies("{f()}{let a=g();f(a,a)}", "f();{let a=g();f(a,a)}");
  }
}
