package org.cjsify.build;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cjsify.fs.Disk;
import org.cjsify.option.DotEnv;
import org.cjsify.source.Source;
import org.jspecify.annotations.Nullable;

/** What a site adds to {@code import.meta.env}, from the environment and the root's files. */
final class EnvFiles {
  /** Other variables may be secrets, and never reach a bundle. */
  private static final String PREFIX = "VITE_";

  /** Present or not, in rising order of precedence. */
  final List<Path> files = new ArrayList<>();

  final Map<String, String> variables;

  /** A file that is there but cannot be read, if there is one. */
  @Nullable Path unreadable;

  private final Path root;
  private final String mode;
  private final Map<String, String> environment;

  EnvFiles(Path root, String mode, Map<String, String> environment) {
    this.root = root;
    this.mode = mode;
    this.environment = environment;
    DotEnv all = new DotEnv(environment);
    for (String name : List.of(".env", ".env.local", ".env." + mode, ".env." + mode + ".local")) {
      read(name, all);
    }
    variables = all.startingWith(PREFIX);
  }

  private void read(String name, DotEnv into) {
    try {
      Path file = root.resolve(name);
      files.add(file);
      if (Disk.isFile(file)) {
        into.read(Source.decode(name, Disk.read(file)).text());
      }
    } catch (IOException e) {
      unreadable = root.resolve(name);
    } catch (InvalidPathException expected) {
      // A mode that no file can be named after has no file.
    }
  }

  /** Whether reading the files now would give another result. */
  boolean haveChanged() {
    EnvFiles now = new EnvFiles(root, mode, environment);
    return !now.variables.equals(variables) || (now.unreadable == null) != (unreadable == null);
  }
}
