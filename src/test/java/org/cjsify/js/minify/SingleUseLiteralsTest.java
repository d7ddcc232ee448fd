package org.cjsify.js.minify;

import static org.cjsify.js.minify.Minified.assertBody;
import static org.cjsify.js.minify.Minified.assertKeepsBody;

import org.junit.jupiter.api.Test;

final class SingleUseLiteralsTest {
  @Test
  void aLiteralMovesPastOtherCode() {
    assertBody("var v=[1,{a}];f();return g(v)", "return f(),g([1,{a}])");
    assertBody("let v=[],w=f(),u={v};return g(w,w,u)", "let w=f();return g(w,w,{v:[]})");
  }

  @Test
  void itStaysIfItsUseMayRunTwiceOrFirst() {
    assertKeepsBody("let v=[];for(;a();)b(v)");
    assertKeepsBody("let v=[];return()=>v");
    assertKeepsBody("f(v);let v=[]");
  }

  @Test
  void itStaysIfItsValueDependsOnWhenItIsMade() {
    assertKeepsBody("let v=[a];return a=f(),v");
    assertKeepsBody("let v=[...a];return f(),v");
    assertKeepsBody("let v={[a]:1};return f(),v");
    assertKeepsBody("let v=[y];return f(),v");
  }
}
