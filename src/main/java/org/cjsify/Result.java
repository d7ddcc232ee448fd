package org.cjsify;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.cjsify.source.Rope;
import org.jspecify.annotations.Nullable;

/** What one build of one target made. A failed build is a result too: see {@link #succeeded}. */
public final class Result {
  private final Options options;
  private final @Nullable Path output;
  private final @Nullable Rope code;
  private final @Nullable Rope map;
  private final List<String> files;
  private final List<String> compiled;
  private final List<Path> written;
  private final List<Message> diagnostics;
  private final long nanoseconds;

  Result(Draft draft) {
    this.options = draft.options;
    this.output = draft.output;
    this.code = draft.code;
    this.map = draft.map;
    this.files = List.copyOf(draft.files);
    this.compiled = List.copyOf(draft.compiled);
    this.written = List.copyOf(draft.written);
    this.diagnostics = List.copyOf(draft.diagnostics);
    this.nanoseconds = System.nanoTime() - draft.started;
  }

  /** The options of the target that was built. */
  public Options options() {
    return options;
  }

  /** Whether no diagnostic is an error. */
  public boolean succeeded() {
    return !Message.hasError(diagnostics);
  }

  /**
   * The bundle, or the listing that {@code deps} or {@code why} asks for. Empty after a failed
   * build or a directory build.
   */
  public String code() {
    return code == null ? "" : code.toString();
  }

  /** The source map as JSON, or null if none was made. */
  public @Nullable String map() {
    return map == null ? null : map.toString();
  }

  /** The files that went in, relative to the root, entries first, without built-in modules. */
  public List<String> files() {
    return files;
  }

  /** The files that this build compiled, where it took the others from the cache. */
  public List<String> compiled() {
    return compiled;
  }

  /** The bundle's file or the output folder, relative to the working folder; null for neither. */
  public @Nullable Path output() {
    return output;
  }

  /** The files that were written, as absolute paths. */
  public List<Path> written() {
    return written;
  }

  /** Every error and warning. */
  public List<Message> diagnostics() {
    return diagnostics;
  }

  /** How long the build took. */
  public Duration time() {
    return Duration.ofNanos(nanoseconds);
  }

  /** A result that its build is still filling in. */
  static final class Draft {
    final Options options;
    final long started = System.nanoTime();
    final List<String> files = new ArrayList<>();
    final List<String> compiled = new ArrayList<>();
    final List<Path> written = new ArrayList<>();
    final List<Message> diagnostics = new ArrayList<>();
    @Nullable Path output;
    @Nullable Rope code;
    @Nullable Rope map;

    Draft(Options options) {
      this.options = options;
    }

    boolean hasError() {
      return Message.hasError(diagnostics);
    }
  }
}
