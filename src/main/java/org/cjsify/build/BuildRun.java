package org.cjsify.build;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.cjsify.cache.Cache;
import org.cjsify.output.OutputException;
import org.cjsify.output.Scratch;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Rope;
import org.cjsify.task.Services;
import org.cjsify.task.Task;
import org.jspecify.annotations.Nullable;

/** What the targets share while each is built once. Closing it waits for the caches' saving. */
public final class BuildRun implements AutoCloseable {
  /** What becomes of a build. */
  public enum Mode {
    IN_MEMORY(false, false),
    WRITE(true, false),
    WATCH(true, true),
    /** For a listener that serves the results' files itself. */
    WATCH_IN_MEMORY(false, true);

    /** Whether the built files are written to disk. */
    final boolean writes;

    /** Whether all that is read is noted, and the cache saved later, at a quiet moment. */
    final boolean watches;

    Mode(boolean writes, boolean watches) {
      this.writes = writes;
      this.watches = watches;
    }
  }

  final Mode mode;

  /** Where a listing goes, and a bundle that has no file. */
  final @Nullable OutputStream out;

  /** All that has changed since the last run, or null if that is not known. */
  final @Nullable Set<Path> changed;

  /** Hears what a slow stage is doing, and the empty text when it ends. */
  final @Nullable Consumer<String> progress;

  final Services services;

  boolean atLastTarget;

  private final Map<Path, String> claims = new ConcurrentHashMap<>();
  private final Set<Cache> unsaved = new HashSet<>();
  private @Nullable Saving saving;
  private @Nullable Scratch scratch;

  BuildRun(
      Mode mode,
      @Nullable OutputStream out,
      @Nullable Set<Path> changed,
      @Nullable Consumer<String> progress,
      Services services) {
    this.services = services;
    this.mode = mode;
    this.out = out;
    this.changed = changed;
    this.progress = progress;
  }

  Scratch scratch() {
    if (scratch == null) {
      scratch = new Scratch();
    }
    return scratch;
  }

  /** Reserves a real path for what {@code owner} describes, or tells what has it already. */
  @Nullable String claim(Path file, String owner) {
    return claims.putIfAbsent(file, owner);
  }

  boolean isClaimed(Path file) {
    return claims.containsKey(file);
  }

  /** Writes to {@link #out}, if there is one. */
  void print(Rope text, List<Diagnostic> errors) {
    try {
      if (out != null) {
        text.writeTo(out);
        out.flush();
      }
    } catch (IOException e) {
      String problem = "cannot write to standard output: " + OutputException.reason(e);
      errors.add(Diagnostic.error(null, problem));
    }
  }

  /**
   * Saves a cache. The last target does so while it goes on to link and write. The others leave it
   * to the end, since each save writes the whole index.
   */
  void save(Cache cache) {
    if (mode.watches) {
      return;
    }
    if (atLastTarget) {
      unsaved.remove(cache);
      saving = new Saving(cache, saving);
      saving.start("cjsify-cache");
    } else {
      unsaved.add(cache);
    }
  }

  /** Drops the wish of an earlier target to save a cache. */
  void keepUnsaved(Cache cache) {
    unsaved.remove(cache);
  }

  @Override
  public void close() {
    if (scratch != null) {
      scratch.close();
    }
    if (saving != null) {
      saving.join();
    }
    for (Cache cache : unsaved) {
      cache.save();
    }
    if (scratch != null && !mode.watches) {
      scratch.awaitFreed();
    }
  }

  private static final class Saving extends Task {
    private final Cache cache;

    private final @Nullable Saving earlier;

    Saving(Cache cache, @Nullable Saving earlier) {
      this.earlier = earlier;
      this.cache = cache;
    }

    @Override
    protected void work() {
      if (earlier != null) {
        earlier.join();
      }
      cache.save();
    }
  }
}
