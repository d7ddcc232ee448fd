package org.cjsify.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.Map;
import org.cjsify.cache.Cache;
import org.cjsify.fs.FileKind;
import org.cjsify.fs.Stamp;
import org.cjsify.source.Rope;
import org.jspecify.annotations.Nullable;

/** The cache's list of the files that a target left on disk. */
final class OutputList {
  private static final String SEPARATOR = "\0";

  /**
   * A file as a build left it.
   *
   * @param state its size and time, which a copy of the folder may keep; empty for no regular file
   * @param proof a label and the rest of its stamp, which spare reading it; or empty
   */
  record Left(String state, String proof) {
    /** An empty {@code label} gives no proof. */
    static Left of(Stamp stamp, String label) {
      if (stamp.kind() != FileKind.FILE) {
        return new Left("", "");
      }
      // Where times are coarse, a change straight after the build might not show.
      boolean provable = !label.isEmpty() && stamp.hasFineChangeTime();
      return new Left(
          stamp.size() + " " + stamp.modified(),
          provable ? label + " " + stamp.changed() + " " + stamp.inode() : "");
    }

    String label() {
      return proof.substring(0, Math.max(proof.indexOf(' '), 0));
    }

    boolean isSameAs(@Nullable Left other) {
      return other != null && state.equals(other.state) && proof.equals(other.proof);
    }

    /** Whether the file is certain to be as it was then. */
    boolean isProvedBy(@Nullable Left earlier) {
      return !proof.isEmpty() && isSameAs(earlier);
    }
  }

  private final Cache cache;
  private final String slot;
  private final Rope inputs;

  /** A list that was saved with other {@code inputs} reads as empty. */
  OutputList(Cache cache, String slot, String inputs) {
    this.cache = cache;
    this.slot = slot;
    this.inputs = new Rope().add(inputs);
  }

  /** By their names, in the order in which they were saved. */
  Map<String, Left> read() {
    byte[] saved = cache.blob(slot, inputs);
    String[] words = saved == null ? new String[0] : new String(saved, UTF_8).split(SEPARATOR, -1);
    Map<String, Left> files = new LinkedHashMap<>();
    for (int i = 0; i + 2 < words.length; i += 3) {
      files.put(words[i], new Left(words[i + 1], words[i + 2]));
    }
    return files;
  }

  void save(Map<String, Left> files) {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, Left> file : files.entrySet()) {
      text.append(file.getKey()).append(SEPARATOR).append(file.getValue().state).append(SEPARATOR);
      text.append(file.getValue().proof).append(SEPARATOR);
    }
    cache.putBlob(slot, inputs, text.toString().getBytes(UTF_8));
  }
}
