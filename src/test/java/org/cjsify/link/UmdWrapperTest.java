package org.cjsify.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cjsify.testing.Programs.layOut;

import java.nio.file.Path;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The wrapper in other people's loaders, and what {@code --no-node} leaves to the host. */
class UmdWrapperTest {
  private static final String R_JS =
      Path.of("node_modules/requirejs/bin/r.js").toAbsolutePath().toString();
  private static final String LIBRARY =
      """
      //// lib.js
      import dep from 'dep';
      export const greeting = 'hello ' + dep;
      //// node_modules/dep/index.js
      module.exports = 'installed';
      //// amd/dep.js
      define([], function () { return 'amd'; });
      """;

  @TempDir Path folder;

  @Test
  void requireJsLoadsALibraryAndItsOptimizerNamesIt() {
    Project project = layOut(folder, LIBRARY);
    project.bundle("--external", "dep", "--target", "es5", "-o", "amd/plain.js", "lib.js");
    project.bundle("--external", "dep", "-m", "-o", "amd/small.js", "lib.js");
    project.file(
        "amd/app.js",
        "define(['plain', 'small'], function (a, b) { console.log(a.greeting, b.greeting); });");
    project.file("load.js", "require.config({baseUrl: 'amd'}); require(['app']);");
    assertThat(NodeJs.node(folder, R_JS, "load.js")).isEqualTo("hello amd hello amd");

    NodeJs.node(folder, R_JS, "-o", "baseUrl=amd", "name=app", "out=built.js", "optimize=none");
    String loader =
        """
        var made = {};
        function define(id, names, make) { made[id] = make(...names.map((name) => made[name])); }
        define.amd = {};
        """;
    assertThat(NodeJs.inPage(loader, project.read("built.js"))).isEqualTo("hello amd hello amd");
  }

  @Test
  void aLibraryWithAnExternalCanBeBundledAgainAndImportedByName() {
    Project project = layOut(folder, LIBRARY);
    project.bundle("--external", "dep", "-m", "-o", "lib.cjs", "lib.js");
    project.file("app.mjs", "import { greeting } from './lib.cjs'; console.log(greeting);");
    assertThat(NodeJs.node(folder, "app.mjs")).isEqualTo("hello installed");
    assertThat(project.run("app.mjs")).isEqualTo("hello installed");
  }

  @Test
  void anApplicationRunsAtOnceBesideAnAmdLoader() {
    Project project =
        new Project(folder)
            .file("app.js", "console.log('ran', typeof define);")
            .file("lib.js", "exports.n = 1;");
    String loader = "function define(names, make) { console.log(make().n); } define.amd = {};";
    assertThat(NodeJs.inPage(loader, project.bundle("app.js"))).isEqualTo("ran undefined");
    assertThat(NodeJs.inPage(loader, project.bundle("lib.js"))).isEqualTo("1");
  }

  @Test
  void aGlobalModuleWithoutExportsIsNotCommonJs() {
    String bundle = new Project(folder).file("a.js", "exports.n = 1;").bundle("-x", "Lib", "a.js");
    String check = "console.log(Lib.n, module.exports.n)";
    assertThat(NodeJs.inPage("var module = {exports: {}};", bundle, check))
        .isEqualTo("1 undefined");
  }

  @Test
  void exportsFillInAsModulesFinish() {
    Project project = new Project(folder).file("a.mjs", "export var n = 1; await 0; n = 2;");
    project.bundle("-m", "-o", "out.cjs", "a.mjs");
    String check =
        "const a = require('./out.cjs'), before = a.n; setTimeout(() => console.log(before, a.n))";
    assertThat(NodeJs.node(folder, "-e", check)).isEqualTo("1 2");
  }

  @Test
  void withoutEmulationTheHostSuppliesPathsAndModules() {
    Project project =
        layOut(
            folder,
            """
            //// src/main.js
            const { relative } = require('path');
            const show = (path) => relative('.', path).replaceAll('\\\\', '/');
            console.log(show(__dirname), show(require.resolve('dep')), require.main === module);
            import('only-esm').then((loaded) => console.log(loaded.kind));
            //// node_modules/dep/index.js
            //// node_modules/only-esm/package.json
            {"exports": {"import": "./index.mjs"}}
            //// node_modules/only-esm/index.mjs
            export const kind = await 'esm';
            """);
    for (String output : new String[] {"dist/out.cjs", "dist/out.mjs"}) {
      project.bundle(
          "--no-node",
          "--format",
          output.endsWith(".mjs") ? "esm" : "umd",
          "--external",
          "dep",
          "--external",
          "only-esm",
          "-o",
          output,
          "src/main.js");
      assertThat(NodeJs.node(folder, output)).isEqualTo("dist node_modules/dep/index.js true\nesm");
    }
  }
}
