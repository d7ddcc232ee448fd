package org.cjsify.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cjsify.testing.Programs.errors;
import static org.cjsify.testing.Programs.layOut;
import static org.cjsify.testing.Programs.printed;

import java.nio.file.Path;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Origins;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndirectRequiresTest {
  @TempDir Path folder;

  @Test
  void aFactorysRequireFindsWhatItNames() {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            console.log(require('./umd'), require('./applied'), require('./amd'), require('./guarded'));
            //// umd.js
            (function (factory) { module.exports = factory(require, exports); })(function (require) {
              try { require('not-installed'); } catch (e) {}
              if (process.env.NODE_ENV === 'never') require('./broken');
              return require(module ? './one' : './two') + (require.resolve('./two') ? '' : '?');
            });
            //// applied.js
            module.exports = ((require) => require('./two')).apply(null, [require]);
            //// amd.js
            if (typeof define !== 'function') { var define = require('./loader')(module); }
            define(function (require) { return require('./three'); });
            //// loader.js
            module.exports = (module) => (factory) => { module.exports = factory((id) => module.require(id)); };
            //// guarded.js
            (function (require) { module.exports = require('./' + 'one'); })(typeof require === 'function' && require);
            //// one.js
            module.exports = 1;
            //// two.js
            module.exports = 2;
            //// three.js
            module.exports = 3;
            //// broken.js
            (
            """);

    assertThat(printed(project, "main.js")).isEqualTo("1 2 3 1");
    assertThat(project.cjsify("main.js").err()).isEmpty();
  }

  @Test
  void whatAFactoryDoesNotFindIsAskedOfTheHost() {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            (function (factory) { factory(require); })(function (require) {
              console.log(typeof require('fs').readFileSync, require('./beside'));
              try { require('not-installed'); } catch (e) { console.log(e.code); }
            });
            //// dist/beside.js
            module.exports = 'beside';
            """);

    // The second build of each level reads the cache.
    for (String level : new String[] {"--no-minify", "--no-minify", "-m"}) {
      project.bundle(level, "-o", "dist/out.js", "main.js");
      assertThat(NodeJs.node(project.folder(), "dist/out.js"))
          .isEqualTo("function beside\nMODULE_NOT_FOUND");
    }
  }

  @Test
  void aFileThatKeepsItsRequireHasNoFactory() {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            var outer = typeof require === 'function' && require;
            (function (require) { console.log(require('./broken')); })((name) => name);
            //// broken.js
            (
            """);

    assertThat(printed(project, "main.js")).isEqualTo("./broken");
  }

  @Test
  void createRequireGivesTheModulesOwn() {
    Project project =
        layOut(
            folder,
            """
            //// main.mjs
            import {createRequire} from 'node:module';
            import {renamed, direct} from './lib/forms.mjs';
            import late from './lib/late.mjs';
            const require = createRequire(
              import.meta.url
            )
            console.log(require('./data.json').n, renamed, direct, late(), 'marked');
            //// data.json
            {"n": 1}
            //// lib/forms.mjs
            import Module, {createRequire as make} from 'module';
            const early = () => load('./two.cjs');
            var load = make(import.meta.url);
            try { load('not-installed'); } catch (e) {}
            export const renamed = early(), direct = Module.createRequire(import.meta.url)('./three.cjs');
            //// lib/late.mjs
            import * as all from 'node:module';
            export default function () {
              const two = 2, require = all.createRequire(import.meta.filename);
              return two * require('./two.cjs');
            }
            //// lib/two.cjs
            module.exports = 2;
            //// lib/three.cjs
            module.exports = 3;
            """);
    String expected = NodeJs.node(project.folder(), "main.mjs");

    assertThat(printed(project, "main.mjs")).isEqualTo(expected);
    assertThat(project.run("--no-node", "main.mjs")).isEqualTo(expected);
    project.bundle("--map", "-o", "out.js", "main.mjs");
    assertThat(Origins.of(project, "out.js", "marked")).containsExactly("main.mjs:7:64");
    assertThat(project.read("out.js.map")).contains("const require = createRequire(");
  }

  @Test
  void anyOtherUseOfTheCoreModuleStays() {
    Project project =
        layOut(
            folder,
            """
            //// main.mjs
            import {createRequire} from 'module';
            const load = createRequire(import.meta.url);
            createRequire('/elsewhere/');
            load('./absent');
            """);

    assertThat(errors(project, "main.mjs"))
        .contains(
            "main.mjs:1:29: error: cannot bundle 'module'",
            "main.mjs:4:6: error: cannot find module './absent'");
  }
}
