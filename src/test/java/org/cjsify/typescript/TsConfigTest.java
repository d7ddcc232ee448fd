package org.cjsify.typescript;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Programs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TsConfigTest {
  private static final String FIELDS = "class A { a?: 1 } export default 'a' in new A();";

  @TempDir Path folder;

  @Test
  void referencesAndBasesDecideEachFilesSettings() {
    Project project =
        Programs.layOut(
            folder,
            """
            //// tsconfig.json
            {"references": [{"path": "./missing"}, {"path": "./tools.json"}, {"path": "app"}]}
            //// tools.json
            {"include": ["app/**/*.to?l.ts"], "compilerOptions": {"target": "ESNext"}}
            //// app/tsconfig.json
            {"files": [], "references": [{"path": "../tools.json"}, {"path": "./own.json"}]}
            //// app/own.json
            /* a comment */ {"extends": ["team/strict", "..\\\\base"], "exclude": ["lone"],}
            //// base.json
            {"compilerOptions": {"baseUrl": null, "paths": {"~/*": ["${configDir}/parts/*"]}}}
            //// node_modules/team/package.json
            {"exports": {"./strict": "./configs/old.json"}}
            //// node_modules/team/configs/old.json
            {"compilerOptions": {"target": "ES2017", "baseUrl": "."}}
            //// app/main.ts
            import a from '~/a.js';
            import b from './parts/b.tool';
            import c from './lone/c';
            console.log(a, b, c);
            """);
    project.file("app/parts/a.ts", FIELDS).file("app/parts/b.tool.ts", FIELDS);
    assertThat(project.file("app/lone/c.ts", FIELDS).run("app/main.ts"))
        .isEqualTo("false true true");
  }

  @Test
  void typeScriptTakesNothingThatJavaScriptAlreadyFinds() {
    Project project =
        Programs.layOut(
            folder,
            """
            //// tsconfig.json
            {"compilerOptions": {"baseUrl": "src"}}
            //// main.js
            console.log(require('./both'), require('near'), require('only'), require('./typed').all);
            //// typed.ts
            import both = require('./both');
            import near = require('near');
            import events = require('events');
            import pkg = require('pkg');
            export const all = [both, near, events, pkg].join();
            //// both.ts
            export = 'file';
            //// both/index.js
            module.exports = 'folder';
            //// src/near.ts
            export = 'base';
            //// src/only.ts
            export = 'only';
            //// src/events.ts
            export = 'own';
            //// node_modules/near/index.js
            module.exports = 'package';
            //// node_modules/pkg/index.js
            module.exports = 'built';
            //// node_modules/pkg/index.ts
            export = 'source';
            """);
    assertThat(project.run("main.js")).isEqualTo("folder package only file,base,own,built");
  }

  @Test
  void theCacheFollowsEveryConfiguration() {
    Project project =
        new Project(folder)
            .file("tsconfig.json", "{\"extends\": \"./base.json\"}")
            .file("base.json", "")
            .file("src/a.ts", FIELDS)
            .file("src/main.ts", "import a from './a'; console.log(a);");
    assertThat(cachedRun(project)).isEqualTo("true");
    project.file("base.json", "{\"compilerOptions\": {\"target\": \"es5\"}}");
    assertThat(cachedRun(project)).isEqualTo("false");
    project.file("src/jsconfig.json", "{}");
    assertThat(cachedRun(project)).isEqualTo("true");
  }

  @Test
  void strictMakesAScriptStrict() {
    Project project =
        new Project(folder)
            .file("tsconfig.json", "{\"compilerOptions\": {\"strict\": true}}")
            .file("main.ts", "console.log((function () { return this; })());")
            .file("sloppy.ts", "let = 0;");
    assertThat(project.run("main.ts")).isEqualTo("undefined");
    assertThat(Programs.errors(project, "--disable-disk-cache", "sloppy.ts"))
        .contains("sloppy.ts:1:1: error: the name 'let' is not allowed in strict mode");
  }

  private static String cachedRun(Project project) {
    return NodeJs.inPage(project.bundle("--cache-path", "cache/index", "src/main.ts"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      quoteCharacter = '`',
      textBlock =
          """
          {"a": 1 "b": 2} ⇒ 1:9: error: invalid JSON: expected ',' or '}'
          {"a": "b} ⇒ 1:7: error: invalid JSON: this string is never closed
          [] ⇒ 1:1: error: this must be an object
          {"extends": "./none"} ⇒ 1:13: error: cannot find the configuration './none'
          {"extends": "./tsconfig"} ⇒ 1:13: error: these configurations extend each other in a cycle
          {"compilerOptions": {"target": "next"}} ⇒ 1:32: error: this must be a version
          {"compilerOptions": {"paths": {"a": "b"}}} ⇒ 1:37: error: this must be a list
          """)
  void aBrokenOneFailsOnlyWhatItGoverns(String text, String error) {
    Project project =
        new Project(folder)
            .file("tsconfig.json", text)
            .file("main.ts", "")
            .file("main.js", "try { require('absent'); } catch (error) {}");
    assertThat(Programs.errors(project, "--disable-disk-cache", "main.ts"))
        .contains("tsconfig.json:" + error);
    assertThat(project.cjsify("--disable-disk-cache", "main.js").status()).isZero();
  }
}
