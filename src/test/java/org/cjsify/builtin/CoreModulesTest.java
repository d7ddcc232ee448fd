package org.cjsify.builtin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import org.cjsify.Bundler;
import org.cjsify.Options;
import org.cjsify.Result;
import org.cjsify.testing.NodeJs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoreModulesTest {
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
  void eachGivesInPagesWhatItGivesUnderNode(boolean minify) throws IOException {
    String program = likeNode();
    String underNode = NodeJs.run("process.noDeprecation = true;" + program);
    assertThat(underNode.lines()).hasSize(20);
    assertThat(NodeJs.inPage(bundle(program, minify))).isEqualTo(underNode);
  }

  @Test
  void noneLeaksGlobals() throws IOException {
    String printed =
        NodeJs.inPage(
            "var before; before = Object.getOwnPropertyNames(self); console.log = () => {};",
            bundle(likeNode(), false),
            "console.info(Object.getOwnPropertyNames(self).filter((n) => !before.includes(n)))");
    assertThat(printed).isEqualTo("[]");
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

  private static String likeNode() throws IOException {
    try (InputStream in = CoreModulesTest.class.getResourceAsStream("like-node.js")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
