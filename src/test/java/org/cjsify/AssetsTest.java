package org.cjsify;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.cjsify.testing.Project.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssetsTest {
  private Project project;

  @BeforeEach
  void create(@TempDir Path folder) {
    project = new Project(folder);
  }

  private void assertPrints(String expected, String... words) {
    for (String level : List.of("--no-minify", "-m")) {
      List<String> call = new ArrayList<>(List.of(words));
      call.add(level);
      assertThat(project.run(call.toArray(String[]::new))).as(level).isEqualTo(expected);
    }
  }

  @Test
  void anAssetIsADataUrlOfItsExactBytes() {
    project.file("a.PNG", new byte[] {(byte) 0x89, 13, 10, 0, (byte) 0xff});
    project.file("b.svg", "<svg a=\"#1\" b='%41 &amp; \\'>" + "x".repeat(99) + "é\r\n</svg> ");
    project.file(
        "main.mjs",
        """
        import a from './a.PNG'; import b from './b.svg';
        console.log(a, a === require('./a.PNG?url'), b.slice(0, 25), /["#<\\\\]/.test(b));
        console.log(JSON.stringify(decodeURIComponent(new URL(b).href.slice(19)).replace(/x+/, '')));
        """);
    assertPrints(
        "data:image/png;base64,iQ0KAP8= true data:image/svg+xml,%3Csvg false\n"
            + "\"<svg a=\\\"#1\\\" b='%41 &amp; \\\\'>é\\r\\n</svg> \"",
        "main.mjs");
  }

  @Test
  void aHandlerOfTheUsersWins() {
    project.file("a.svg", "<svg/>").file("main.js", "console.log(require('./a.svg'))");
    assertPrints("<svg/>", "-h", "svg:text", "main.js");
    assertThat(project.run("main.js")).startsWith("data:image/svg+xml");
  }

  @Test
  void oneFileIsAModuleForEachQueryAndIsListedOnce() {
    project.file("a.js", "exports.n=1");
    project.file(
        "main.js",
        "console.log(require('./a').n, require('./a.js?raw'), require('./a.js?v=2&url'))");
    assertPrints(
        "1 exports.n=1 data:text/javascript;charset=utf-8;base64,ZXhwb3J0cy5uPTE=", "main.js");
    assertThat(project.cjsify("--deps", "main.js").out()).isEqualTo("main.js\na.js\n");
    project.file("main.js", "require('./a.js?raw')");
    assertThat(project.cjsify("--why", "a.js", "main.js").out()).isEqualTo("main.js\na.js\n");
  }

  @Test
  void aFileImportedAsJsonIsDataWhateverItsName() {
    project.file("list.js", "[1]").file("a.json", "{}").file("b.cfg", "{\"b\": 2}");
    project.file(
        "main.mjs",
        """
        import data from './list.js' with { type: 'json' };
        import code from './list.js';
        import a from './a.json' with { type: 'json' };
        export { default as b } from './b.cfg' with { type: 'json' };
        console.log(data, code, a === require('./a.json'));
        import('./b.cfg', { with: { type: 'json' } }).then((b) => console.log(b.default.b));
        """);
    assertPrints("[ 1 ] {} true\n2", "main.mjs");
    project.file("list.js", "console.log('ran')");
    assertThat(project.cjsify("main.mjs").err()).startsWith("list.js:1:").contains("JSON");
  }

  @Test
  void newUrlNamesAFileFromItsModuleWhileThatExists() {
    project.file("main.js", "import './lib/a.js'").file("x y.txt", "top");
    project.file(
        "lib/a.js",
        """
        console.log(new URL('x%20y.txt?v=1#part', import.meta.url).href);
        console.log(new URL('../x y.txt', import.meta.url).href, new URL('./', import.meta.url).href);
        """);
    String text = "data:text/plain;charset=utf-8;base64,";
    assertPrints("file:///lib/x%20y.txt?v=1#part\n" + text + "dG9w file:///lib/", "main.js");
    project.file("lib/x y.txt", "lib");
    assertPrints(text + "bGli#part\n" + text + "dG9w file:///lib/", "main.js");
    assertThat(project.bundle("--no-node", "main.js")).doesNotContain(text);
  }

  @Test
  void theCacheKeepsAnAssetAndFollowsIt() {
    project.file("a.woff2", "one").file("main.js", "console.log(require('./a.woff2'))");
    project.bundle("main.js");
    Outcome cached = project.cjsify("-v", "main.js");
    assertThat(cached.err()).contains("0 compiled");
    assertThat(NodeJs.run(cached.out())).isEqualTo("data:font/woff2;base64,b25l");
    project.file("a.woff2", "two").cjsify("-o", "out.js", "--analyze", "r.json", "main.js");
    assertThat(NodeJs.run(project.read("out.js"))).isEqualTo("data:font/woff2;base64,dHdv");
    assertThat(project.read("r.json")).contains("\"a.woff2\"");
  }

  @Test
  void anExtensionPicksItsHandlerInAnyCase() {
    project.file("A.JSON", "{\"n\": 1}").file("b.Txt", "two").file("C.MJS", "console.log(this)");
    project.file(
        "main.js", "require('./C.MJS'); console.log(require('./A.JSON').n, require('./b.Txt'))");
    assertPrints("undefined\n1 two", "-h", "txt:text", "main.js");
  }

  @Test
  void aFileThatIsIncludedAndRequiredRunsAsEach() {
    project.file("lib.js", "if (typeof module == 'object') module.exports = 1; else var Lib = 2");
    project.file("main.js", "console.log(require('./lib'), Lib)");
    assertThat(NodeJs.inPage(project.bundle("--include", "lib.js", "main.js"))).isEqualTo("1 2");
  }

  @Test
  void anImportThatWouldGiveTheWrongKindOfValueGetsAWarning() {
    project.file("a.wasm", "").file("a.svg", "").file("a.css", "").file("a.json", "1");
    project.file(
        "main.mjs",
        """
        import a from './a.wasm?init';
        import b from './a.svg?react';
        import c from './a.css' with { type: 'css' };
        import d from './a.json' with { type: 'json' };
        import e from './a.svg?raw';
        """);
    assertThat(project.cjsify("-o", "out.js", "main.mjs").err().lines())
        .filteredOn(line -> line.contains("warning:"))
        .map(line -> line.substring(0, line.indexOf(' ')))
        .containsExactly("main.mjs:1:15:", "main.mjs:2:15:", "main.mjs:3:15:");
  }
}
