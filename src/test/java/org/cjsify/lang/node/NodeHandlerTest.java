package org.cjsify.lang.node;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.cjsify.handler.Input;
import org.cjsify.handler.Output;
import org.cjsify.sourcemap.OffsetMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NodeHandlerTest {
  @TempDir static Path folder;
  private static NodeHost host;

  @BeforeAll
  static void makeHost() {
    host = new NodeHost("node", folder);
  }

  @AfterAll
  static void stopHost() {
    host.stop();
  }

  private static void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private static NodeHandler handler(NodeHost in, String ending, String text) throws IOException {
    Path file = Files.writeString(Files.createTempFile(folder, "h", ending), text);
    return new NodeHandler("./" + file.getFileName(), in);
  }

  private static Output compile(String function, String source) throws IOException {
    return handler(host, ".js", "module.exports = " + function).compile(Input.of("d/a.x", source));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        ".js| module.exports = (s, f) => s + f",
        ".js| module.exports = {glue: '', compile(s, f) { return {code: s + this.glue + f}; }}",
        ".js| exports.default = (s, f) => Buffer.from(s + f)",
        ".js| module.exports = (s, f) => new Promise((done) => setTimeout(done, 5, s + f))",
        ".mjs| await 0; export default async (s, f) => s + f",
        ".mjs| export const compile = (s, f) => s + f",
      })
  void takesEachShapeOfModule(String ending, String text) throws IOException {
    assertThat(handler(host, ending, text).compile(Input.of("d/é.x", "😀\r\n")).code())
        .isEqualTo("😀\nd/é.x");
  }

  @Test
  void loadsAPackageThatCanOnlyBeImported() throws IOException {
    write("node_modules/esm/package.json", "{\"exports\": {\"import\": \"./h.mjs\"}}");
    write("node_modules/esm/h.mjs", "export default () => 'esm';");
    assertThat(new NodeHandler("esm", host).compile(Input.of("a.x", "")).code()).isEqualTo("esm");
  }

  @Test
  void takesAMapAsTextOrAsAnObject() throws IOException {
    assertThat(compile("() => ({code: '', map: '{}'})", "").map()).isEqualTo("{}");
    assertThat(compile("() => ({code: '', map: {version: 3}})", "").map())
        .isEqualTo("{\"version\":3}");
    assertThat(compile("() => ({code: '', map: null})", "").map()).isNull();
  }

  @Test
  void printsATreeWithLiteralsThatJsonLacks() throws IOException {
    Output output =
        compile(
            """
            () => {
              const tree = {type: 'ArrayExpression'};
              tree.elements = [/a/g, 5n, -0, Infinity].map((value) => ({type: 'Literal', value}));
              tree.elements.push({type: 'Identifier', name: 'x', parent: tree,
                loc: {start: {line: 2, column: 1}, end: {line: 2, column: 2}}});
              return tree;
            }""",
            "é\n x");
    assertThat(output.code()).matches("\\[/a/g, 5n, -0, (Infinity|1 ?/ ?0|\\de\\d+), x];\n");
    OffsetMap map = Objects.requireNonNull(output.offsets());
    assertThat(map.original(map.size() - 1)).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "() => { throw new Error('no luck'); }| no luck",
        "() => Promise.reject('plain')| plain",
        "() => new Promise(() => setTimeout(() => { throw new Error('late'); }))| late",
        "() => new Promise(() => {})| its promise never settles",
        "() => process.exit(3)| it called process.exit(3)",
        "process.exit()| it called process.exit()",
        "() => {}| but returned undefined",
        "() => ({type: 'Program', body: [{type: 'Odd'}]})| expected a statement, but found Odd",
        "12| it exports neither a function",
        "require('absent')| Cannot find module 'absent'",
        ")| .js:1)",
      })
  void aFailureNamesFileAndHandlerAndSparesOtherFiles(String function, String reason)
      throws IOException {
    assertThatThrownBy(() -> compile(function, ""))
        .hasMessageStartingWith("d/a.x: error: handler './h")
        .hasMessageContaining(reason);
    assertThat(compile("() => 'fine'", "").code()).isEqualTo("fine");
  }

  @Test
  void suggestsTheDotForALocalFile() throws IOException {
    write("local.js", "");
    assertThatThrownBy(() -> new NodeHandler("local.js", host).compile(Input.of("a.x", "")))
        .hasMessageContainingAll("no such built-in handler or Node module", "'./local.js'");
  }

  @Test
  void saysWhenNodeIsMissingOrDies() throws IOException {
    NodeHandler missing = new NodeHandler("h", new NodeHost("no-such-node", folder));
    assertThatThrownBy(() -> missing.compile(Input.of("a.x", "")))
        .hasMessageStartingWith("a.x: error: handler 'h' failed: it needs Node");
    NodeHost own = new NodeHost("node", folder);
    NodeHandler dying = handler(own, ".js", "process.kill(process.pid, 'SIGKILL');");
    assertThatThrownBy(() -> dying.compile(Input.of("a.x", "")))
        .hasMessageContaining("the Node process ended with status");
    own.stop();
  }

  @Test
  void printingCannotReachTheResult() throws IOException {
    String large = "0123456789".repeat(50_000);
    String noisy = "(s) => { require('fs').writeSync(1, '\\0\\0{'); console.log('}'); return s; }";
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream before = System.err;
    System.setErr(new PrintStream(printed, true, UTF_8));
    try {
      assertThat(compile(noisy, large).code()).isEqualTo(large);
    } finally {
      System.setErr(before);
    }
    assertThat(printed.toString(UTF_8)).isEqualTo("\0\0{}\n");
  }

  @Test
  void oneProcessServesFilesAtOnceAndEndsWithTheBuild() throws Exception {
    NodeHost own = new NodeHost("node", folder);
    NodeHandler meeting =
        handler(
            own,
            ".js",
            """
            const waiting = [];
            setInterval(() => {}, 1000);
            module.exports = () => new Promise((done) => {
              if (waiting.push(done) === 2) waiting.forEach((each) => each(`${process.pid}`));
            });""");
    ExecutorService pool = Executors.newFixedThreadPool(2);
    List<CompletableFuture<Output>> outputs =
        List.of("a.x", "b.x").stream()
            .map(
                name ->
                    CompletableFuture.supplyAsync(() -> meeting.compile(Input.of(name, "")), pool))
            .toList();
    String pid = outputs.get(0).get().code();
    assertThat(outputs.get(1).get().code()).isEqualTo(pid);
    pool.shutdown();
    own.stop();
    assertThat(ProcessHandle.of(Long.parseLong(pid))).isEmpty();
  }
}
