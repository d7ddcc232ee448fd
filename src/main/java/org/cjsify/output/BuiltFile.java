package org.cjsify.output;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.cjsify.fs.Disk;
import org.cjsify.source.Rope;
import org.jspecify.annotations.Nullable;

/** A file that a build made, or will make if it is read. Any thread may read it. */
public final class BuiltFile {
  private final String name;
  private final Role role;
  private final String fingerprint;
  private @Nullable Path source;
  private @Nullable Rope content;
  private @Nullable Supplier<Rope> maker;

  public BuiltFile(String name, Rope content, Role role) {
    this(name, content, role, "");
  }

  public BuiltFile(String name, Rope content, Role role, String fingerprint) {
    this(name, role, fingerprint);
    this.content = content;
  }

  private BuiltFile(String name, Role role, String fingerprint) {
    this.name = name;
    this.role = role;
    this.fingerprint = fingerprint;
  }

  /** A file that is most likely on disk already, so that nobody may need its bytes. */
  public static BuiltFile onDemand(
      String name, Supplier<Rope> maker, Role role, String fingerprint) {
    BuiltFile file = new BuiltFile(name, role, fingerprint);
    file.maker = maker;
    return file;
  }

  /** One of a site's public files. */
  public static BuiltFile copyOf(String name, Path source) {
    BuiltFile file = new BuiltFile(name, new Rope(), Role.PUBLIC);
    file.source = source;
    return file;
  }

  /**
   * Its path from the output folder, with forward slashes. Empty if it has no place of its own, as
   * with a bundle for standard output or a map that is held inline.
   */
  public String name() {
    return name;
  }

  public Role role() {
    return role;
  }

  /** If not empty, it is the same for two files only if their bytes are. */
  public String fingerprint() {
    return fingerprint;
  }

  /** For a copy that is not held in memory, the file that has its bytes. */
  public @Nullable Path source() {
    return source;
  }

  public synchronized Rope content() {
    if (content == null) {
      content = Objects.requireNonNull(maker).get();
      maker = null;
    }
    return content;
  }

  /** Reads its bytes, wherever they are. */
  public InputStream open() throws IOException {
    return source == null
        ? new ByteArrayInputStream(content().toArray())
        : Disk.open(source.toString());
  }

  /** Whether the regular file at {@code path} has its bytes. */
  public boolean isAt(Path path) {
    long length = source == null ? content().length() : Disk.size(source);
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
      content().writeTo(out);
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
        return file.content();
      }
    }
    return null;
  }
}
