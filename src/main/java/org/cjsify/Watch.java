package org.cjsify;

import java.util.List;

/** Builds again whenever an input changes, until it is closed. See {@link Bundler#watch}. */
public interface Watch extends AutoCloseable {
  /** Stops watching, once any build under way has ended and the cache is saved. */
  @Override
  void close();

  /** Hears of each build, on the watch's own thread. */
  interface Listener {
    /**
     * A build has ended, and has written its outputs if it was good.
     *
     * @param changed the files that caused it, relative to the working folder; none the first time
     * @param results one for each target that was built
     */
    void built(List<String> changed, List<Result> results);

    /** Something about the watch itself, such as that it has to poll. */
    default void notice(String text) {}
  }
}
