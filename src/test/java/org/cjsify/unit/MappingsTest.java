package org.cjsify.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cjsify.testing.Programs.layOut;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cjsify.source.Json;
import org.cjsify.source.Source;
import org.cjsify.testing.Origins;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MappingsTest {
  @TempDir Path folder;

  private static Project.Outcome build(Project project, String... words) {
    List<String> all = new ArrayList<>(List.of("--map", "-o", "dist/out.js", "main.js"));
    all.addAll(List.of(words));
    Project.Outcome outcome = project.cjsify(all.toArray(String[]::new));
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return outcome;
  }

  @ParameterizedTest
  @ValueSource(strings = {"--no-minify", "-m", "-c", "--target=es5"})
  void tokensMapToTheirColumns(String level) {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            import {f} from './a #1.js';
            /* é😀 */ f('first'); f(process.env.NODE_ENV, 'second');
            //// a #1.js
            export function f(text) {
              console.log(text, 'third');
            }
            """);
    build(project, level);
    assertThat(Origins.of(project, "dist/out.js", "first", "second", "third"))
        .containsExactly("main.js:2:13", "main.js:2:47", "a #1.js:2:21");
  }

  @Test
  void theSourcesOfALargeFileAreReadAsThoseOfASmallOne() {
    String code =
        "console.log('first');\n/*" + " ".repeat(600_000) + "*/\n//# sourceMappingURL=a.map";
    Project project = new Project(folder).file("main.js", code);
    assertThat(build(project, "-m").err()).contains("main.js:3:1", "ignoring the source map a.map");
    assertThat(Origins.of(project, "dist/out.js", "first")).containsExactly("main.js:1:13");

    project.file("a.ts", "the original");
    project.file("a.map", "{\"version\": 3, \"sources\": [\"a.ts\"], \"mappings\": \"AAIA\"}");
    build(project, "-m");
    assertThat(Origins.of(project, "dist/out.js", "first")).containsExactly("a.ts:5:1");
    assertThat(project.read("dist/out.js.map")).contains("the original");
  }

  @Test
  void anInputsMapIsFollowedAndItsSourceInlined() {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            require('./gen/a');
            //// gen/a.js
            f('marked');
            /*# sourceMappingURL=a.js.map?v=1 */
            //// gen/a.js.map
            {"version":3,"sources":["/home/builder/app/src/a.ts"],"mappings":"AAAA,EAEI"}
            //// src/a.ts
            the original
            """);
    build(project);
    assertThat(Origins.of(project, "dist/out.js", "marked")).containsExactly("src/a.ts:3:5");
    assertThat(project.read("dist/out.js.map")).contains("the original").doesNotContain("/home");
    assertThat(project.read("dist/out.js")).containsOnlyOnce("sourceMappingURL");
  }

  @Test
  void aBrokenMapWarnsOutsidePackagesOnly() {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            require('pkg')('own');
            //# sourceMappingURL=data:application/json,{"version":2}
            //// node_modules/pkg/index.js
            module.exports = () => 'packaged';
            //# sourceMappingURL=gone.map
            """);
    assertThat(build(project).err())
        .startsWith("main.js:2:1: warning: ignoring the inline source map: its version is not 3")
        .doesNotContain("gone.map");
    assertThat(Origins.of(project, "dist/out.js", "own'", "packaged"))
        .containsExactly("main.js:1:16", "node_modules/pkg/index.js:1:24");
    assertThat(project.read("dist/out.js.map")).containsPattern("\"ignoreList\":\\[\\d]");

    build(project, "--no-npm-source-maps", "-m");
    assertThat(Origins.of(project, "dist/out.js", "packaged")).containsExactly("unmapped");
  }

  @Test
  void aSourceUrlIsDroppedAndIsNoLink() {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            marker();
            //# sourceMappingURL=main.map
            //# sourceURL=other.js
            //// main.map
            {"version": 3, "sources": ["first.ts"], "names": [], "mappings": "AACA"}
            """);
    assertThat(build(project).err()).isEmpty();
    assertThat(project.read("dist/out.js")).doesNotContain("sourceURL");
    assertThat(Origins.of(project, "dist/out.js", "marker")).containsExactly("first.ts:2:1");
  }

  private static List<?> listed(Project project, String key) {
    Object map = Json.parse(Source.of("map", project.read("dist/out.js.map")));
    return (List<?>) Json.object(map).get(key);
  }

  private static String mapOf(String sources, String contents) {
    String json = "{'version': 3, 'sources': [%s], 'sourcesContent': [%s], 'mappings': 'AAAA'}";
    return json.formatted(sources, contents).replace('\'', '"');
  }

  @Test
  void differentSourcesNeverShareAName() {
    Project project =
        new Project(folder).file("main.js", "require('a'); require('b'); require('c')");
    String sources = "'webpack:///i.js', '../../src/i.js', 'webpack:///same.js'";
    for (String name : List.of("a", "b", "c")) {
      String own = name.equals("b") ? "'b,\\\\', 'b'" : "'a,\\\\', 'a'";
      project.file("node_modules/" + name + "/index.js", "f();\n//# sourceMappingURL=m.map");
      project.file("node_modules/" + name + "/m.map", mapOf(sources, own + ", 'same'"));
    }

    build(project);
    assertThat(String.join(" ", listed(project, "sources").stream().map(String::valueOf).toList()))
        .isEqualTo(
            "../main.js webpack:///i.js ../src/i.js webpack:///same.js"
                + " webpack:///i.js?2 ../src/i.js?2 webpack:///same.js"
                + " webpack:///i.js ../src/i.js webpack:///same.js");
    build(project, "--no-inline-sources");
    assertThat(listed(project, "sources").toString())
        .contains("webpack:///i.js?3")
        .doesNotContain("src/i.js?");
  }

  @ParameterizedTest
  @CsvSource({"m.map#1, m.map", "m.map?v=1#x, m.map", "a%23b.map#c, a#b.map", "a#b.map, a#b.map"})
  void aLinkIsAUrl(String link, String file) {
    Project project = new Project(folder).file(file, mapOf("'first.ts'", ""));
    project.file("main.js", "marker();\n//# sourceMappingURL=" + link + "\n// the end\n");

    assertThat(build(project).err()).isEmpty();
    assertThat(Origins.of(project, "dist/out.js", "marker")).containsExactly("first.ts:1:1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/*\n//@ sourceMappingURL=m.map\n*/", "/* //# sourceMappingURL=m.map */"})
  void aLinkMayBeWrappedInABlockComment(String link) {
    Project project = new Project(folder).file("m.map", mapOf("'first.ts'", ""));
    project.file("main.js", "marker();\n" + link + "\n");

    assertThat(build(project).err()).isEmpty();
    assertThat(project.read("dist/out.js")).doesNotContain("=m.map");
    assertThat(Origins.of(project, "dist/out.js", "marker")).containsExactly("first.ts:1:1");
  }

  @Test
  void aLinkAboveMoreCodeIsRemovedAndNotFollowed() {
    Project project = new Project(folder).file("m.map", mapOf("'library.ts'", ""));
    project.file("main.js", "library();\n//# sourceMappingURL=m.map\nmarker()");

    assertThat(build(project).err()).isEmpty();
    assertThat(project.read("dist/out.js")).doesNotContain("=m.map");
    assertThat(Origins.of(project, "dist/out.js", "marker")).containsExactly("main.js:3:1");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void urlsStayUrlsAndFilesStayFiles() {
    Project project = new Project(folder).file("no:url.js", "f()");
    project.file("main.js", "require('./no:url.js');\n//# sourceMappingURL=m.map");
    project.file("m.map", mapOf("'node:events', '//cdn.example/c.js', './a:b.ts'", ""));

    build(project);

    assertThat(listed(project, "sources"))
        .isEqualTo(List.of("node:events", "//cdn.example/c.js", "../a%3Ab.ts", "../no%3Aurl.js"));
  }

  @Test
  void theRootOfTheLinkIsEscapedOnce() {
    Project project = new Project(folder).file("main.js", "f()");

    build(project, "--source-mapping-url-root", "https://[::1]:8/o'n \"é\"/%20/*/?f=");

    assertThat(project.read("dist/out.js"))
        .endsWith("=https://[::1]:8/o%27n%20%22%C3%A9%22/%20/%2A/?f=out.js.map\n");
  }

  @Test
  void aPackagesMapPullsNoFileFromOutsideIt() {
    Project project = new Project(folder).file("main.js", "require('p')").file("secret", "SECRET");
    project.file("node_modules/q/index.js", "SECRET").file("node_modules/p/own.ts", "OWN");
    project.file("node_modules/p/index.js", "f();\n//# sourceMappingURL=m.map");
    String secret = project.path("secret").toUri().getPath();
    String outside =
        "'../../secret', '%2E%2E/q/index.js', '" + secret + "', 'file://" + secret + "'";
    project.file("node_modules/p/m.map", mapOf("'own.ts', " + outside, ""));

    build(project);

    assertThat(project.read("dist/out.js.map")).contains("OWN").doesNotContain("SECRET");
  }
}
