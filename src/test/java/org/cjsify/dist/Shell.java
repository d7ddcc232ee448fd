package org.cjsify.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs shell scripts in one folder, as a user of the packaged product would. */
final class Shell {
  static final String VERSION = System.getProperty("cjsify.version");
  static final Path TARGET = Path.of("target").toAbsolutePath();

  record Ran(int status, String out, String err) {}

  private final Path folder;
  private final Map<String, String> variables = new HashMap<>();

  Shell(Path folder) {
    this.folder = folder;
    set("JAVA_HOME", System.getProperty("java.home"));
    set("CJSIFY_CACHE_DIR", folder.resolve("user cache"));
  }

  Shell set(String variable, Object value) {
    variables.put(variable, value.toString());
    return this;
  }

  /** Gives scripts a PATH with the basic tools alone: no Node, and no Java. */
  Shell withBasicTools() throws IOException, InterruptedException {
    // Not in the test's folder, where JUnit would warn of each link that leads outside.
    Path tools =
        Files.createTempDirectory(Files.createDirectories(TARGET.resolve("basic-tools")), "");
    set("TOOLS", tools);
    output(
        """
        for tool in awk basename bash cat chmod cp dirname expr grep gzip ln ls mkdir mktemp mv \\
            readlink rm sed seq sh sleep tar touch tr uname xargs; do
          ln -s "$(command -v $tool)" "$TOOLS/$tool"
        done
        # The shell has its own, but xargs runs the program.
        ln -s /bin/echo "$TOOLS/echo"
        """);
    return set("PATH", tools);
  }

  /** Unpacks the archive into the folder {@code name}, and sets {@code $CJSIFY} to its command. */
  Shell install(String name) throws IOException, InterruptedException {
    set("ARCHIVE", TARGET.resolve("cjsify-" + VERSION + ".tar.gz"));
    set("INSTALLED", folder.resolve(name));
    set("CJSIFY", folder.resolve(name).resolve("bin/cjsify"));
    output("mkdir \"$INSTALLED\"; tar -xzf \"$ARCHIVE\" -C \"$INSTALLED\" --strip-components=1");
    return this;
  }

  /** What a script prints. It must succeed, with nothing on standard error. */
  String output(String script) throws IOException, InterruptedException {
    Ran ran = run(script);
    assertThat(ran.status()).as("%s", ran).isZero();
    assertThat(ran.err()).isEmpty();
    return ran.out();
  }

  Ran run(String script) throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".log");
    Path err = Files.createTempFile(folder, "err", ".log");
    ProcessBuilder builder =
        new ProcessBuilder("/bin/sh", "-ec", script)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().putAll(variables);
    Process process = builder.start();
    process.getOutputStream().close();
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new AssertionError("still running: " + script);
    }
    return new Ran(process.exitValue(), text(out), text(err));
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8).stripTrailing();
  }
}
