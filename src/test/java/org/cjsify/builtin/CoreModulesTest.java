package org.cjsify.builtin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cjsify.Bundler;
import org.cjsify.Options;
import org.cjsify.Result;
import org.cjsify.testing.NodeJs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoreModulesTest {
  private static final String WATCH_GLOBALS =
      """
      {
        // node -e puts its own module back once the scripts have run.
        const before = [...Object.getOwnPropertyNames(self), 'module'], log = console.log;
        console.warn = () => {};
        console.log = (lines) => {
          log(lines);
          log('new globals:', Object.getOwnPropertyNames(self).filter((n) => !before.includes(n)));
        };
      }
      """;

  private static final String ORDER =
      """
      var seen = [];
      var see = (word) => () => seen.push(word);
      Promise.resolve().then(see('promise'));
      setImmediate(() => { seen.push('first'); process.nextTick(see('between')); });
      clearImmediate(setImmediate(see('cleared')));
      setImmediate((word) => setImmediate(() => console.log(seen.join(), word)), 'last');
      setImmediate(see('second'));
      process.nextTick(() => { seen.push('tick'); process.nextTick(see('nested')); });
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachGivesInPagesWhatItGivesUnderNodeAndLeaksNoGlobal(boolean minify) throws Exception {
    copyUses();
    String underNode = NodeJs.node(folder, "--no-deprecation", "main.js");
    assertThat(underNode).hasLineCount(74).endsWith("end");
    String inPage = NodeJs.inPage(WATCH_GLOBALS, bundle("require('./main')", minify));
    assertThat(inPage).endsWith("end\nnew globals: []");
    List<String> wanted = underNode.lines().toList();
    List<String> given = inPage.lines().toList();
    for (int i = 0; i < wanted.size(); i++) {
      assertThat(given.get(i)).isEqualTo(wanted.get(i));
    }
  }

  @Test
  void theyNeedNothingThatOnlyNodeOrOnlyNewBrowsersHave() throws Exception {
    String bundle =
        bundle(
            """
            const { PassThrough, promises } = require('stream');
            const signal = { aborted: false, addEventListener() {}, removeEventListener() {} };
            const sink = new PassThrough().resume();
            promises.pipeline(['a'], sink, { signal })
              .then(() => require('util').promisify(setTimeout)(1, 'woke'))
              .then(console.log);
            """,
            false);
    String bareEngine =
        "const page = {console, setTimeout: (f, ms) => setTimeout(f, ms), clearTimeout};"
            + "require('vm').runInNewContext(require('fs').readFileSync('out.js', 'utf8'), page)";
    Files.writeString(folder.resolve("out.js"), bundle);
    assertThat(NodeJs.node(folder, "-e", bareEngine)).isEqualTo("woke");
  }

  @Test
  void theGlobalsStaySmall() {
    assertThat(bundle("console.log(process.argv)", true).length()).isLessThan(4_000);
    assertThat(bundle("console.log(Buffer.from('a'))", true).length()).isLessThan(31_000);
  }

  @Test
  void ticksAndImmediatesRunInNodesOrder() {
    String bundle = bundle(ORDER, false);
    String wanted = "tick,nested,promise,first,between,second last";
    assertThat(NodeJs.run(ORDER)).isEqualTo(wanted);
    assertThat(NodeJs.inPage(bundle)).as("with timeouts").isEqualTo(wanted);
    assertThat(NodeJs.run(bundle)).as("with a channel, which must close").isEqualTo(wanted);
  }

  @Test
  void throwingCallbacksAreReportedAndCancelNoOther() {
    String bundle =
        bundle(
            """
            for (const queue of [process.nextTick, setImmediate]) {
              queue(() => { throw new Error('reported'); });
              queue(console.log, 'ran');
            }
            """,
            false);
    String reporter = "process.on('uncaughtException', (error) => console.log(error.message));";
    assertThat(NodeJs.run(reporter + bundle)).isEqualTo("reported\nran\nreported\nran");
  }

  @Test
  void processDescribesTheBrowser() {
    String bundle =
        bundle(
            """
            const { title, browser, env, argv, version, versions } = process;
            console.log(JSON.stringify([title, browser, env, argv, version, versions]));
            process.chdir('/a/b');
            process.chdir('../c/.');
            console.log(process.cwd(), require('path').resolve('d'));
            """,
            false);
    assertThat(NodeJs.inPage(bundle))
        .isEqualTo("[\"browser\",true,{\"NODE_ENV\":\"development\"},[],\"\",{}]\n/a/c /a/c/d");
  }

  private String bundle(String program, boolean minify) {
    Options options =
        Options.builder()
            .workingFolder(folder)
            .environment(Map.of("SECRET", "of the build"))
            .standardInput(program.getBytes(UTF_8))
            .entry("-")
            .minify(minify)
            .disableDiskCache(true)
            .build();
    try (Bundler bundler = new Bundler(options)) {
      Result result = bundler.bundle();
      assertThat(result.diagnostics()).isEmpty();
      return result.code();
    }
  }

  private void copyUses() throws Exception {
    Path uses = Path.of(CoreModulesTest.class.getResource("like-node").toURI());
    try (Stream<Path> files = Files.list(uses)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    Files.writeString(folder.resolve("keys.json"), NodeJs.node(folder, "make-keys.js"));
  }
}
