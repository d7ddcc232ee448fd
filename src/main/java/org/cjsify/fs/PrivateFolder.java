package org.cjsify.fs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A temporary folder that only this user can enter, for a program that must be on disk to run. */
public final class PrivateFolder {
  private final Path path;

  /** All that was made, each folder before what it holds. */
  private final List<Path> made = new ArrayList<>();

  private PrivateFolder(Path path) {
    this.path = path;
    note(path);
  }

  public static PrivateFolder create(String prefix) throws IOException {
    return new PrivateFolder(Files.createTempDirectory(prefix));
  }

  public Path path() {
    return path;
  }

  /** Writes a file at a path below the folder. */
  public void addExecutable(String name, byte[] content) throws IOException {
    Path place = path;
    for (Path part : Path.of(name)) {
      Files.createDirectories(place);
      place = place.resolve(part);
      note(place);
    }
    Files.write(place, content);
    if (!place.toFile().setExecutable(true)) {
      throw new IOException("cannot make " + place + " executable");
    }
  }

  /** A watch is ended by a signal, which leaves no time for {@link #delete}. */
  private void note(Path place) {
    if (!made.contains(place)) {
      made.add(place);
      place.toFile().deleteOnExit();
    }
  }

  public void delete() {
    for (int i = made.size() - 1; i >= 0; i--) {
      DiskWrites.discard(made.get(i));
    }
  }
}
