package org.cjsify.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cjsify.testing.Programs.layOut;
import static org.cjsify.testing.Programs.printed;

import java.nio.file.Path;
import org.cjsify.js.module.ExportName;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinkerTest {
  @TempDir Path folder;

  @Test
  void exportNamesAreKeysAndNeverCode() {
    assertThat(ExportName.parse("window['a b'][0].c")).containsExactly("a b", "0", "c");
    assertThat(ExportName.parse("self")).containsExactly("self");
    for (String wrong :
        new String[] {"", "a;b", "a()", "a)+(b", "a?.b", "a[b]", "1a", "a-b", "class", "new.a"}) {
      assertThat(ExportName.parse(wrong)).as(wrong).isNull();
    }
    String bundle =
        new Project(folder).file("a.js", "exports.n = 1").bundle("-x", "x['</script>\"']", "a.js");
    assertThat(bundle).doesNotContain("</script>");
    assertThat(NodeJs.inPage(bundle, "console.log(x['</script>\"'].n)")).isEqualTo("1");
  }

  @Test
  void externalsComeFromEachHost() {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            import dep from 'dep';
            console.log(dep, typeof define);
            //// node_modules/dep/index.js
            module.exports = 'installed';
            """);
    String bundle = project.bundle("--external", "dep=Vendor.dep", "--amd-id", "id", "main.js");
    project.file("out.js", bundle);
    assertThat(NodeJs.node(project.folder(), "out.js")).isEqualTo("installed undefined");
    assertThat(NodeJs.inPage("var Vendor = {dep: 'global'}", bundle)).isEqualTo("global undefined");
    String amd = "function define(id, names, make) { make(id + names); } define.amd = {};";
    assertThat(NodeJs.inPage(amd, bundle)).isEqualTo("iddep undefined");
  }

  @Test
  void anIncludesTopLevelNamesAreLiveGlobals() {
    Project project =
        layOut(
            folder,
            """
            //// lib.js
            var Lib = Lib || {}, total = 0;
            const FIXED = 'fixed';
            function add() { total++; }
            Lib.host = typeof module + (this === window);
            //// main.js
            add();
            total += 10;
            add();
            console.log(JSON.stringify(require('lib')), window.total, FIXED);
            """);
    for (String level : new String[] {"--no-minify", "-m"}) {
      String bundle =
          project.bundle(level, "--include", "lib.js,alias=lib,exported=Lib", "main.js");
      assertThat(NodeJs.inPage("var Lib = {page: 1}", bundle))
          .isEqualTo("{\"page\":1,\"host\":\"undefinedtrue\"} 12 fixed");
    }
  }

  @Test
  void computedRequiresFindAdditionalDependenciesAsResolutionWould() {
    Project project =
        layOut(
            folder,
            """
            //// app/main.js
            console.log(['../parts/a', '../parts/a.json', '../parts/a/', '../parts/b', 'parts/./b'].map((name) => require(name)).join());
            //// parts/a.json
            "json"
            //// parts/a.js
            module.exports = 'js';
            //// parts/a/index.js
            module.exports = 'folder';
            //// parts/b/index.bz
            module.exports = 'b'
            """);
    assertThat(printed(project, "--additional-dependency", "parts/**/*.*", "app/main.js"))
        .isEqualTo("js,json,folder,b,b");
  }

  @Test
  void minifyingLeavesOutOnlyUnusedModulesWithoutEffects() {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            import * as kit from 'kit';
            import {group} from 'kit';
            console.log(kit.one, Object.keys(group).join());
            //// node_modules/kit/package.json
            {"sideEffects": ["./setup.js"]}
            //// node_modules/kit/index.js
            import './setup.js';
            import {idle} from './idle.js';
            export {idle};
            export * from './numbers.js';
            export * as group from './group.js';
            //// node_modules/kit/setup.js
            console.log('setup'); export {};
            //// node_modules/kit/idle.js
            export const idle = 'IDLE';
            //// node_modules/kit/numbers.js
            export * from './index.js';
            export {default as one} from './one.js';
            export {default as two} from './two.js';
            //// node_modules/kit/one.js
            export default 1;
            //// node_modules/kit/two.js
            export default 'TWO';
            //// node_modules/kit/group.js
            export const a = 1;
            export * from './more.js';
            //// node_modules/kit/more.js
            export const b = 2;
            """);
    assertThat(printed(project, "main.js")).isEqualTo("setup\n1 a,b");
    assertThat(project.bundle("-m", "main.js"))
        .doesNotContain("IDLE", "idle", "TWO", "two", "node_modules");
  }

  @Test
  void directoryBuildsKeepCyclesAndBuiltInModules() {
    Project project =
        layOut(
            folder,
            """
            //// src/main.bz
            import {range} from standard
            import {twice} from ./other.bz
            export base() -> 21
            console.log(twice(), [...range(0, 2)].join(), require('path').basename(__dirname))
            //// src/other.bz
            import {base} from ./main
            export twice() -> base() * 2
            """);
    for (String level : new String[] {"--no-minify", "-m", "--target=es5"}) {
      assertThat(project.cjsify(level, "--out-dir", "out", "-r", "src", "src").err()).isEmpty();
      assertThat(NodeJs.node(project.folder(), "out/main.js")).isEqualTo("42 0,1 out");
    }
  }

  @Test
  void anExportFindsAnObjectThatThePageDeclaredLexically() {
    String bundle =
        new Project(folder)
            .file("a.js", "module.exports = 1")
            .bundle("-x", "App.ui.n", "--global-alias", "self.class.n", "a.js");
    String show = "console.log(JSON.stringify([App, window.class, 'App' in window]))";
    assertThat(NodeJs.inPage("const App = {kept: 2}", bundle, show))
        .isEqualTo("[{\"kept\":2,\"ui\":{\"n\":1}},{\"n\":1},false]");
  }

  @Test
  void aBundleForNodeStandsInForItsLastEntry() {
    Project project =
        new Project(folder).file("a.js", "console.log(!module.parent, require.resolve('fs'))");
    project.file("out.js", project.bundle("--no-node", "a.js"));
    project.file("user.js", "require('./out')");
    assertThat(NodeJs.node(project.folder(), "out.js")).isEqualTo("true fs");
    assertThat(NodeJs.node(project.folder(), "user.js")).isEqualTo("false fs");
  }

  @Test
  void aCompiledFilePrefersInstalledChannels() {
    String program = "import Channel from \"spider-channels\";\n::console.log(typeof Channel);\n";
    Project project = new Project(folder).file("a.spider", program);
    assertThat(project.cjsify("--out-dir", "out", "a.spider").err()).isEmpty();
    assertThat(NodeJs.node(project.folder(), "out/a.js")).isEqualTo("function");
    project.file("node_modules/spider-channels/index.js", "exports.Channel = 'installed'");
    assertThat(NodeJs.node(project.folder(), "out/a.js")).isEqualTo("string");
  }
}
