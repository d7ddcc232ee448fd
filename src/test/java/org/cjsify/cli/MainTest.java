package org.cjsify.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.cjsify.testing.NodeJs;
import org.cjsify.testing.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show. */
@Timeout(120)
class MainTest {
  private Project project;

  @BeforeEach
  void create(@TempDir Path folder) {
    project = new Project(folder);
  }

  private static List<String> command(String javaOption, String... words) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", javaOption));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(words));
    return command;
  }

  private Process start(String javaOption, String... words) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command(javaOption, words)).directory(project.folder().toFile());
    builder.environment().put("LC_ALL", "C");
    return builder.start();
  }

  private static String errors(Process process) throws IOException {
    return new String(process.getErrorStream().readAllBytes(), UTF_8);
  }

  @Test
  void messagesAreUtf8InAnyLocale() throws Exception {
    project.file("main.js", "'日本' + ;");

    Process process = start("-Xmx256m", "main.js");

    assertThat(errors(process)).contains("main.js:1:8: error:", "'日本' + ;");
    assertThat(process.waitFor()).isEqualTo(1);
  }

  @Test
  void runningOutOfMemorySaysHowToGiveMore() throws Exception {
    project.file("main.js", "x = [" + "a+b,".repeat(3_000_000) + "]");

    Process process = start("-Xmx32m", "-o", "out.js", "main.js");

    assertThat(errors(process)).contains("CJSIFY_JAVA_OPTS=-Xmx2g").doesNotContain("\tat ");
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(project.path("out.js")).doesNotExist();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalEndsAWatchWithItsCacheSaved() throws Exception {
    project.file("main.js", "exports.a = 1");

    Process process = start("-Xmx256m", "-wo", "out.js", "main.js");
    try (BufferedReader errors = process.errorReader(UTF_8)) {
      assertThat(errors.readLine()).matches("BUNDLE COMPLETE out.js in \\d+ ms");
    } finally {
      process.destroy();
    }
    process.waitFor();

    assertThat(project.cjsify("-vo", "out.js", "main.js").err()).contains("0 compiled");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void waitsForPipesThatItsParentHasMadeNonBlocking() throws Exception {
    // Node makes a pipe non-blocking by touching it, which its child then shares.
    project.file(
        "parent.js",
        """
        const [java, ...words] = process.argv.slice(2);
        require('child_process').spawn(java, words, { stdio: 'inherit' }).on('exit', process.exit);
        void [process.stdin, process.stdout, process.stderr];
        """);
    List<String> command = new ArrayList<>(List.of("node", "parent.js"));
    command.addAll(command("-Xmx256m", "-"));
    Process process = new ProcessBuilder(command).directory(project.folder().toFile()).start();
    try (OutputStream input = process.getOutputStream()) {
      // More than a pipe holds, so the reader has started by the time that this returns.
      input.write(("var text = '" + "z".repeat(300_000) + "';\n").getBytes(UTF_8));
      input.flush();
      Thread.sleep(200);
      input.write(
          ("console.log(text.length);\n" + "if (!text) require(text);\n".repeat(2000))
              .getBytes(UTF_8));
    }
    FutureTask<String> warnings = new FutureTask<>(() -> slowly(process.getErrorStream()));
    new Thread(warnings).start();

    assertThat(NodeJs.inPage(slowly(process.getInputStream()))).isEqualTo("300000");
    assertThat(warnings.get().lines().filter(line -> line.contains("warning"))).hasSize(2000);
    assertThat(process.waitFor()).isZero();
  }

  /** Reads it all, but lets the pipe fill after the first byte. */
  private static String slowly(InputStream stream) throws IOException, InterruptedException {
    String first = new String(stream.readNBytes(1), UTF_8);
    Thread.sleep(200);
    return first + new String(stream.readAllBytes(), UTF_8);
  }
}
