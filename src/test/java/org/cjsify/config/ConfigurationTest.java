package org.cjsify.config;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cjsify.Bundler;
import org.cjsify.Options;
import org.cjsify.Result;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.cjsify.testing.Project.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest {
  private Project project;

  @BeforeEach
  void create(@TempDir Path folder) {
    project =
        new Project(folder).file("app/main.js", "console.log(__filename, A, B); exports.n = 1");
  }

  private Outcome build(String json, String... more) {
    project.file("app/build.json", json);
    String[] words = Arrays.copyOf(more, more.length + 1);
    words[more.length] = "--config=app/build.json";
    return project.cjsify(words);
  }

  @Test
  void targetsOverrideOptionsAndTheCommandLineOverridesBoth() {
    Outcome outcome =
        build(
            """
            {"options": {"main": "main.js", "define": {"A": 1, "B": 2}, "export": "Shared"},
             "targets": {"one": {"dest": "out/one.js", "define": {"A": 10}},
                         "two": {"output": "out/two.js", "options": {"export": null}}}}
            """,
            "--define=B='cli'");

    assertThat(outcome.err()).isEmpty();
    assertThat(
            NodeJs.inPage(
                project.read("app/out/two.js"),
                "console.log(typeof Shared)",
                project.read("app/out/one.js"),
                "console.log(Shared.n)"))
        .isEqualTo("/main.js 1 cli\nundefined\n/main.js 10 cli\n1");
  }

  @Test
  void pathsOnTheCommandLineStayRelativeToTheCurrentFolder() {
    project.file("other.js", "");

    build("{\"options\": {\"main\": \"main.js\", \"dest\": \"lib\"}}", "-o", "here.js", "other.js");

    assertThat(project.read("here.js")).doesNotContain("console.log");
    assertThat(project.path("app/lib")).doesNotExist();
  }

  @Test
  void handlersAndIgnoredFilesAreFoundFromTheFile() {
    project
        .file("app/src/a.js", "console.log(require('./b.x'), require('./c.y'), require('./d'))")
        .file("app/src/b.x", "")
        .file("app/src/c.y", "")
        .file("app/src/d.js", "(")
        .file("app/x.js", "module.exports = () => 'module.exports = 1'")
        .file("y.js", "module.exports = () => 'module.exports = 2'");

    Outcome outcome =
        build(
            """
            {"options": {"root": "src", "main": "src/a.js", "handlers": {"x": "./x.js"}, "ignore": "src/d.js"}}
            """,
            "-hy:./y.js");

    assertThat(outcome.err()).isEmpty();
    assertThat(NodeJs.inPage(outcome.out())).isEqualTo("1 2 {}");
  }

  @Test
  void srcRunsAheadOfTheMainOfPackageJsonEvenIfItMatchesThat() {
    project
        .file("app/package.json", "{\"main\": \"src/a\"}")
        .file("app/src/a.js", "console.log('a'); module.exports = 'main'")
        .file("app/src/b.js", "console.log('b')")
        .file("app/src/skip.js", "console.log('skip')");

    Outcome outcome =
        build("{\"options\": {\"src\": [\"src/*.js\", \"!src/s*\"], \"globalAliases\": \"L\"}}");

    assertThat(NodeJs.inPage(outcome.out(), "console.log(L)")).isEqualTo("b\na\nmain");
  }

  @Test
  void onlyPicksTargetsAndTargetsShareTheCache() {
    String json =
        """
        {"options": {"main": "main.js", "verbose": true},
         "targets": {"a": {"dest": "out/a.js"}, "b": {"dest": "out/b.js"}, "lib": {"dest": "out/lib"}}}
        """;

    Outcome outcome = build(json, "--only", "b", "--only", "a");

    assertThat(project.list("app/out")).containsExactly("a.js", "b.js");
    assertThat(outcome.err()).containsOnlyOnce("built main.js");
    assertThat(build(json, "--only", "lbi").err())
        .contains("no target \"lbi\"; did you mean \"lib\"?");
    assertThat(build(json).status()).isZero();
    assertThat(project.list("app/out")).containsExactly("a.js", "b.js", "lib/main.js");
  }

  @Test
  void aFailingTargetDoesNotStopTheOthers() {
    Outcome outcome =
        build(
            """
            {"targets": {"bad": {"main": "gone.js", "dest": "bad.js"},
                         "good": {"main": "main.js", "dest": "good.js"},
                         "same": {"main": "main.js", "dest": "good.js"}}}
            """);

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err())
        .contains("gone.js")
        .contains("the bundle of \"good\" and the bundle of \"same\" would both be written here");
    assertThat(project.path("app/good.js")).exists();
  }

  @Test
  void withoutBrowserifyPackagesAreLeftToTheHost() {
    project
        .file(
            "app/main.js", "console.log(require('pkg'), require('./own'), typeof require('fs').rm)")
        .file("app/own.js", "module.exports = 'own'")
        .file("app/node_modules/pkg/index.js", "module.exports = 'INSTALLED'");

    build(
        """
        {"options": {"main": "main.js", "dest": "out.js", "browserify": false, "ignore": "pkg"}}
        """);

    assertThat(project.read("app/out.js")).doesNotContain("INSTALLED");
    assertThat(NodeJs.node(project.folder(), "app/out.js")).isEqualTo("INSTALLED own function");
  }

  @Test
  void theApiReadsItInAnyEncodingAndAgainWhenItChanges() {
    String json = "{\r\n\"targets\": {\"é\": {\"main\": \"main.js\", \"dest\": \"%s\"}}}";
    project.file("app/build.json", json.formatted("a.js").getBytes(UTF_16));
    Options options = project.options().config(Path.of("app/build.json")).build();

    try (Bundler bundler = new Bundler(options)) {
      assertThat(options.targets()).extracting(Options::name).containsExactly("é");
      assertThat(bundler.build())
          .flatExtracting(Result::written)
          .isEqualTo(List.of(project.path("app/a.js")));
      project.file("app/build.json", json.formatted("b.js"));
      assertThat(bundler.build())
          .flatExtracting(Result::written)
          .isEqualTo(List.of(project.path("app/b.js")));
    }
  }

  @Test
  void aFileWithNoTargetsIsOne() {
    Outcome outcome =
        build(
            "{\"main\": \"main.js\", \"define\": \"A=3\", \"options\": {\"define\": [\"A=1\", \"B=2\"]}}");

    assertThat(NodeJs.inPage(outcome.out())).isEqualTo("/main.js 3 2");
  }

  @Test
  void nullRestoresTheDefaultWhicheverKeyGaveTheValue() {
    Outcome outcome =
        build(
            """
            {"options": {"main": "main.js", "root": "lib", "dest": "out.js", "sourceMap": true},
             "targets": {"a": {"root": null, "dest": null, "sourceMap": null}}}
            """);

    assertThat(outcome.err()).isEmpty();
    assertThat(NodeJs.inPage("var A = 1, B = 2", outcome.out())).isEqualTo("/main.js 1 2");
  }

  @Test
  void srcBaseIsTheFolderOfSrcAndMain() {
    project
        .file("app/code/index.js", "console.log(__filename)")
        .file("app/code/more/a.js", "console.log('a')");

    Outcome outcome =
        build(
            """
            {"options": {"src_base": "code", "main": "index.js", "src": "more/*.js"},
             "targets": {"web": {"dest": "out/web.js"}, "node": {"dest": "out/lib"},
                         "whole": {"main": "code/index.js", "dest": "out/whole.js"}}}
            """);

    assertThat(outcome.err()).isEmpty();
    assertThat(NodeJs.inPage(project.read("app/out/web.js"), project.read("app/out/whole.js")))
        .isEqualTo("a\n/code/index.js\na\n/code/index.js");
    assertThat(project.list("app/out/lib")).containsExactly("index.js", "more/a.js");
  }

  @Test
  void neverReplacesTheConfiguration() {
    String json = "{\"options\": {\"main\": \"main.js\", \"output\": \"build.json\"}}";

    assertThat(build(json).err()).contains("also an input");
    assertThat(project.read("app/build.json")).isEqualTo(json);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"options": {"minfy": true}}                     | 1:14: error: unknown option "minfy"; did you mean "minify"?
          {"options": {"out-dir": "a"}}                    | 1:14: error: unknown option "out-dir"; did you mean "outDir"?
          {"targets": {"a": {}, "b": {"minify": "yes"}}}   | 1:39: error: "minify" must be true or false
          {"targets": {"a": {"options": {"export": "1"}}}} | 1:42: error: "export" must be a name to assign to
          {"options": {"include": [{"pth": "a"}]}}         | 1:25: error: "include" has no part "pth"; did you mean "path"?
          {"options": {"only": "a"}}                       | 1:14: error: "only" cannot be set in a configuration
          {"target": {}, "é": 1}                           | 1:2: error: unknown key "target"; did you mean "targets"?
          {"minify": true, "targets": {}}                  | 1:2: error: beside "targets", "minify" belongs in "options"
          {"minfy": true}                                  | 1:2: error: unknown option "minfy"; did you mean "minify"?
          {"minify": 1}                                    | 1:12: error: "minify" must be true or false
          {"targets": []}                                  | 1:13: error: "targets" must be an object
          [1]                                              | 1:1: error: a configuration must be an object
          {"options": {},}                                 | 1:15: error:
          """)
  void mistakesAreLocated(String json, String message) {
    Outcome outcome = build(json);

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).startsWith("app/build.json:" + message).contains(json, "^");
  }

  @Test
  void aMissingFileIsNamed() {
    assertThat(project.cjsify("--config", "gone.json").err())
        .isEqualTo("gone.json: error: cannot read the configuration: no such file or folder\n");
  }
}
