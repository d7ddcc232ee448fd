package org.cjsify.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

  private Process start(String javaOption, String... words) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", javaOption));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(words));
    ProcessBuilder builder = new ProcessBuilder(command).directory(project.folder().toFile());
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

    assertThat(errors(process)).contains("CJSIFY_JAVA_OPTS=-Xmx4g").doesNotContain("\tat ");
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
}
