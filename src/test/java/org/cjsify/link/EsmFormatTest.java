package org.cjsify.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cjsify.testing.Programs.errors;
import static org.cjsify.testing.Programs.layOut;

import java.nio.file.Path;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EsmFormatTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"--no-minify", "-m"})
  void exportsAreLiveAndExternalsAreImports(String minify) {
    Project project =
        layOut(
            folder,
            """
            //// lib.mjs
            export * from './old.cjs';
            export { named as "a name" } from 'dep';
            import data from 'dep/data.json' with { type: 'json' };
            export let count = await data.zero;
            export const bump = () => count++, file = import.meta.url.split('/').pop();
            //// old.cjs
            exports.required = require('dep');
            //// node_modules/dep/package.json
            {"exports": {".": "./index.mjs", "./data.json": "./data.json"}}
            //// node_modules/dep/data.json
            {"zero": 0}
            //// node_modules/dep/index.mjs
            export const named = 'named';
            export default 'the default';
            //// check.mjs
            import * as lib from './out.mjs';
            import old from './old.mjs';
            lib.bump();
            console.log(lib.count, lib['a name'], lib.required, lib.file, old.required);
            """);
    project.bundle("--format", "esm", minify, "--external", "dep", "-o", "out.mjs", "lib.mjs");
    project.bundle("--format", "esm", minify, "--external", "dep", "-o", "old.mjs", "old.cjs");
    assertThat(NodeJs.node(folder, "--no-warnings", "check.mjs"))
        .isEqualTo("1 named the default out.mjs the default");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--no-minify", "-m"})
  void theOutputCanBeShakenAgain(String minify) {
    Project project =
        layOut(
            folder,
            """
            //// lib.mjs
            export * as tools from './tools.mjs';
            const make = (name) => (globalThis.last = name);
            export const used = /* @__PURE__ */ make('used'), spare = /* @__PURE__ */ make('UNUSED');
            //// tools.mjs
            export class Tool { name = 'UNUSED tool'; }
            //// app.mjs
            import { used } from './out.mjs';
            console.log(used);
            """);
    project.bundle("--format", "esm", minify, "-o", "out.mjs", "lib.mjs");
    String app = project.bundle("-m", "app.mjs");
    assertThat(app).doesNotContain("UNUSED");
    assertThat(NodeJs.inPage(app)).isEqualTo("used");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (exports) {\n  function f() {} }\nf();",
        "function outer() { var f; {\n  function f() {} } return () => f; }",
        "{ function f() {}\n  function f() {} }"
      })
  void aBlocksFunctionThatNeedsSloppyModeIsAnError(String code) {
    Project project = new Project(folder).file("a.cjs", code);
    assertThat(errors(project, "--format", "esm", "a.cjs"))
        .contains("a.cjs:2:12", "a function in a block", "needs sloppy mode");
  }

  @Test
  void aFunctionThatIsUsedOnlyInItsBlockIsAllowed() {
    String code =
        """
        function f() { return 'outer'; }
        function run(g) { { function f() { return 'inner'; } function g() {} console.log(f()); } return g; }
        console.log(run(1), f());
        """;
    new Project(folder).file("a.cjs", code).bundle("--format", "esm", "-o", "out.mjs", "a.cjs");
    assertThat(NodeJs.node(folder, "out.mjs")).isEqualTo("inner\n1 outer");
  }

  @Test
  void requiringAModuleThatAwaitsIsAnError() {
    Project project =
        new Project(folder)
            .file("a.cjs", "\nrequire('./b.mjs');")
            .file("b.mjs", "import './c.mjs';")
            .file("c.mjs", "await 0;");
    assertThat(errors(project, "--format", "esm", "a.cjs")).contains("a.cjs:2:", "await in c.mjs");
  }

  @Test
  void anImportOfAUrlIsLeftToTheHost() {
    Project project =
        new Project(folder)
            .file(
                "main.js",
                "import n from 'data:text/javascript,export default 7'; console.log(n);");
    project.bundle("--format", "esm", "-o", "out.mjs", "main.js");
    assertThat(NodeJs.node(folder, "out.mjs")).isEqualTo("7");
    assertThat(project.cjsify("main.js").err()).contains("main.js:1:15: error:");
  }
}
