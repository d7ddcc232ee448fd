package org.cjsify;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.cjsify.testing.Project.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DirectoryBuildTest {
  private Project project;

  @BeforeEach
  void create(@TempDir Path folder) {
    project =
        new Project(folder)
            .file("src/main.js", "console.log(require('./lib/a'), require('./d').n)")
            .file("src/lib/a.txt", "text")
            .file("src/d.json", "{ \"n\": 4 }");
  }

  private Outcome build(String line) {
    return project.cjsify(("-h txt:text " + line).split(" "));
  }

  @Test
  void compilesEachFileToItsPathFromTheRoot() {
    assertThat(build("--out-dir out -r src --map src").err()).isEmpty();

    assertThat(project.list("out"))
        .containsExactly("d.json", "lib/a.js", "lib/a.js.map", "main.js", "main.js.map");
    assertThat(NodeJs.node(project.folder(), "out/main.js")).isEqualTo("text 4");
    assertThat(project.read("out/lib/a.js.map")).contains("\"../../src/lib/a.txt\"");
  }

  @Test
  void respellsASpecifierOnlyWhileItsFileExists() {
    project.file("src/lib/b.djs", "so ../c.txt");
    build("--out-dir out -r src src");
    assertThat(project.read("out/lib/b.js")).contains("../c.txt");

    project.file("src/c.txt", "text");
    build("--out-dir out -r src src");
    assertThat(project.read("out/lib/b.js")).contains("../c.js");
  }

  @Test
  void writesTheGoodFilesAndReportsEveryBadOne() {
    project.file("src/bad.js", "(").file("src/bad.json", "{,}").file("out/bad.js", "old");

    Outcome outcome = build("--out-dir out -r src src gone.js src/gone.js");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err())
        .contains(
            "src/bad.js:1:",
            "src/bad.json:1:",
            "gone.js: error: outside the root",
            "src/gone.js: error:");
    assertThat(project.list("out")).containsExactly("bad.js", "d.json", "lib/a.js", "main.js");
    assertThat(project.read("out/bad.js")).isEqualTo("old");
  }

  @Test
  void minifyingKeepsTheGlobalsOfAPlainScriptButNotTheLocalsOfAModule() {
    project.file("src/page.js", "function greet(whom) { return whom }");
    project.file("src/node.js", "function greet() {} exports.a = exports.b = greet");

    build("--out-dir out -r src -m src");

    assertThat(project.read("out/page.js")).isEqualTo("function greet(e){return e}\n");
    assertThat(project.read("out/node.js")).doesNotContain("greet");
  }

  @Test
  void refusesBothOfTwoFilesWithOneOutput() {
    project.file("src/lib/a.js", "1");

    assertThat(build("--out-dir out -r src src").err())
        .isEqualTo(
            "out/lib/a.js: error: the output of src/lib/a.js and the output of src/lib/a.txt would both be written here\n");
    assertThat(project.list("out")).containsExactly("d.json", "main.js");
  }

  @Test
  void neverReplacesAnInput() {
    String before = project.read("src/main.js");

    assertThat(build("-m --out-dir . src").err())
        .contains("src/main.js: error: this output is also an input");
    assertThat(project.read("src/main.js")).isEqualTo(before);
  }

  @Test
  void aSecondBuildSkipsItsOwnOutputsAndCompilesOnlyWhatChanged() {
    build("--out-dir out --map .");
    String map = project.read("out/src/lib/a.js.map");
    project.file("src/main.js", "2").file("out/src/lib/a.js.map", "damaged");

    assertThat(build("-v --out-dir out --map .").err())
        .startsWith("built src/main.js\ndone out: 3 files, 1 compiled");
    assertThat(project.read("out/src/lib/a.js.map")).isEqualTo(map);
    assertThat(build("-vm --out-dir out --map .").err()).contains("3 compiled");
  }

  @Test
  void takesManyFiles() {
    for (int i = 0; i < 1000; i++) {
      project.file("many/" + i % 30 + "/" + i + ".js", "exports.n = " + i);
    }

    assertThat(build("--out-dir out many/**/*.js").status()).isZero();

    assertThat(project.list("out")).hasSize(1000);
    assertThat(project.read("out/many/9/999.js")).isEqualTo("exports.n = 999");
  }

  @Test
  void halfASurrogatePairInAKeyIsValidJson() {
    project.file("src/d.json", "{\"\\ud83d\": 1, \"n\": 5}");
    assertThat(build("--out-dir out -r src src").err()).isEmpty();
    assertThat(NodeJs.node(project.folder(), "out/main.js")).isEqualTo("text 5");
  }

  @Test
  void belowTypeModuleEveryCompiledFileCanBeImported() {
    project.file("package.json", "{\"type\": \"module\"}").file("m/data.json", "{\"n\": 3}");
    project.file("m/lib/index.coffee", "export two = 2").file("m/text.txt", "text");
    project.file("m/old.coffee", "@sum = require('./data').n + __filename.slice(-6)");
    project.file(
        "m/json.coffee", "import { n } from './data'\nexport default n\nexport twice = n * 2");
    project.file(
        "m/main.coffee",
        """
        import { two } from './lib'
        import text from './text.txt'
        import old from './old'
        import n, { twice } from './json.coffee'
        console.log two, text, old.sum, n, twice
        """);
    for (String level : List.of("--map", "-m")) {
      assertThat(build("--out-dir out -r m m " + level).err()).isEmpty();
      assertThat(NodeJs.node(project.folder(), "out/main.js")).isEqualTo("2 text 3old.js 3 6");
    }
    // The package.json above the outputs decides, and the cache must not hide a new one.
    project.file("out/package.json", "{}");
    build("--out-dir out -r m m -m");
    assertThat(project.read("out/main.js")).doesNotContain("import");
    assertThat(NodeJs.node(project.folder(), "out/main.js")).isEqualTo("2 text 3old.js 3 6");
  }
}
