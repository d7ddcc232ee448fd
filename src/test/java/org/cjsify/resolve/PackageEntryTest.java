package org.cjsify.resolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cjsify.testing.Programs.layOut;
import static org.cjsify.testing.Programs.printed;

import java.nio.file.Path;
import java.util.List;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which file of a package a whole build takes, where that depends on its options or its graph. */
class PackageEntryTest {
  @TempDir Path folder;

  private static List<String> packageFiles(Project project, String... words) {
    List<String> files =
        project.bundle(words).lines().filter(name -> name.startsWith("node_modules/")).toList();
    return files.stream().map(name -> name.substring("node_modules/".length())).sorted().toList();
  }

  @Test
  void theModuleConditionsGiveOneCopyToImportAndRequire() {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            import {Doc} from 'docs';
            console.log(Doc === require('docs').Doc, require('sync').name);
            //// node_modules/docs/package.json
            {"exports": {"module": "./a.mjs", "import": "./a.mjs", "require": "./a.cjs"}}
            //// node_modules/docs/a.mjs
            export class Doc {}
            //// node_modules/docs/a.cjs
            exports.Doc = class {};
            //// node_modules/sync/package.json
            {"exports": {"module-sync": "./a.mjs"}}
            //// node_modules/sync/a.mjs
            export const name = 'sync';
            """);

    assertThat(printed(project, "main.js")).isEqualTo("true sync");
    assertThat(packageFiles(project, "--deps", "--no-node", "main.js"))
        .containsExactly("docs/a.cjs", "docs/a.mjs", "sync/a.mjs");
  }

  @Test
  void theModeConditionFollowsNodeEnvThroughTheCache() {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            console.log(require('mode'));
            //// node_modules/mode/package.json
            {"exports": {"development": "./dev.js", "production": "./prod.js"}}
            //// node_modules/mode/dev.js
            module.exports = 'DEV';
            //// node_modules/mode/prod.js
            module.exports = 'PROD';
            """);

    assertThat(project.bundle("main.js")).contains("DEV");
    assertThat(project.bundle("-m", "main.js")).contains("PROD");
    assertThat(project.bundle("--define", "process.env.NODE_ENV='production'", "main.js"))
        .contains("PROD");
    assertThat(project.bundle("--no-node", "main.js")).contains("DEV");
    assertThat(project.variable("NODE_ENV", "production").bundle("--no-node", "main.js"))
        .contains("PROD");
    assertThat(project.variable("NODE_ENV", "test").bundle("-m", "main.js")).contains("DEV");
  }

  @Test
  void esModuleOutputTakesTheModuleFieldUnlessThePackageIsRequired() {
    Project project = new Project(folder).file("main.js", "import 'a'; import 'b'; import './old'");
    for (String name : List.of("a", "b")) {
      String in = "node_modules/" + name + "/";
      project.file(in + "package.json", "{\"main\": \"main.js\", \"module\": \"module.js\"}");
      project.file(in + "main.js", "console.log('" + name + " main')").file(in + "part.js", "");
      project.file(in + "module.js", "import './part.js'; console.log('" + name + " module')");
    }
    String[] esm = {"--format=esm", "main.js"};

    project.file("old.js", "");
    assertThat(project.bundle(esm)).contains("a module", "b module").doesNotContain("b main");
    project.file("old.js", "require('b')");
    assertThat(project.bundle(esm)).contains("a module", "b main").doesNotContain("b module");
    assertThat(packageFiles(project, "--deps", esm[0], esm[1]))
        .containsExactly("a/module.js", "a/part.js", "b/main.js");
    project.file("old.js", "");
    assertThat(project.bundle(esm)).contains("b module").doesNotContain("b main");
    assertThat(packageFiles(project, "--deps", "main.js"))
        .containsExactly("a/main.js", "b/main.js");
  }

  @Test
  void theBrowserObjectSuppliesFilesThatThePackageLacks() {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            console.log(require('kit'), require('kit/net/socket'), require('kit/net/socket.js'),
              require('kit/disk'), require('kit/tls'), require('@s/mapped/io'));
            //// node_modules/kit/package.json
            {"main": "node", "browser": {"./node.js": "./web.js", "./net/socket": "./web",
                                         "./disk/index.js": "./web.js", "./tls.js": false}}
            //// node_modules/kit/web.js
            module.exports = 'web';
            //// node_modules/@s/mapped/package.json
            {"exports": {"./io": "./io.js"}, "browser": {"./io.js": "./web.js"}}
            //// node_modules/@s/mapped/web.js
            module.exports = 'mapped';
            """);

    assertThat(project.run("main.js")).isEqualTo("web web web web {} mapped");
    assertThat(project.cjsify("--no-node", "main.js").err())
        .contains("cannot find module 'kit/disk'");
  }

  @Test
  void theRootDoesNotServeAPackagesOptionalDependency() {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            var own; try { own = require('canvas'); } catch (e) {}
            console.log(own, require('charts'), require('charts/sure'));
            //// canvas.js
            module.exports = 'ours';
            //// stub.js
            module.exports = 'stub';
            //// node_modules/charts/index.js
            try { module.exports = require('canvas'); } catch (e) { module.exports = e.code; }
            //// node_modules/charts/sure.js
            module.exports = require('canvas');
            """);

    assertThat(project.run("main.js")).isEqualTo("ours MODULE_NOT_FOUND ours");
    assertThat(project.run("-a", "canvas:stub", "main.js")).isEqualTo("stub stub stub");
  }

  @Test
  void halfASurrogatePairInAKeyIsValidJson() {
    String keys = "\"\\ud83d\": {\"a\\uDC00\": 1, \"\\ud83d\\u0041\": 2}";
    Project project =
        new Project(folder)
            .file("main.js", "console.log(require('p'))")
            .file("node_modules/p/package.json", "{" + keys + ", \"main\": \"\\ud83d\\ude00.js\"}")
            .file("node_modules/p/😀.js", "module.exports = 'found'");

    assertThat(project.run("main.js")).isEqualTo("found");
    project.file("c.json", "{\"main\": \"main.js\", \"aliases\": {\"\\ud83d\": \"\"}, \"map\": 1}");
    assertThat(project.cjsify("--config", "c.json").err())
        .startsWith("c.json:1:55: error: \"map\" must be");
  }
}
