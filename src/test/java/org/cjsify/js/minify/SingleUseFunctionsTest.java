package org.cjsify.js.minify;

import static org.cjsify.js.minify.Minified.assertBody;
import static org.cjsify.js.minify.Minified.assertKeepsBody;

import org.junit.jupiter.api.Test;

final class SingleUseFunctionsTest {
  @Test
  void aFunctionMovesToItsOnlyUse() {
    assertBody("function f(){g()}a.f=f", "a.f=function(){g()}");
    assertBody("return{f};function*f(){}", "return{f:function*(){}}");
  }

  @Test
  void itStaysIfItsUseMayRunTwiceOrSeeOtherVariables() {
    assertKeepsBody("function f(){}for(;a();)b(f)");
    assertKeepsBody("function f(){}return()=>f");
    assertKeepsBody("function f(){}return class{p=f}");
    assertKeepsBody("function f(){}with(a)b(f)");
    assertKeepsBody("function f(){}a(f,f)");
  }

  @Test
  void itStaysIfTheVariableItselfMatters() {
    assertKeepsBody("function f(){}return f.name");
    assertKeepsBody("function f(){}return delete f");
    assertKeepsBody("function a(){}return a");
  }
}
