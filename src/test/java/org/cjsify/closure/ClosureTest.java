package org.cjsify.closure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cjsify.testing.Programs.errors;
import static org.cjsify.testing.Programs.layOut;

import java.nio.file.Path;
import org.cjsify.js.ast.Program;
import org.cjsify.js.parse.Goal;
import org.cjsify.js.parse.Parser;
import org.cjsify.js.scope.Binder;
import org.cjsify.source.Source;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClosureTest {
  private static final String MODERN =
      """
      //// main.js
      /*! Keep this licence */
      import Failure, {tag, count} from './lib.js';
      import loose from './loose.js';
      const {a = 1, ...rest} = {b: 0b10, c: 1_0};
      const site = () => tag`x${a}`;
      console.log(JSON.stringify({...rest, [a]: rest.d?.e ?? 2 ** 3}), site() === site(), loose);
      console.log(/(?<n>\\d)./su.exec('4\\n').groups.n, new Failure('m') instanceof Error, new Failure().kind);
      (async () => { for await (const n of count(1, 2)) console.log(n); })();
      //// lib.js
      export default class extends Error { kind = 'field'; }
      export const tag = (strings) => strings;
      export async function* count(...all) { yield* all; }
      //// loose.js
      var seen = [];
      if (seen) { function hoisted() { return 'hoisted'; } }
      seen.push(hoisted(), (function () { return typeof this; })());
      seen.push((function () { 'use strict'; return typeof this; })());
      module.exports = seen.join();
      """;
  private static final String PRINTED =
      "{\"1\":8,\"b\":2,\"c\":10} true hoisted,object,undefined\n4 true field\n1\n2\nundefined";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"--no-minify", "-m", "-c"})
  void loweredCodeIsEs5AndMeansTheSame(String level) {
    String bundle = layOut(folder, MODERN).bundle(level, "--target", "es5", "main.js");
    assertThat(NodeJs.inPage(bundle, "setTimeout(() => console.log(typeof $jscomp), 20)"))
        .isEqualTo(PRINTED);
    assertThat(bundle).containsOnlyOnce("Keep this licence");
    Source source = Source.of("out.js", bundle);
    Program program = Parser.parse(source, Goal.SCRIPT).program();
    Binder.bind(source, program);
    assertThat(Survey.of(program.body).newer).isNull();
  }

  @Test
  void staticMethodsMayTakeTheReadOnlyKeysOfAFunction() {
    Project project =
        layOut(
            folder,
            """
            //// main.mjs
            class Even {
              static [Symbol.hasInstance](n) { return n % this.length() === 0; }
              static length() { return 2; }
            }
            console.log(4 instanceof Even, 5 instanceof Even);
            """);
    assertThat(project.run("--target", "es5", "main.mjs")).isEqualTo("true false");
  }

  @Test
  void compressingMeansTheSameAndIsCached() {
    Project project = layOut(folder, MODERN);
    String bundle = project.bundle("-c", "main.js");
    assertThat(NodeJs.inPage(bundle, "setTimeout(() => console.log(typeof $jscomp), 20)"))
        .isEqualTo(PRINTED);
    assertThat(bundle).containsOnlyOnce("Keep this licence");
    Project.Outcome again = project.cjsify("-cv", "main.js");
    assertThat(again.out()).isEqualTo(bundle);
    assertThat(again.err()).doesNotContain("built ");
  }

  @Test
  void compressingKeepsLengthsRoundingAndProbes() {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            console.log(require('./length'), require('./product')(0.1), require('./sum')(0.1), require('./probe'));
            //// length.js
            module.exports = function () { return arguments[0] + arguments[1]; }.length;
            //// product.js
            var FACTOR = 3;
            module.exports = function (x) { return x * FACTOR * 5; };
            //// sum.js
            module.exports = function (x) { return +x + 0.2 + 0.3; };
            //// probe.js
            function spreads(value) { try { [...value]; return true; } catch (e) { return false; } }
            module.exports = spreads(1);
            """);
    assertThat(project.run("-c", "main.js"))
        .isEqualTo("0 1.5000000000000002 0.6000000000000001 false");
  }

  @Test
  void compressingKeepsPropertiesStrictnessAndEval() {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            function double(n) { return n * 2; }
            function thisOf() { 'use strict'; return typeof this; }
            exports.longName = double(double(250));
            console.log(Object.keys(exports)[0], exports.longName, thisOf(), require('./eval'), require('./private'));
            //// eval.js
            var hidden = 'seen';
            module.exports = eval('hidden');
            //// private.js
            module.exports = new (class { #n = 7; get n() { return this.#n; } })().n;
            """);
    assertThat(project.run("-c", "main.js")).isEqualTo("longName 1000 undefined seen 7");
    assertThat(project.bundle("-c", "main.js").length())
        .isLessThanOrEqualTo(project.bundle("-m", "main.js").length());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--no-minify", "-c"})
  void whatCannotBeLoweredIsALocatedError(String level) {
    Project project =
        layOut(
            folder,
            """
            //// main.js
            require('./lib/box');
            //// lib/box.js
            exports.a = 1;
            exports.Box = class {
              #size = 1;
            };
            """);
    assertThat(errors(project, level, "--target", "es5", "main.js"))
        .startsWith("lib/box.js:3:3: error: this cannot be lowered to ES5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--no-minify", "-c"})
  void loweredGeneratorsAndModulesKeepAStrictThis(String level) {
    String files =
        """
        //// main.js
        function* plain() { 'use strict'; yield typeof this; }
        async function later() { 'use strict'; return typeof this; }
        async function* both() { 'use strict'; yield typeof this; }
        async function loose() { return typeof this; }
        (async () => console.log(require('./top.mjs').self, plain().next().value, await later(),
            (await both().next()).value, await loose()))();
        //// top.mjs
        export const self = typeof this;
        """;
    assertThat(layOut(folder, files).run(level, "--target", "es5", "main.js"))
        .isEqualTo("undefined undefined undefined undefined object");
  }

  @Test
  void aLoweredForAwaitAwaitsEachValueOfAPlainIterable() {
    String loop =
        "(async () => { for await (const n of [Promise.resolve(1), 2]) console.log(n) })()";
    assertThat(new Project(folder).file("a.js", loop).run("--target", "es5", "a.js"))
        .isEqualTo("1\n2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--no-minify", "-c"})
  void loweringKeepsOptionalImportsTemplatesAndFunctionsInBlocks(String level) {
    Project project =
        layOut(
            folder,
            """
            //// main.mjs
            import {self, none} from './lib.mjs';
            import loose from './loose.cjs';
            const both = {valueOf: () => 1, toString: () => 'text'};
            console.log(self?.(), none?.(), `\\u0041${both}${[1, 2]}!`, loose);
            //// lib.mjs
            export function self() { return typeof this; }
            export let none;
            //// loose.cjs
            const seen = [typeof helper];
            if (seen) { seen.push(helper()); function helper() { return 'hoisted'; } }
            { let hidden = 'let'; { function hidden() {} } seen.push(hidden, typeof helper); }
            module.exports = seen.join();
            """);
    assertThat(project.run(level, "--target", "es5", "main.mjs"))
        .isEqualTo(NodeJs.node(project.folder(), "main.mjs"))
        .isEqualTo("undefined undefined Atext1,2! undefined,hoisted,let,function");
  }
}
