package org.cjsify.build;

import java.net.URI;
import java.util.function.Consumer;
import org.cjsify.builtin.Libraries;
import org.jspecify.annotations.Nullable;

/** A watch, and the HTTP server that answers from its latest build. */
public interface ServedWatch {
  /** Takes the port, and builds nothing yet. Throws {@link WrongOptions}. */
  static ServedWatch open(
      BuildOptions options, @Nullable Consumer<String> progress, EngineWatch.Listener listener) {
    String adapter = "org.cjsify.serve.SiteServer";
    return Libraries.adapter(ServedWatch.class, adapter, options, progress, listener);
  }

  /** Starts to watch and to answer. */
  void start();

  /** Waits until all that has changed so far is built. */
  void awaitBuild();

  /** Where a browser on this machine finds the site. */
  URI url();

  boolean isClosed();

  /** Frees the port, and stops once any build under way has ended and the cache is saved. */
  void close();
}
