package org.cjsify.js.minify;

import static org.cjsify.js.minify.Minified.assertKeeps;
import static org.cjsify.js.minify.Minified.assertKeepsBody;
import static org.cjsify.js.minify.Minified.assertSimplifies;

import org.junit.jupiter.api.Test;

final class UnusedDeclarationsTest {
  @Test
  void dropsChainsOfUnusedDeclarations() {
    assertSimplifies("function a(){}function b(){a()}var c=b;class D{}f()", "f()");
  }

  @Test
  void keepsTheEffectsOfAValue() {
    assertSimplifies("var a=f(),{b}=g", "f();var{b}=g");
  }

  @Test
  void keepsParametersAndWhatWritesToThem() {
    assertKeepsBody("var a=1;return arguments");
  }

  @Test
  void dropsOwnNames() {
    assertSimplifies(
        "f(function a(){},function b(){b()},class C{})",
        "f(function(){},function b(){b()},class{})");
  }

  @Test
  void keepsExportsAndWhatEvalSees() {
    assertKeeps("export const a=1;export function b(){}var c=2;export{c}");
    assertKeeps("var a=1;eval(s)");
  }
}
