package org.cjsify.output;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.cjsify.fs.Disk;
import org.cjsify.source.Rope;
import org.jspecify.annotations.Nullable;

/**
 * A file that a build made, in memory.
 *
 * @param name its path from the output folder, with forward slashes; empty if it has no place of
 *     its own, as with a bundle for standard output or a map that is held inline
 * @param content its bytes
 * @param role what it is for
 * @param source for a copy that is not held in memory, the file that has its bytes
 * @param fingerprint if not empty, it is the same for two files only if their bytes are
 */
public record BuiltFile(
    String name, Rope content, Role role, @Nullable Path source, String fingerprint) {
  public BuiltFile(String name, Rope content, Role role) {
    this(name, content, role, null, "");
  }

  /** One of a site's public files. */
  public static BuiltFile copyOf(String name, Path source) {
    return new BuiltFile(name, new Rope(), Role.PUBLIC, source, "");
  }

  /** Reads its bytes, wherever they are. */
  public InputStream open() throws IOException {
    return source == null
        ? new ByteArrayInputStream(content.toArray())
        : Disk.open(source.toString());
  }

  /** Whether the regular file at {@code path} has its bytes. */
  public boolean isAt(Path path) {
    long length = source == null ? content.length() : Disk.size(source);
    if (!Disk.isFile(path) || Disk.size(path) != length) {
      return false;
    }
    try (Comparison comparison = new Comparison(Disk.open(path.toString()))) {
      writeTo(comparison);
      return comparison.isComplete();
    } catch (IOException e) {
      return false;
    }
  }

  void writeTo(OutputStream out) throws IOException {
    if (source == null) {
      content.writeTo(out);
      return;
    }
    try (InputStream in = open()) {
      in.transferTo(out);
    }
  }

  /** What a file is for. */
  public enum Role {
    SCRIPT("the bundle"),
    STYLESHEET("the stylesheet"),
    SOURCE_MAP("the source map"),
    PAGE("the page"),
    ASSET("the asset"),
    PUBLIC("the public file"),
    MANIFEST("the manifest"),
    REPORT("the report");

    /** What a message calls such a file. */
    public final String description;

    Role(String description) {
      this.description = description;
    }
  }

  /** The content of the first file that has this role, or null if none has. */
  public static @Nullable Rope first(List<BuiltFile> files, Role role) {
    for (BuiltFile file : files) {
      if (file.role == role) {
        return file.content;
      }
    }
    return null;
  }
}
