package org.cjsify.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cjsify.testing.Programs.layOut;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cjsify.testing.Origins;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
}
