package org.cjsify;

import java.net.URI;

/** Serves a site and keeps it up to date, until it is closed. See {@link Bundler#serve}. */
public interface DevServer extends AutoCloseable {
  /** Where the site is, such as {@code http://localhost:8000/}. */
  URI url();

  /** Frees the port and stops watching, once any build under way has ended. */
  @Override
  void close();
}
