package org.cjsify.released;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cjsify.testing.Project;

/** What version 0.1.0 offered and wrote. These files are records: never update them. */
final class Released {
  private static final Path FOLDER = Path.of("src/test/resources/org/cjsify/released");

  private Released() {}

  /** The lines of a list, without its comments. */
  static List<String> lines(String name) {
    try (Stream<String> lines = Files.lines(FOLDER.resolve(name))) {
      return lines.filter(line -> !line.isBlank() && !line.startsWith("#")).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A copy of a project, with the configuration that it was built from and the cache it left. */
  static Project project(Path destination) {
    Path stored = FOLDER.resolve("project");
    Project project = new Project(destination);
    try (Stream<Path> paths = Files.walk(stored)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        project.file(stored.relativize(file).toString(), Files.readAllBytes(file));
      }
      return project;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
