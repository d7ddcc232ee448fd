package org.cjsify.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.cjsify.Bundler;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.cjsify.testing.Project.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandTest {
  private Project project;

  @BeforeEach
  void create(@TempDir Path folder) {
    project =
        new Project(folder)
            .file("main.js", "console.log(require('./lib'))")
            .file("lib.js", "module.exports = 'é'");
  }

  @Test
  void verboseNamesWhatWasCompiledAndKeepsOffStandardOutput() {
    Outcome cold = project.cjsify("-v", "main.js");
    Outcome warm = project.cjsify("-v", "main.js");

    assertThat(NodeJs.inPage(cold.out())).isEqualTo("é");
    assertThat(warm.out()).isEqualTo(cold.out());
    assertThat(cold.err())
        .matches("built main.js\nbuilt lib.js\ndone: 2 files, 2 compiled, \\d+ ms\n");
    assertThat(warm.err()).matches("done: 2 files, 0 compiled, \\d+ ms\n");
  }

  @Test
  void answersQuestionsOnStandardOutput() {
    assertThat(project.powerbuild("--help").out())
        .startsWith("Usage: powerbuild")
        .contains("--alias");
    assertThat(project.cjsify("a.js", "--version"))
        .isEqualTo(new Outcome(0, Bundler.version() + "\n", ""));
    assertThat(project.cjsify("--completion").out()).contains("complete -F", "--out-dir");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --outptu a main.js            | unknown option '--outptu'; did you mean --output?
          --inline main.js              | unknown option '--inline'; did you mean --inline-source
          main.js -o                    | missing required parameter for option '--output'
          -h                            | missing required parameter for option '--handler'
          -x a;b main.js                | --export must be a name to assign to
          --global-alias f() main.js    | --global-alias must be a name to assign to
          -a fs main.js                 | --alias must have the form FROM:TO, not 'fs'
          -h .x: main.js                | --handler must have the form EXT:MODULE
          --define A=f() main.js        | --define cannot take A=f()
          --include a.js,alais=b main.js| --include has no part "alais"; did you mean "alias"?
          --target es3 main.js          | --target must be es5 or esnext
          --format cjs main.js          | --format must be esm or umd, not 'cjs'
          --format esm -x L main.js     | --format esm makes no global and no AMD module, so it cannot be used with --export
          --format=ESM --amd-id a main.js | --format esm makes no global and no AMD module, so it cannot be used with --amd-id
          --format esm --global-alias L main.js | --format esm makes no global and no AMD module, so it cannot be used with --global-alias
          --format esm --target es5 main.js | --format esm cannot be used with --target es5
          --analyze a.txt main.js       | --analyze must name a file that ends in .html or .json
          --output= main.js             | --output must not be empty
          -o dist/ main.js              | --output must name a file, not the folder 'dist/'
          -w main.js                    | --watch needs --output
          -wo a.js --deps main.js       | --watch cannot be used with --deps
          --map main.js                 | --map needs --output
          --deps --why a main.js        | --deps and --why cannot be used together
          --out-dir a -o b main.js      | --out-dir makes no bundle
          --out-dir a -s b main.js      | --out-dir writes a map for each file
          --out-dir a -                 | --out-dir names each output after its file
          --only a main.js              | --only picks a target of a configuration
          -m                            | no entry is given
          """)
  void wrongCallsExitWithTwoAndTouchNothing(String line, String message) {
    Outcome outcome = project.cjsify(line.split(" "));

    assertThat(outcome.err()).startsWith("error: " + message).endsWith("See 'cjsify --help'.\n");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(project.list(".")).containsExactly("lib.js", "main.js");
  }

  @Test
  void messagesNameFilesFromTheCurrentFolder() {
    project
        .file("src/a.js", "require('b'); require('../lib')")
        .file("src/b.js", "\nlet x = ;")
        .file("lib.js", "(");

    Outcome outcome = project.cjsify("-r", "src", "src/a.js");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err())
        .startsWith("src/b.js:2:9: error: ")
        .contains("let x = ;\n        ^\nlib.js:1:");
  }

  @Test
  void coloursOnlyATerminalThatDoesNotDecline() {
    project.file("main.js", "(");

    assertThat(project.cjsify("main.js").err()).doesNotContain("\033");
    assertThat(onTerminal("main.js")).contains("\033[1;31merror:");
    project.variable("NO_COLOR", "1");
    assertThat(onTerminal("main.js")).contains("error:").doesNotContain("\033");
  }

  private String onTerminal(String... words) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    new Command(project.host("cjsify", OutputStream.nullOutputStream(), err, true)).run(words);
    return err.toString(UTF_8);
  }

  @Test
  void nodeEnvComesFromADefineThenTheEnvironmentThenTheMode() {
    project.file("main.js", "console.log(process.env.NODE_ENV, process.env.SECRET)");
    String plain = project.bundle("main.js");
    String minified = project.bundle("-m", "main.js");
    project.variable("NODE_ENV", "a\"b").variable("SECRET", "s");
    String given = project.bundle("main.js");
    String defined = project.bundle("--define", "process.env.NODE_ENV='d'", "main.js");

    assertThat(NodeJs.inPage(plain, minified, given, defined))
        .isEqualTo("development undefined\nproduction undefined\na\"b undefined\nd undefined");
    assertThat(project.bundle("--no-node", "main.js")).contains("process.env.NODE_ENV");
  }

  @Test
  void nodePathIsSearched() {
    project
        .file("main.js", "console.log(require('far'))")
        .file("shared/far.js", "module.exports = 1");

    assertThat(project.variable("NODE_PATH", "shared").run("main.js")).isEqualTo("1");
  }

  @Test
  void listsDependenciesAndChainsWithoutWriting() {
    project
        .file("a.js", "require('./b'); require('./main'); require('node:path'); Buffer")
        .file("b.js", "require('./c')")
        .file("c.js", "require('./lib'); require('path'); require('pkg')")
        .file("node_modules/pkg/index.js", "");

    assertThat(project.bundle("--deps", "-o", "out.js", "a.js", "c.js").lines())
        .startsWith("a.js", "c.js")
        .containsExactlyInAnyOrder(
            "a.js", "b.js", "c.js", "main.js", "lib.js", "node:path", "node_modules/pkg/index.js");
    assertThat(project.bundle("--why", "./lib.js", "a.js")).isEqualTo("a.js\nmain.js\nlib.js\n");
    assertThat(project.bundle("--why", "pkg", "b.js"))
        .isEqualTo("b.js\nc.js\nnode_modules/pkg/index.js\n");
    assertThat(project.bundle("--why", "node:path", "b.js")).isEqualTo("b.js\nc.js\nnode:path\n");
    assertThat(project.cjsify("--why", "a.js", "main.js"))
        .isEqualTo(new Outcome(1, "", "a.js: error: not in the bundle\n"));
    assertThat(project.list("."))
        .noneMatch(name -> name.contains("out.js") || name.contains("cache"));
  }

  @Test
  void amdNamesTheModuleAfterItsExport() {
    String loader =
        "function define(id) { console.log(typeof id === 'string' && id) } define.amd = {}";

    assertThat(NodeJs.inPage(loader, project.bundle("--amd", "-x", "Lib", "lib.js")))
        .isEqualTo("Lib");
    assertThat(NodeJs.inPage(loader, project.bundle("--amd", "-xLib", "--amd-id=a", "lib.js")))
        .isEqualTo("a");
  }
}
