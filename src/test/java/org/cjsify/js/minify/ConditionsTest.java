package org.cjsify.js.minify;

import static org.cjsify.js.minify.Minified.assertBody;
import static org.cjsify.js.minify.Minified.assertKeeps;
import static org.cjsify.js.minify.Minified.assertSimplifies;

import org.junit.jupiter.api.Test;

final class ConditionsTest {
  @Test
  void foldsADecidedLeftSide() {
    assertSimplifies("f(1&&a,0&&b,null??c,0??d,\"\"||e)", "f(a,0,c,0,e)");
    assertSimplifies("f((g(),0)?a:b)", "f((g(),b))");
  }

  @Test
  void dropsConversionsInTests() {
    assertSimplifies("f(!!a&&!!b?c:d,!!a)", "f(a&&b?c:d,!!a)");
  }

  @Test
  void invertsEqualityButNotOrder() {
    assertSimplifies("f(!(a===b),!(a<b),!a?b:c)", "f(a!==b,!(a<b),a?c:b)");
  }

  @Test
  void shortensChoices() {
    assertBody("return a?a:b", "return a||b");
    assertBody("return a?true:false", "return!!a");
    assertBody("return a===b?c:false", "return a===b&&c");
    assertBody("return a?(b?1:2):2", "return a&&b?1:2");
    assertBody("a?b=1:b=2", "b=a?1:2");
  }

  @Test
  void readsAGlobalAsOftenAsBefore() {
    assertKeeps("f(a?a:b)");
  }
}
