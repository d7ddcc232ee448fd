package org.cjsify.js.minify;

import static org.cjsify.js.minify.Minified.assertKeeps;
import static org.cjsify.js.minify.Minified.assertSimplifies;

import org.junit.jupiter.api.Test;

final class ConstantFoldingTest {
  @Test
  void aStringIsEscapedWhereItsSourceWas() {
    assertSimplifies(
        "f('é😀','é'+'€','\\xe9','é'+'\\u20ac')", "f(\"é😀\",\"é€\",\"\\xe9\",\"\\xe9\\u20ac\")");
    assertSimplifies("f('\\351','\\\\ué','é\u2028')", "f(\"\\xe9\",\"\\\\ué\",\"é\\u2028\")");
  }

  @Test
  void foldsNumbersWhereThatIsNoLonger() {
    assertSimplifies("f(2*3+1,1<<4,~5,-(-1),7%4,1/3,1<<30)", "f(7,16,-6,1,3,1/3,1<<30)");
  }

  @Test
  void keepsSignedZeroAndThirtyTwoBitRules() {
    assertSimplifies("f(0*-1,-0+0,1<<32,4294967297|0,-8>>>30,0/0,1/-0)", "f(-0,0,1,1,3,0/0,-1/0)");
  }

  @Test
  void joinsStrings() {
    assertSimplifies(
        "f('a'+'b'+1,x+'a'+'b',1+2+'c',''+1e21+null)", "f(\"ab1\",x+\"ab\",\"3c\",\"1e+21null\")");
    assertKeeps("f(x+1+\"a\",x-\"a\"+\"b\")");
  }

  @Test
  void comparesConstants() {
    assertSimplifies(
        "f('a'!=='a',null==undefined,null===undefined,0===-0,0==null,1<2)", "f(!1,!0,!1,!0,!1,!0)");
    assertKeeps("f(1==\"1\",1n+1,2**3)");
  }

  @Test
  void namesTheTypeOfAConstant() {
    assertSimplifies(
        "f(typeof 1,typeof null,typeof undefined)", "f(\"number\",\"object\",\"undefined\")");
  }

  @Test
  void joinedStringsAreSpelledAsOneWouldBe() {
    assertSimplifies("f('\\1'+'2','\\12'+'3','\\0'+'1')", "f(\"\\x012\",\"\\n3\",\"\\x001\")");
    assertSimplifies("f('<'+'/script','a<'+'',''+'')", "f(\"<\\/script\",\"a<\",\"\")");
    assertSimplifies("f('\"'+\"'\",'\\\\'+'n\\t')", "f(\"\\\"'\",\"\\\\n\\t\")");
    assertSimplifies("f('é'+'😀','é'+'\\xe9')", "f(\"é😀\",\"\\xe9\\xe9\")");
    assertSimplifies("f('é\u00a0','é\u2028','é\ufeff')", "f(\"é\\xa0\",\"é\\u2028\",\"é\\ufeff\")");
  }
}
