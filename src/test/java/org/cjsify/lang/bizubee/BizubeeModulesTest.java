package org.cjsify.lang.bizubee;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bizubee files as modules, through the whole bundler. */
class BizubeeModulesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"--no-minify", "--minify"})
  void theExampleLibraryRunsInAPage(String minify) {
    String bundle =
        new Project(Path.of(""))
            .bundle(
                "--disable-disk-cache", minify, "-x", "MyLib", "fixtures/bizubee-library/entry.bz");
    String use =
        """
        const archive = new MyLib.Archive('news');
        console.log(MyLib.permalink('Hello, World!'), MyLib.slug('The'));
        console.log(archive.add('A Café'), archive.add('cafe'), archive.size);
        """;
    assertThat(NodeJs.inPage(bundle, use))
        .isEqualTo("/posts/hello-world untitled\n/news/cafe /news/cafe-2 2");
  }

  @Test
  void exportsAreLiveAndReadOnlyAndHaveADefault() {
    Project project =
        new Project(folder)
            .file(
                "main.bz",
                """
                console.log(Object.keys(all).join(), Object.keys(empty).length, named.name, Kind.name)
                import all, {bump, class as count
                    globalThis as renamed} from ./my lib ; import empty from './empty'
                import {default as named} from ./named # comment
                import Kind from "./kind"
                bump()
                try do count = 5 catch e do console.log(e.name, count, all.class, renamed, new Kind().p)
                """)
            .file(
                "my lib.bz",
                """
                var n = 0
                export bump() => n += @step
                export const Math = 0, [globalThis] = [7 // 2]
                export {n as class}
                @step = 2
                """)
            .file("empty.bz", "export {}")
            .file("named.bz", "f() -> 1\nexport {f as default}")
            .file("kind.bz", "export default class { p: 4 }");
    assertThat(project.run("main.bz"))
        .isEqualTo("bump,Math,globalThis,class 0 f default\nTypeError 2 2 3 4");
  }

  @Test
  void aCycleCanCallAFunctionBeforeItsModuleRuns() {
    Project project =
        new Project(folder)
            .file("a.bz", "import {early} from ./b\nexport half(n) -> n // 2\nconsole.log(early)")
            .file("b.bz", "import {half} from ./a\nexport const early = half(9)");
    assertThat(project.run("a.bz")).isEqualTo("4");
  }

  @Test
  void assigningToALocalOfTheSameNameLeavesAFunctionHoisted() {
    Project project =
        new Project(folder)
            .file("a.bz", "import {early} from ./b\nexport n(n) -> n += 1\nconsole.log(early)")
            .file("b.bz", "import {n} from ./a\nexport const early = n(3)");
    assertThat(project.run("a.bz")).isEqualTo("4");
  }

  @Test
  void requireIsFollowedEvenIfAnotherScopeDeclaresThatName() {
    Project project =
        new Project(folder)
            .file(
                "main.bz", "do { var require }\nconsole.log(require('./one'), require(\"./one\"))")
            .file("one.bz", "module.exports = 'one'");
    assertThat(project.run("main.bz")).isEqualTo("one one");
  }

  @Test
  void builtInModulesWinOverPackagesInBundlesAndDirectoryBuilds() {
    Project project =
        new Project(folder)
            .file("node_modules/standard/index.js", "throw new Error('the package')")
            .file(
                "main.bz",
                """
                import lib, {symbols} from bizubee lib
                import * as utils from 'bizubee utils'
                import standard, {range} from standard
                const child = {__proto__: {a: 1}, b: 2}, numbers = range(0, 4)
                for n in numbers do break
                console.log([
                    ...lib.keys(child), ...standard.keys(child), ...numbers, ...numbers
                    ...range(1, 0, -0.5), ...range(3), ...range(5, 6, 0)
                    utils.keys == lib.keys, symbols.observer == Symbol.asyncIterator
                ].join())
                """);
    String printed = "b,b,a,1,2,3,1,0.5,5,true,true";
    assertThat(project.run("main.bz")).isEqualTo(printed);
    project.bundle("--disable-disk-cache", "--out-dir", "out", "main.bz");
    assertThat(NodeJs.node(project.folder(), "out/main.js")).isEqualTo(printed);
  }

  @Test
  void aMissingModuleIsReportedAtItsPath() {
    Project project = new Project(folder).file("main.bz", "show(1)\nimport a from ./absent");
    assertThat(project.cjsify("--disable-disk-cache", "main.bz").err())
        .startsWith("main.bz:2:15: error: ");
  }
}
