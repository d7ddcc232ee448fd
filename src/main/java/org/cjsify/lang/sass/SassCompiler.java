package org.cjsify.lang.sass;

import java.io.IOException;
import org.cjsify.source.Diagnostic;
import org.cjsify.source.Source;
import org.cjsify.source.SourceException;
import org.cjsify.task.Services;
import org.jspecify.annotations.Nullable;

/** One installed Dart Sass. Its process starts on first use, and again if it has died. */
public final class SassCompiler implements Services.Service {
  private final Installation installation;
  private final String root;
  private @Nullable SassProcess process;

  public SassCompiler(Installation installation, String root) {
    this.installation = installation;
    this.root = root;
  }

  /**
   * Compiles a file. Any thread may ask.
   *
   * @throws SourceException for the file's first mistake, or if the compiler fails
   */
  public Compiled compile(Source entry, SassFiles files) {
    try {
      return new Compilation(root, entry, files).run(process());
    } catch (IOException e) {
      String message = "cannot run Sass from " + installation.describe() + ": " + e.getMessage();
      throw new SourceException(Diagnostic.error(entry.name(), message));
    }
  }

  private synchronized SassProcess process() throws IOException {
    if (process == null || !process.isAlive()) {
      stop();
      process = new SassProcess(installation.prepare(), root);
    }
    return process;
  }

  @Override
  public synchronized void stop() {
    if (process != null) {
      process.stop();
      process = null;
    }
    installation.cleanUp();
  }
}
