package org.cjsify.js.minify;

import static org.cjsify.js.minify.Minified.assertBody;
import static org.cjsify.js.minify.Minified.assertKeeps;
import static org.cjsify.js.minify.Minified.assertKeepsBody;
import static org.cjsify.js.minify.Minified.assertSimplifies;

import org.junit.jupiter.api.Test;

final class ShortFormsTest {
  @Test
  void writesKeysAsNames() {
    assertSimplifies(
        "f(a['b'],a['1'],a['01'],a?.['c'],{['d']:1})", "f(a.b,a[1],a[\"01\"],a?.c,{d:1})");
  }

  @Test
  void keepsKeysWithAMeaningComputed() {
    assertKeeps("f({[\"__proto__\"]:a},class{[\"constructor\"](){}static[\"prototype\"](){}})");
  }

  @Test
  void loosensEqualityOfOneType() {
    assertSimplifies(
        "f('string'===typeof a,null===a,a==undefined)", "f(typeof a==\"string\",a===null,a==null)");
    assertSimplifies(
        "f(typeof a==='undefined',!(typeof a==='undefined'))", "f(typeof a>\"u\",typeof a<\"u\")");
  }

  @Test
  void keepsTheTestThatTellsDocumentAllFromNull() {
    assertKeepsBody("return a===null||a===void 0");
  }

  @Test
  void compoundsAssignments() {
    assertBody("a=a+b;c=b-c", "a+=b,c=b-c");
  }

  @Test
  void turnsPlainTemplatesIntoStrings() {
    assertSimplifies("f(`a`,`\\n`,t`a`)", "f(\"a\",`\\n`,t`a`)");
  }
}
