package org.cjsify.link.style;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cjsify.Bundler;
import org.cjsify.Result;
import org.cjsify.source.Json;
import org.cjsify.source.Source;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Origins;
import org.cjsify.testing.Project;
import org.cjsify.testing.Project.Outcome;
import org.cjsify.testing.Watched;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StyleBundleTest {
  private Project project;

  @BeforeEach
  void create(@TempDir Path folder) {
    project = new Project(folder);
  }

  private String minified(String entry) {
    return project.bundle("-m", entry).replace("\n", "");
  }

  /** Builds {@code main.js} plain and then minified, and gives what both print. */
  private String run() {
    project.bundle("-o", "out.js", "main.js");
    String printed = NodeJs.inPage(project.read("out.js"));
    project.bundle("-mo", "out.js", "main.js");
    assertThat(NodeJs.inPage(project.read("out.js"))).isEqualTo(printed);
    return printed;
  }

  @Test
  void stylesFollowTheOrderInWhichTheirImportersRun() {
    project
        .file("package.json", "{\"sideEffects\": false}")
        .file(
            "main.js",
            "import('./late.js'); require('./c.css'); import './a.js'; import './b.css';"
                + " import './a.css'; console.log('ran');")
        .file("a.js", "import './a.css';")
        .file("late.js", "import './late.css';");
    for (String name : List.of("a", "b", "c", "late")) {
      project.file(name + ".css", name + " { order: 1 }");
    }
    assertThat(run()).isEqualTo("ran");
    assertThat(project.read("out.css").replace("{order:1}\n", " ")).isEqualTo("a b c late ");
  }

  @Test
  void whatOnlyAStylesheetNamesStaysOutOfTheScript() {
    project
        .file("main.js", "import './a.css'; console.log(require('./b.png'));")
        .file("a.css", "@import 'imported.css'; a { b: url(a.png?v=1#top), url(b.png) }")
        .file("imported.css", "")
        .file("a.png", "aaa")
        .file("b.png", "bbb");
    project.bundle("-o", "out.js", "main.js");
    assertThat(project.read("out.js")).doesNotContain("YWFh", "imported");
    assertThat(run()).isEqualTo("data:image/png;base64,YmJi");
    assertThat(project.read("out.css"))
        .isEqualTo(
            "a{b:url(\"data:image/png;base64,YWFh#top\"),url(\"data:image/png;base64,YmJi\")}\n");
  }

  @Test
  void aScriptsStylesNeedAnOutputOfTheirOwn() {
    project.file("main.js", "import './a.css'").file("a.css", "a { b: c }");
    for (Outcome refused :
        List.of(project.cjsify("main.js"), project.cjsify("-o", "out.css", "main.js"))) {
      assertThat(refused.status()).isEqualTo(1);
      assertThat(refused.out()).isEmpty();
      assertThat(refused.err()).startsWith("a.css: error:").contains("-o");
    }
    assertThat(project.cjsify("-o", "a.js", "main.js").status()).isEqualTo(1);
    assertThat(project.read("a.css")).isEqualTo("a { b: c }");
    try (Bundler bundler = new Bundler(project.options().entry("main.js").build())) {
      Result result = bundler.bundle();
      assertThat(result.styles()).isEqualTo("a { b: c }\n");
    }
  }

  @Test
  void aRepeatedFileKeepsItsFirstLayersAndItsLastRules() {
    project
        .file(
            "main.css", "@import 'a.css'; @import 'b.css'; @import 'a.css'; @import 'a.css' print;")
        .file("a.css", "@import 'main.css'; @layer a { a { b: c } }")
        .file("b.css", "b { c: d }");
    assertThat(minified("main.css"))
        .isEqualTo("@layer a{}b{c:d}@layer a{a{b:c}}@media print{@layer a{a{b:c}}}");
  }

  @Test
  void diamondsOfImportsStayLinear() {
    for (int i = 0; i < 60; i++) {
      String next = "@import '" + (i + 1) + ".css';";
      project.file(i + ".css", next + next + "@layer a;");
    }
    project.file("60.css", "a { b: c }");
    assertThat(minified("0.css").replace("@layer a;", "")).isEqualTo("a{b:c}");
  }

  @Test
  void anImportThatStaysKeepsItsPlaceAndItsConditions() {
    project
        .file("main.css", "@layer x; @import 'a.css' print; @import '/served.css'; z { b: c }")
        .file("a.css", "@import url(https://fonts.test/a); a { color: #123 }");
    assertThat(minified("main.css"))
        .isEqualTo(
            "@layer x;@import \"https://fonts.test/a\" print;"
                + "@import \"data:text/css;charset=utf-8,@media print{%0Aa{color:%23123}%0A}%0A\";"
                + "@import \"/served.css\";z{b:c}");
  }

  @Test
  void findsStylesheetsInPackages() {
    project
        .file(
            "main.css",
            "@import 'field'; @import '~exports'; @import 'exports/deep.css'; @import 'util';"
                + " @import 'near/a'; @import '/top.css'; @import '@/b.css';")
        .file("node_modules/field/package.json", "{\"main\": \"a.js\", \"style\": \"a.css\"}")
        .file("node_modules/exports/package.json", "{\"exports\": {\"style\": \"./a.css\"}}");
    List<String> files =
        List.of(
            "node_modules/field/a",
            "node_modules/exports/a",
            "node_modules/exports/deep",
            "node_modules/util/index",
            "near/a",
            "top",
            "src/b",
            "node_modules/near/a");
    for (int i = 0; i < files.size(); i++) {
      project.file(files.get(i) + ".css", "/*" + i + "*/");
    }
    assertThat(project.bundle("-a", "@:./src", "main.css").replaceAll("\\D", ""))
        .isEqualTo("0123456");
  }

  @Test
  void aMissingFileIsAnErrorUnlessAPackageNamesItInAUrl() {
    project
        .file(
            "main.css",
            "@import 'kit/a.css';\n@import 'gone.css';\n@import 'a.js';\na{b:url(c.png)}")
        .file("a.js", "")
        .file("node_modules/kit/a.css", "a{b:url(d.png?v#e)} }");
    assertThat(project.cjsify("main.css").err().lines().filter(line -> line.contains(": ")))
        .containsExactly(
            "main.css:2:9: error: cannot find the stylesheet 'gone.css'",
            "main.css:3:9: error: cannot import a.js: it is not read as a stylesheet",
            "main.css:4:5: error: cannot find the file 'c.png'",
            "node_modules/kit/a.css:1:5: warning: cannot find the file 'd.png'");
    assertThat(minified("node_modules/kit/a.css")).isEqualTo("a{b:url(\"d.png?v#e\")}");
  }

  @Test
  void modulesExportTheirNamesAndComposeInAnyDirection() {
    project
        .file(
            "main.js",
            """
            import a, { one, "is-on" as on } from './a.module.css';
            const b = require('./b.module.css');
            const short = (list) => list.replace(/_[a-z0-9]+\\b/g, '*');
            console.log(Object.keys(a).join(), short(one), '|', short(b.two), on === a['is-on']);
            console.log(a.default !== b.default.default, a.size);
            """)
        .file(
            "a.module.css",
            ".one { composes: two from './b.module.css'; composes: g from global; order: 1 }"
                + " .is-on, .default, .__proto__ { composes: one } :export { size: 1px 2px }")
        .file(
            "b.module.css",
            ".two { composes: is-on from './a.module.css', p from './plain.css'; order: 2 } .default {}")
        .file("plain.css", ".p { order: 3 }");
    assertThat(run())
        .isEqualTo(
            "one,is-on,default,__proto__,size one* two* is-on* p g | two* is-on* one* g p true\n"
                + "true 1px 2px");
    assertThat(project.read("out.css").replaceAll("_\\w+", ""))
        .isEqualTo(".p{order:3}\n.two{order:2}\n.one{order:1}\n");

    project.file("b.module.css", ".other {}");
    assertThat(project.cjsify("-o", "out.js", "main.js").err())
        .startsWith("a.module.css:1:27: error: b.module.css has no class 'two'");
  }

  @Test
  void aModulesNamesAreOwnPropertiesOnEveryTarget() {
    project
        .file("main.js", "import a, {q} from './a.module.css'; console.log(JSON.stringify(a), q);")
        .file("a.module.css", ":export { __proto__: p; default: d; a-b: é; q: \"</script>\" }");
    String expected =
        "{\"__proto__\":\"p\",\"default\":\"d\",\"a-b\":\"é\",\"q\":\"\\\"</script>\\\"\"} \"</script>\"";
    assertThat(run()).isEqualTo(expected);
    assertThat(project.read("out.js")).doesNotContain("é", "</script");

    project.bundle("--target", "es5", "-o", "out.js", "main.js");
    assertThat(NodeJs.inPage(project.read("out.js"))).isEqualTo(expected);
    assertThat(project.read("out.js")).doesNotContain("const ", "[\"__proto__\"]");
  }

  @Test
  void inlineGivesBundledTextAndNoFile() {
    project
        .file("main.js", "import css from './a.css?inline'; console.log(css.replace(/\\s/g, ''))")
        .file("a.css", "@import 'b.css' print; a { b: 'é' }")
        .file("b.css", "b { c: url(b.png) }")
        .file("b.png", "bbb");
    assertThat(run()).isEqualTo("@mediaprint{b{c:url(\"data:image/png;base64,YmJi\")}}a{b:'é'}");
    assertThat(project.path("out.css")).doesNotExist();
  }

  @Test
  void mapsStayExactAfterUrlsMarksAndLineEnds() {
    project
        .file("main.js", "import './a.css'")
        .file(
            "a.css",
            "\ufeff@import 'b.css' print;\r\n.a { b: 'é\u2028' url(a.png) url(a.png); after: 1 }")
        .file("b.css", "@charset \"utf-8\";\n\n  .from-b { c: d }")
        .file("a.png", "a".repeat(500));
    for (String level : List.of("--no-minify", "-m")) {
      project.bundle(level, "--map", "-o", "out/app.js", "main.js");
      assertThat(project.read("out/app.css"))
          .startsWith("@charset \"UTF-8\";\n@media print")
          .endsWith("/*# sourceMappingURL=app.css.map */\n");
      assertThat(Origins.of(project, "out/app.css", ".from-b", "after"))
          .containsExactly("b.css:3:3", "a.css:2:37");
    }
  }

  @Test
  void followsAStylesheetsOwnMap() {
    project
        .file("a.css", "a { b: c }\n/*# sourceMappingURL=a.css.map */")
        .file("a.css.map", "{\"version\": 3, \"sources\": [\"a.less\"], \"mappings\": \"AAIE\"}");
    project.bundle("--map", "-o", "out.css", "a.css");
    assertThat(project.read("out.css")).containsOnlyOnce("sourceMappingURL");
    assertThat(Origins.of(project, "out.css", "a {")).containsExactly("a.less:5:3");
  }

  @Test
  void theCacheGivesTheSameFiles() {
    project
        .file("main.js", "import a from './a.module.css'; console.log(a)")
        .file(
            "a.module.css",
            "@layer x; @import 'b.css' layer(y) supports(a: b) print; @import '//a.test' layer;"
                + " @namespace s 'u'; .a { composes: b from 'b.css'; c: url(a.png) } }")
        .file("b.css", "@layer { b { c: d } }")
        .file("a.png", "a");
    Outcome first = project.cjsify("--map", "-o", "out.js", "main.js");
    List<String> outputs = List.of("out.js", "out.css", "out.css.map");
    List<String> fresh = outputs.stream().map(project::read).toList();
    Outcome second = project.cjsify("-v", "--map", "-o", "out.js", "main.js");
    assertThat(second.err()).contains(first.err(), " 0 compiled");
    assertThat(outputs.stream().map(project::read)).isEqualTo(fresh);
  }

  @Test
  void aWatchFollowsImportsAndImages() {
    project.file("main.css", "@import 'a.css';");
    try (Watched watch =
        new Watched(project.options().entry("main.css").output(Path.of("out.css")))) {
      watch.awaitError("a.css");
      project.file("a.png", "aaa").file("a.css", "a { b: url(a.png) }");
      watch.awaitCode("YWFh");
      project.file("a.png", "bbb");
      watch.awaitCode("YmJi");
    }
  }

  @Test
  void listingsAndTheReportCoverStyles() {
    project
        .file("main.js", "import './a.css'")
        .file("a.css", "@import 'b.css';")
        .file("b.css", "b{c:url(a.png)}")
        .file("a.png", "aaa");
    assertThat(project.bundle("--deps", "main.js")).isEqualTo("main.js\na.css\nb.css\na.png\n");
    assertThat(project.bundle("--why", "a.png", "main.js"))
        .isEqualTo("main.js\na.css\nb.css\na.png\n");
    project.bundle("-o", "out.js", "--analyze", "report.json", "main.js");
    String report = project.read("report.json");
    Map<String, Object> data = Json.object(Json.parse(Source.of("report", report)));
    assertThat(((Number) data.get("bytes")).intValue())
        .isEqualTo(project.read("out.js").length() + project.read("out.css").length());
    assertThat(report).contains("\"b.css\", \"bytes\": 11", "\"a.png\", \"bytes\": 28");
  }

  @Test
  void valuesReplaceTheirNamesAndFollowTheFilesThatTheyComeFrom() {
    project
        .file("main.js", "import a, {edge} from './a.module.css'; console.log(edge, a.desktop);")
        .file(
            "a.module.css",
            """
            @value sizes: './ui/sizes.module.css';
            @value gap, wide as desktop from sizes;
            @value edge gap solid;
            @media desktop { p { border: edge; margin: calc(gap * 2) gap; content: 'gap'; gap: gap } }
            """)
        .file(
            "ui/sizes.module.css",
            "@value gap from './base.css'; @value wide: (width > 9px); i { top: gap }");
    for (String gap : List.of("1px", "2px")) {
      project.file("ui/base.css", "@value gap: " + gap + ";");
      assertThat(run()).isEqualTo(gap + " solid (width > 9px)");
      assertThat(project.read("out.css").replace("\n", ""))
          .isEqualTo(
              "i{top:$}@media (width > 9px){p{border:$ solid;margin:calc($*2) $;content:'gap';gap:$}}"
                  .replace("$", gap));
    }
    Map.of(
            "@value gap from './sizes.module.css';", "take values from each other",
            "@value other: 1;", "./base.css has no value 'gap'",
            "@value gap: url(a.png);", "ui/base.css:1:13: error: a @value cannot name a file")
        .forEach(
            (css, message) ->
                assertThat(project.file("ui/base.css", css).cjsify("-o", "out.js", "main.js").err())
                    .contains(message));
  }
}
