package org.cjsify.js.minify;

import static org.cjsify.js.minify.Minified.assertKeeps;
import static org.cjsify.js.minify.Minified.assertSimplifies;

import org.junit.jupiter.api.Test;

final class KeywordsTest {
  @Test
  void joinsConstantsToVariables() {
    assertSimplifies("const a=f();let b=g();h(a,a,b,b)", "let a=f(),b=g();h(a,a,b,b)");
  }

  @Test
  void keepsAVariableForEachTurn() {
    assertSimplifies("for(const a of b)f(()=>a)", "for(let a of b)f(()=>a)");
  }

  @Test
  void keepsAConstantThatIsAssigned() {
    assertKeeps("const a=f();a=2");
  }
}
