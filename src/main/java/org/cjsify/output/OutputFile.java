package org.cjsify.output;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributes;
import org.cjsify.fs.RealPaths;
import org.jspecify.annotations.Nullable;

/** One output: staged in a temporary file beside its place, then renamed into it. */
public final class OutputFile {
  private final Path path;
  private final Path real;
  private @Nullable Path staged;

  /** The size of the file that is replaced. Zero on Windows, which cannot replace an open one. */
  private long oldBytes;

  /** An output at an absolute path. If that is a link, the file that it leads to is replaced. */
  public OutputFile(Path path) {
    this.path = path;
    this.real = RealPaths.of(path);
  }

  public Path path() {
    return path;
  }

  /** The file that is replaced. */
  public Path real() {
    return real;
  }

  /** Whether it is a device or the like, which takes any number of outputs. */
  public boolean isDevice() {
    return RealPaths.isDescriptor(real) || (real.startsWith("/dev") && real.getNameCount() == 2);
  }

  /** Does all that can be done without touching the previous output. */
  void stage(BuiltFile content, Scratch scratch) throws OutputException {
    try {
      BasicFileAttributes previous = previous();
      if (previous != null && previous.isDirectory()) {
        throw new OutputException(path, "it is a folder");
      }
      if (RealPaths.isDescriptor(real) || (previous != null && previous.isOther())) {
        return;
      }
      if (previous != null && !Files.isWritable(real)) {
        throw new OutputException(path, "permission denied");
      }
      Path folder = real.resolveSibling("");
      if (previous == null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Path file = scratch.create(folder);
      // Permissions come first, so that a private output is never readable by others.
      if (previous instanceof PosixFileAttributes posix) {
        keepPermissions(file, posix);
        oldBytes = previous.size();
      }
      append(content, file);
      staged = file;
    } catch (IOException e) {
      throw new OutputException(path, e);
    }
  }

  /** Writes to a device or a pipe, which cannot be staged and must not be replaced. */
  void stream(BuiltFile content) throws OutputException {
    try {
      if (staged == null) {
        append(content, real);
      }
    } catch (IOException e) {
      throw new OutputException(path, e);
    }
  }

  void commit(Scratch scratch) throws OutputException {
    Path file = staged;
    try {
      if (file != null) {
        replaceWith(file, scratch);
        scratch.release(file);
      }
    } catch (IOException e) {
      throw new OutputException(path, e);
    }
  }

  /** Most of a rename's time goes to freeing the old file, which waits while that is open. */
  private void replaceWith(Path file, Scratch scratch) throws IOException {
    Closer old = Closer.open(real, oldBytes);
    try {
      Files.move(file, real, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      if (old != null) {
        scratch.free(old);
      }
    }
  }

  private @Nullable BasicFileAttributes previous() throws IOException {
    if (!real.toFile().exists() && !Files.isSymbolicLink(real)) {
      return null;
    }
    try {
      return Files.readAttributes(real, PosixFileAttributes.class);
    } catch (UnsupportedOperationException e) {
      return Files.readAttributes(real, BasicFileAttributes.class);
    }
  }

  private static void keepPermissions(Path file, PosixFileAttributes previous) {
    try {
      Files.setPosixFilePermissions(file, previous.permissions());
    } catch (IOException expected) {
      // Some mounted file systems have no permissions to keep.
    }
  }

  private static void append(BuiltFile content, Path file) throws IOException {
    try (OutputStream out = new FileOutputStream(file.toFile(), true)) {
      content.writeTo(out);
    }
  }
}
