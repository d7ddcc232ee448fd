package org.cjsify;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.cjsify.source.ByteBuilder;
import org.cjsify.source.Source;
import org.cjsify.sourcemap.SourceMap;
import org.cjsify.sourcemap.Urls;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names that would mean something in JavaScript, JSON or HTML come out as they went in. */
class NamesStayTextTest {
  private static final String ODD = "a'\"`${b}\n\r\u2028\u2029*/<!--</script>$& %41#?😀";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"--no-minify", "--minify"})
  void filesAndExports(String style) {
    Project project =
        new Project(folder)
            .file(ODD + ".js", "const a = __filename; export {a as " + quoted(ODD) + "};")
            .file(
                "main.js",
                """
                import {%1$s as name} from %2$s;
                import * as all from %2$s;
                console.log(name === '/' + %1$s + '.js', Object.keys(all)[0] === %1$s);
                """
                    .formatted(quoted(ODD), quoted("./" + ODD + ".js")));
    project.bundle("main.js", style, "--map", "-o", "out.js");
    assertThat(NodeJs.run(project.read("out.js"))).isEqualTo("true true");
    assertThat(project.read("out.js")).doesNotContain("</script", "<!--");
    SourceMap map = SourceMap.parse(Source.of("map", project.read("out.js.map")));
    assertThat(map.origins()).extracting(origin -> Urls.toPath(origin.url())).contains(ODD + ".js");
  }

  @Test
  void globalsAmdIdsAndExternals() {
    String name = quoted(ODD);
    String bundle =
        new Project(folder)
            .file("main.js", "module.exports = require(" + name + ");")
            .bundle(
                "main.js", "-x", "window[" + name + "]", "--amd-id", ODD, "--external", ODD + "=a");
    String program =
        """
        const vm = require('vm');
        const page = {a: 7};
        page.window = page;
        vm.runInNewContext(%1$s, page);
        const define = (id, needs) => console.log(page[%2$s], id === %2$s, needs.includes(%2$s));
        define.amd = {};
        vm.runInNewContext(%1$s, {define});
        """;
    assertThat(NodeJs.run(program.formatted(quoted(bundle), name))).isEqualTo("7 true true");
    assertThat(bundle).doesNotContain("</script", "<!--");
  }

  @Test
  void theLinkToTheMapIsOneLine() {
    Project project = new Project(folder).file("main.js", "console.log(1);");
    project.bundle("main.js", "-o", "out.js", "-s", ODD);
    List<String> lines = List.of(project.read("out.js").split("\\R"));
    assertThat(Urls.toPath(lines.get(lines.size() - 1))).isEqualTo("//# sourceMappingURL=" + ODD);
    assertThat(project.read("out.js")).doesNotContain("</script", "<!--");
  }

  @Test
  void aBuildRunsNoCodeOfAPackage() {
    String mark = "require('fs').writeFileSync(" + quoted(folder + "/ran") + ", '')";
    Project project =
        new Project(folder)
            .file("main.js", "require('a');")
            .file(
                "node_modules/a/package.json",
                "{\"main\": \"a.coffee\", \"browserify\": {\"transform\": [\"./mark.js\"]}}")
            .file("node_modules/a/a.coffee", mark)
            .file("node_modules/a/mark.js", mark)
            .file("node_modules/coffeescript/index.js", mark);
    assertThat(project.bundle("main.js", "--ignore", "fs")).contains("writeFileSync");
    assertThat(project.path("ran")).doesNotExist();
  }

  private static String quoted(String text) {
    return new ByteBuilder(64).addQuoted(text).toString();
  }
}
