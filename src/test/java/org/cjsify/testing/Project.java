package org.cjsify.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cjsify.Options;
import org.cjsify.cli.Command;
import org.cjsify.cli.Host;

/**
 * Files in a test's temporary folder, and the command line run there in this process.
 *
 * <pre>{@code
 * Project project = new Project(folder).file("main.js", "console.log(6 * 7)");
 * assertThat(project.run("-m", "main.js")).isEqualTo("42");
 * }</pre>
 */
public final class Project {
  /** How a command ended, and what it printed. */
  public record Outcome(int status, String out, String err) {}

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();
  private String input = "";

  public Project(Path folder) {
    try {
      this.folder = Files.createDirectories(folder).toRealPath();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Path folder() {
    return folder;
  }

  public Path path(String name) {
    return folder.resolve(name);
  }

  /** Writes a file, and the folders on the way. */
  public Project file(String name, String text) {
    return file(name, text.getBytes(UTF_8));
  }

  public Project file(String name, byte[] content) {
    try {
      Files.createDirectories(path(name).getParent());
      Files.write(path(name), content);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String read(String name) {
    try {
      return Files.readString(path(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The sorted names of the files below a folder of the project. */
  public List<String> list(String name) {
    Path top = path(name);
    try (Stream<Path> paths = Files.walk(top)) {
      return paths
          .filter(Files::isRegularFile)
          .map(p -> top.relativize(p).toString())
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Sets a variable for later builds, whose environment is otherwise empty. */
  public Project variable(String name, String value) {
    environment.put(name, value);
    return this;
  }

  /** Sets the standard input of later commands. */
  public Project input(String text) {
    input = text;
    return this;
  }

  /** Options that start in this folder. */
  public Options.Builder options() {
    return Options.builder().workingFolder(folder).environment(environment);
  }

  public Outcome cjsify(String... words) {
    return command("cjsify", words);
  }

  public Outcome powerbuild(String... words) {
    return command("powerbuild", words);
  }

  /** The bundle that {@code cjsify} prints. A failed build fails the test. */
  public String bundle(String... words) {
    Outcome outcome = cjsify(words);
    if (outcome.status() != 0) {
      throw new AssertionError("cjsify exited with " + outcome.status() + ":\n" + outcome.err());
    }
    return outcome.out();
  }

  /** Bundles with no disk cache, runs the bundle as a page would, and gives what it printed. */
  public String run(String... words) {
    List<String> all = new ArrayList<>(List.of(words));
    all.add(0, "--disable-disk-cache");
    return NodeJs.inPage(bundle(all.toArray(String[]::new)));
  }

  /** What a command in this folder is given, with these streams for its output. */
  public Host host(String command, OutputStream out, OutputStream err, boolean terminal) {
    ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    return new Host(command, folder, environment, in, out, err, terminal);
  }

  private Outcome command(String name, String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = new Command(host(name, out, err, false)).run(words);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
