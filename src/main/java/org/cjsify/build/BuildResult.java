package org.cjsify.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cjsify.graph.Graph;
import org.cjsify.output.BuiltFile;
import org.cjsify.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/** What one build of one target made. The build fills it in; the API's {@code Result} shows it. */
public final class BuildResult {
  public final BuildOptions options;

  /** The files of a directory build. Those of another are in its graph. */
  final List<String> files = new ArrayList<>();

  @Nullable Graph graph;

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

  /**
   * The files that went in. A large graph's take some milliseconds to list, and few callers ask.
   */
  public synchronized List<String> files() {
    if (graph != null) {
      files.addAll(Listings.files(graph));
      graph = null;
    }
    return Collections.unmodifiableList(files);
  }

  public boolean hasError() {
    return Diagnostic.anyError(diagnostics);
  }
}
