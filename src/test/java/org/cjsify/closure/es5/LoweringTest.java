package org.cjsify.closure.es5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cjsify.testing.Programs.errors;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each pass has a program of its name among the resources. Node says what it should print. */
final class LoweringTest {
  private static final Path RESOURCES = Path.of("src/test/resources/org/cjsify/closure");

  /** Takes from an engine what ES5 lacks and the helpers would use. */
  private static final String OLD_ENGINE =
      """
      var print = console.log;
      [globalThis, 'Reflect', globalThis, 'Symbol', Object, 'setPrototypeOf', Object,
          'getOwnPropertySymbols'].forEach((each, i, all) => i % 2 && delete all[i - 1][each]);
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"--no-minify", "-m"})
  void loweredProgramsPrintWhatNodeDoes(String level) throws IOException {
    StringBuilder all = new StringBuilder(Files.readString(RESOURCES.resolve("es5/show.js")));
    for (Path program : programs()) {
      String pass = program.getFileName().toString();
      // Minifying may rename a function that is not asked for its name directly.
      if (!(level.equals("-m") && pass.equals("FunctionObjects.js"))) {
        all.append("show(() => '").append(pass).append("');\n").append(Files.readString(program));
      }
    }
    assertSameOutput(all.toString(), level);
  }

  private static List<Path> programs() throws IOException {
    try (Stream<Path> files = Files.list(RESOURCES.resolve("es5"))) {
      return files.filter(file -> !file.endsWith("show.js")).sorted().toList();
    }
  }

  @Test
  void soDoRandomCoroutines() {
    String seeds = System.getProperty("es5.seeds", "25");
    assertSameOutput(NodeJs.node(RESOURCES, "random-coroutines.js", "1", seeds), "--no-minify");
  }

  private void assertSameOutput(String code, String level) {
    Project project = new Project(folder).file("main.cjs", code);
    assertThat(project.run(level, "--target", "es5", "main.cjs"))
        .hasSizeGreaterThan(1_000)
        .isEqualTo(NodeJs.node(project.folder(), "main.cjs"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--no-minify", "-m"})
  void esModulesShareTheirVariablesAndWorkInACycle(String level) {
    Project project =
        new Project(folder)
            .file(
                "a.mjs",
                """
                import {Base} from './b.mjs';
                export const limit = 1, {x, ...rest} = {x: 2, y: 3};
                export function raise() { limit++; }
                export function* steps() { yield* [4, 5]; }
                export default class extends Base { n = limit; }
                { let limit = 6; rest.get = () => limit; }
                """)
            .file(
                "b.mjs",
                "import {steps} from './a.mjs'; export class Base { static all = [...steps()]; }")
            .file(
                "main.mjs",
                """
                import Type, {raise, x, rest} from './a.mjs';
                try { raise(); } catch (error) { console.log(error.name); }
                import('./a.mjs').then(async (a) =>
                  console.log(await a.limit, new Type().n, x, rest.y, rest.get(), ...Type.all));
                """);
    assertThat(project.run(level, "--target", "es5", "main.mjs"))
        .isEqualTo("TypeError\n1 1 2 3 6 4 5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--no-minify", "-m"})
  void whatAnotherModuleMakesIsRefusedByNewAndCallAsUnderNode(String level) {
    String made =
        """
        const arrow = () => {}, object = {method() {}}, wait = async () => {};
        class Type { static make() {} step() {} }
        function Plain() { return this; }
        """;
    String uses =
        """
        const make = (F) => new F();
        console.log([() => new arrow(), () => new object.method(), () => new wait(), () => new all.arrow(),
          () => new Type.make(), () => make(Type.prototype.step), () => class extends arrow {},
          () => Type.call(new Type()), () => Type.apply(Object.create(Type.prototype)), () => arrow.prototype,
          () => new Plain(), () => Plain.call({}), () => make(Type),
        ].map((use) => { try { return typeof use(); } catch (error) { return error.name; } }).join());
        """;
    String names = "{arrow, object, wait, Type, Plain}";
    Project project =
        new Project(folder)
            .file(
                "made.mjs",
                made + "export " + names + "; export const unused = async () => 'unused';")
            .file("made.cjs", made + "module.exports = " + names)
            .file(
                "a.mjs",
                "import " + names + " from './made.mjs'; import * as all from './made.mjs';" + uses)
            .file("b.cjs", "const all = require('./made.cjs'), " + names + " = all;" + uses)
            .file("main.mjs", "import './a.mjs'; import './b.cjs';");
    String bundle = project.bundle(level, "--target", "es5", "main.mjs");
    String wanted = "TypeError,".repeat(9) + "undefined,object,object,object";
    assertThat(NodeJs.inPage(bundle))
        .isEqualTo(wanted + "\n" + wanted)
        .isEqualTo(NodeJs.node(project.folder(), "main.mjs"));
    assertThat(bundle.contains("unused")).isEqualTo(!level.equals("-m"));
  }

  @Test
  void aNamelessDefaultExportIsCalledDefault() {
    Project project =
        new Project(folder)
            .file("a.mjs", "export default function () {}")
            .file("b.mjs", "export default class {}")
            .file("c.mjs", "export default async () => {};")
            .file(
                "main.mjs",
                """
                import a from './a.mjs'; import b from './b.mjs'; import c from './c.mjs';
                console.log(a.name, b.name, c.name);
                """);
    assertThat(project.run("--target", "es5", "main.mjs")).isEqualTo("default default default");
  }

  @Test
  void theHelpersWorkWithoutSymbolAndReflect() {
    String code =
        """
        class Base { get n() { return this.m; } static of(...all) { return new this(...all); } }
        class Pair extends Base {
          constructor(...all) { super(); [this.m] = all; }
          get n() { return super.n + 1; }
          *[Symbol.iterator]() { yield* [this.m, this.n]; }
        }
        class Failure extends Error {}
        const {a, ...rest} = {a: 1, ...{b: 2}};
        const letters = (function () { return [...arguments, ...'x\\u{1F600}'].length; })(1);
        console.log([...Pair.of(4)].join(), new Failure('m') instanceof Failure, rest.b, letters);
        """;
    String bundle = new Project(folder).file("a.js", code).bundle("--target", "es5", "a.js");
    assertThat(NodeJs.inPage(OLD_ENGINE, bundle)).isEqualTo("4,5 true 2 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "f(1n) | 1:3 | BigInt",
        "function f() { new.target; } | 1:16 | called by new",
        "f(() => eval('this')) | 1:9 | direct eval",
        "{ let a; eval(code); } | 1:10 | direct eval",
        "function f(arguments) { () => arguments; } | 1:31 | assigns 'arguments'"
      })
  void whatHasNoEs5FormIsALocatedError(String code, String place, String reason) {
    assertThat(errors(new Project(folder).file("a.js", code), "--target", "es5", "a.js"))
        .startsWith("a.js:" + place + ": error: ")
        .contains(reason);
  }
}
