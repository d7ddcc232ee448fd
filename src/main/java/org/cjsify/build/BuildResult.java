package org.cjsify.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/** What one build of one target made. The build fills it in; the API's {@code Result} shows it. */
public final class BuildResult {
  public final BuildOptions options;

  public InputNames files = new InputNames(List.of());
  public final List<String> compiled = new ArrayList<>();

  /** All that a good build made, whether or not it was written. */
  public final List<BuiltFile> outputs = new ArrayList<>();

  public final List<Path> written = new ArrayList<>();
  public final List<Diagnostic> diagnostics = new ArrayList<>();
  public @Nullable Path output;

  /** A bundle's files, the first of which is its code; or a listing. */
  public List<BuiltFile> shown = List.of();

  // Whether the saved walk and the last link were reused. No output shows it, so tests ask here.
  public boolean replayed;
  public boolean adapted;

  /** For a site that is being watched, what its server needs. */
  public @Nullable SiteLayout site;

  public long nanoseconds;

  BuildResult(BuildOptions options) {
    this.options = options;
  }

  public boolean hasError() {
    return Diagnostic.anyError(diagnostics);
  }
}
