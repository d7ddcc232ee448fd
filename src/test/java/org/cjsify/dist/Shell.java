package org.cjsify.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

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

  /** Gives scripts a PATH with every program of this machine's but the named ones. */
  Shell without(String... programs) throws IOException {
    Path tools = Files.createTempDirectory(folder, "tools");
    for (String entry : System.getenv("PATH").split(File.pathSeparator)) {
      if (Files.isDirectory(Path.of(entry))) {
        linkAll(Path.of(entry).toAbsolutePath(), tools, Set.of(programs));
      }
    }
    return set("PATH", tools);
  }

  Shell withoutNode() throws IOException, InterruptedException {
    without("node", "nodejs", "npm", "npx");
    assertThat(run("command -v node").status()).isNotZero();
    return this;
  }

  private static void linkAll(Path from, Path to, Set<String> except) throws IOException {
    try (Stream<Path> programs = Files.list(from)) {
      for (Path program : programs.toList()) {
        Path link = to.resolve(program.getFileName());
        if (!except.contains(program.getFileName().toString())
            && !Files.exists(link, LinkOption.NOFOLLOW_LINKS)) {
          Files.createSymbolicLink(link, program);
        }
      }
    }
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
