package org.cjsify.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.cjsify.fs.Digest;
import org.cjsify.fs.Disk;
import org.cjsify.fs.DiskWrites;
import org.cjsify.fs.FileKind;
import org.cjsify.fs.PathText;
import org.cjsify.fs.Stamp;

/** What stood at each path that a build read, missed or wrote, kept in a file. */
public final class FileRecord {
  private static final String END = "end";

  private final Path file;

  public FileRecord(Path file) {
    this.file = file;
  }

  /**
   * Records the paths as they are now.
   *
   * @param started when the build began. It may have missed a later change, so none is recorded
   */
  public void save(Collection<Path> inputs, Collection<Path> outputs, long started) {
    StringBuilder text = new StringBuilder();
    for (Path path : Stream.concat(inputs.stream(), outputs.stream()).toList()) {
      text.append(path).append('\0').append(stateOf(path)).append('\0');
    }
    long now = System.currentTimeMillis();
    for (Path input : inputs) {
      long modified = Disk.modified(input);
      if (modified >= started && modified <= now && Disk.isFile(input)) {
        return;
      }
    }
    DiskWrites.prepareFolder(file.resolveSibling(""));
    try (OutputStream out = DiskWrites.overwrite(file)) {
      out.write(text.append(END).toString().getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether there is a whole record, and every path is as it says. */
  public boolean holds() {
    try {
      String[] fields = new String(Disk.read(file), UTF_8).split("\0", -1);
      boolean holds = fields.length % 2 == 1 && fields[fields.length - 1].equals(END);
      for (int i = 0; holds && i + 1 < fields.length; i += 2) {
        holds = stateOf(Path.of(fields[i])).equals(fields[i + 1]);
      }
      return holds;
    } catch (IOException e) {
      return false;
    }
  }

  public void discard() {
    DiskWrites.discard(file);
  }

  private static String stateOf(Path path) {
    String text = PathText.of(path);
    Stamp stamp = Stamp.of(text);
    try {
      if (Disk.isLink(path)) {
        return "link to " + Disk.readLink(path);
      }
      if (stamp.kind() == FileKind.FILE) {
        return Digest.of(Disk.read(path)).toString();
      }
    } catch (IOException e) {
      return stamp.size() + " bytes at " + stamp.modified();
    }
    String[] names = Disk.list(text);
    List<String> sorted = names == null ? List.of() : Stream.of(names).sorted().toList();
    return stamp.kind() + " " + Digest.of(sorted).shortHex();
  }
}
