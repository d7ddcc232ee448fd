package org.cjsify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cjsify.testing.Project;
import org.cjsify.testing.Project.Outcome;
import org.cjsify.testing.Watched;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GlobRequestsTest {
  private Project project;

  @BeforeEach
  void create(@TempDir Path folder) {
    project = new Project(folder);
  }

  private void assertPrints(String expected, String... words) {
    for (String level : List.of("--no-minify", "-m")) {
      List<String> call = new ArrayList<>(List.of(words));
      call.add(level);
      assertThat(project.run(call.toArray(String[]::new))).as(level).isEqualTo(expected);
    }
  }

  @Test
  void aComputedRequireBundlesWhatItsPatternMatches() {
    project.file("l/en.json", "1").file("l/[id] {a,b}.json", "2").file("l/deep/x.json", "\"DROP\"");
    project
        .file("l/other.js", "'DROP'")
        .file("l/(a)|%.x.txt", "text")
        .file("fixed.js", "exports.n = 3");
    project.file(
        "main.js",
        """
        const load = (name) => require(`./l/${name}.json`);
        const either = (name) => (require)(name ? ('./l/' + name + '.json') : './fixed');
        console.log(load('en'), load('[id] {a,b}'), either('en'), either().n);
        console.log(require(`./l/(a)|%.${'x'.trim()}.txt?raw`), module.require(`./l/${'en'.trim()}.json`));
        console.log(require.resolve(`./l/${'en'.trim()}.json`) === require.resolve('./l/en.json'));
        try { load('deep/x') } catch (error) { console.log(error.code) }
        if (process.env.NODE_ENV === 'never') require(`./l/${load}.js`);
        """);
    assertPrints("1 2 1 3\ntext 1\ntrue\nMODULE_NOT_FOUND", "main.js");
    Outcome outcome = project.cjsify("main.js");
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out()).doesNotContain("DROP");
    assertThat(project.cjsify("--why", "l/en.json", "main.js").out())
        .isEqualTo("main.js\nl/en.json\n");
  }

  @Test
  void whatNoPatternMatchesIsStillFoundAmongAdditionalDependencies() {
    project
        .file("l/deep/x.json", "7")
        .file("main.js", "const n = 'deep/x'; console.log(require(`./l/${n}.json`))");
    assertPrints("7", "--additional-dependency", "l/**", "main.js");
  }

  @Test
  void aComputedRequireIsNodesOwnWithoutEmulation() {
    project.file("l/a.json", "\"DROP\"").file("main.js", "require(`./l/${process.argv[2]}.json`)");
    assertThat(project.cjsify("--no-node", "main.js").out())
        .contains("argv")
        .doesNotContain("DROP");
  }

  @Test
  void aComputedImportRunsOnlyWhatIsAskedFor() {
    project.file("p/a/i.mjs", "export default 'a'").file("p/b/i.mjs", "console.log('never')");
    project.file("p/c.cjs", "exports.__esModule = true; exports.default = 1");
    project.file(
        "main.mjs",
        """
        const page = (name) => import('./p/' + name + '/i.mjs');
        page('a').then((m) => console.log(m.default)).then(() => page('z')).catch(() => console.log('no'))
          .then(() => import(`./p/${'c'.trim()}.cjs`)).then((m) => console.log(m.default.default));
        """);
    assertPrints("a\nno\n1", "main.mjs");
  }

  @Test
  void aPatternNeverMatchesTheBuildsOwnOutput() {
    project.file("main.js", "exports.load = (name) => require(`./${name}.js`)");
    project.cjsify("-o", "out.js", "main.js");
    String first = project.read("out.js");
    assertThat(project.cjsify("-o", "out.js", "main.js").err()).isEmpty();
    assertThat(project.read("out.js")).isEqualTo(first);
  }

  @Test
  void importMetaGlobGivesKeysAndValuesAsViteDoes() {
    project.file("src/u/b.js", "export const n = 2").file("src/u/x/a.js", "export const n = 1");
    project
        .file("src/u/b.test.js", "throw 1")
        .file("notes/a.md", "A")
        .file("src/u/.hidden.js", "(");
    project.file(
        "src/main.js",
        """
        const show = (value) => console.log(JSON.stringify(value))
        show(import.meta.glob(['./u/**/*.js', '!**/*.test.js'], { eager: true, import: 'n' }))
        show(import.meta.glob('/notes/*.md', { eager: true, query: '?raw', import: 'default' }))
        show(import.meta.glob(['../notes/[a-c].(md|txt)'], { eager: true, as: 'raw' }))
        show(import.meta.glob('./u/!(*.test).js', { eager: true }))
        show(import.meta.glob('./*.js'))
        import.meta.glob('./u/x/*.js')['./u/x/a.js']().then(show)
          .then(import.meta.glob('./u/b.js', { import: 'n' })['./u/b.js']).then(show)
        """);
    assertPrints(
        """
        {"./u/b.js":2,"./u/x/a.js":1}
        {"/notes/a.md":"A"}
        {"../notes/a.md":"A"}
        {"./u/b.js":{"n":2}}
        {}
        {"n":1}
        2""",
        "src/main.js");
  }

  @Test
  void aGlobThatCannotBeReadIsALocatedError() {
    for (String call :
        List.of(
            "()",
            "(name)",
            "('a/*')",
            "('./*', { eagre: true })",
            "('./*', { eager })",
            "('./*', { ...all })")) {
      project.file("main.js", "\nimport.meta.glob" + call);
      assertThat(project.cjsify("main.js").err())
          .startsWith("main.js:2:")
          .contains("error: import.meta.glob ");
    }
  }

  @Test
  void aMissingExportIsReportedAtTheGlob() {
    project.file("p/a.js", "export const a = 1");
    project.file("main.js", "\nimport.meta.glob('./p/*.js', { eager: true, import: 'b' })");
    assertThat(project.cjsify("main.js").err())
        .startsWith("main.js:2:1: error: './p/a.js' has no export named 'b'");
  }

  @Test
  void aWatchAndTheCacheFollowTheListing() throws IOException {
    project.file("main.js", "console.log(import.meta.glob('./p/**/*.js', { eager: true }))");
    try (Watched watched =
        new Watched(project.options().entry("main.js").output(Path.of("out.js")))) {
      watched.awaitCode("console.log");
      project.file("p/a.js", "export default 'FIRST'");
      watched.awaitCode("FIRST");
      project.file("p/new/b.js", "export default 'SECOND'");
      watched.awaitCode("SECOND");
      Files.delete(project.path("p/a.js"));
      watched.await(result -> result.succeeded() && !result.code().contains("FIRST"));
    }
    project.file("p/c.js", "export default 'THIRD'");
    assertThat(project.bundle("main.js")).contains("SECOND", "THIRD");
  }

  @Test
  void aPatternMayStartWithAnAliasOrAPathOfTheConfiguration() {
    project
        .file("tsconfig.json", "{\"compilerOptions\": {\"paths\": {\"~/*\": [\"./src/*\"]}}}")
        .file("src/pages/a.js", "export default 1;")
        .file("src/pages/b.js", "export default 2;")
        .file(
            "src/main.js",
            """
                const some = import.meta.glob(['@/pages/*.js', '!@/pages/a.js'], { eager: true, import: 'default' });
                console.log(JSON.stringify(some), Object.keys(import.meta.glob('~/pages/*')).join());
                """);
    assertThat(project.run("-a", "@:./src", "src/main.js"))
        .isEqualTo("{\"/src/pages/b.js\":2} /src/pages/a.js,/src/pages/b.js");
    assertThat(project.cjsify("src/main.js").err())
        .startsWith("src/main.js:1:14: error: import.meta.glob needs a pattern that starts with");
  }

  @Test
  void typeScriptsComputedRequestForJavaScriptFindsItsSource() {
    project
        .file("l/a.ts", "export const word: string = 'source';")
        .file("l/b.ts", "export const word = 'hidden';")
        .file("l/b.js", "export const word = 'script';")
        .file("l/c.d.ts", "export const word: string;")
        .file(
            "main.ts",
            "console.log(['a', 'b'].map((name) => require(`./l/${name}.js`).word).join());");
    assertThat(project.run("main.ts")).isEqualTo("source,script");
  }

  @Test
  void aComputedImportThatIsMarkedAsMeantGetsNoWarning(@TempDir Path other) {
    Project marked =
        new Project(other)
            .file(
                "a.js",
                "import(/* @vite-ignore */ a);\nimport(/* webpackIgnore: true */ b);\nimport(c);");
    assertThat(marked.cjsify("a.js").err()).containsOnlyOnce("warning").startsWith("a.js:3:8:");
  }
}
