package org.cjsify;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.cjsify.build.BuildResult;
import org.cjsify.build.InputNames;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Rope;
import org.jspecify.annotations.Nullable;

/** What one build of one target made. A failed build is a result too: see {@link #succeeded}. */
public final class Result {
  private final Options options;
  private final @Nullable Path output;
  private final List<BuiltFile> shown;
  private final InputNames files;
  private final List<String> compiled;
  private final List<Path> written;
  private final List<Message> diagnostics;
  private final boolean succeeded;
  private final long nanoseconds;

  Result(BuildResult built, Options asked) {
    this.options = asked.orTarget(built.options);
    this.output = built.output;
    this.shown = built.shown;
    this.files = built.files;
    this.compiled = List.copyOf(built.compiled);
    this.written = List.copyOf(built.written);
    List<Message> messages = new ArrayList<>();
    for (Diagnostic diagnostic : built.diagnostics) {
      messages.add(new Message(diagnostic));
    }
    this.diagnostics = List.copyOf(messages);
    this.succeeded = !built.hasError();
    this.nanoseconds = built.nanoseconds;
  }

  /** The options of the target that was built. */
  public Options options() {
    return options;
  }

  /** Whether no diagnostic is an error. */
  public boolean succeeded() {
    return succeeded;
  }

  /**
   * The bundle, or the listing that {@code deps} or {@code why} asks for. Empty after a failed
   * build or a directory build.
   */
  public String code() {
    return shown.isEmpty() ? "" : shown.get(0).content().toString();
  }

  /** The source map as JSON, or null if none was made. */
  public @Nullable String map() {
    Rope map = BuiltFile.first(shown, BuiltFile.Role.SOURCE_MAP);
    return map == null ? null : map.toString();
  }

  /** The bundle's stylesheet, or null if it has none. */
  public @Nullable String styles() {
    Rope styles = BuiltFile.first(shown, BuiltFile.Role.STYLESHEET);
    return styles == null ? null : styles.toString();
  }

  /** The files that went in, relative to the root, entries first, without built-in modules. */
  public List<String> files() {
    return files.list();
  }

  /** The files that this build compiled, where it took the others from the cache. */
  public List<String> compiled() {
    return compiled;
  }

  /** The bundle's file or the output folder, relative to the working folder; null for neither. */
  public @Nullable Path output() {
    return output;
  }

  /** The files that were written, as absolute paths. A bundle's count even if they were current. */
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
}
