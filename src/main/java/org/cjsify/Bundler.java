package org.cjsify;

import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;

/**
 * Builds what its {@link Options} describe, and each time after the first compiles only what has
 * changed. It never prints or exits. Any thread may call it; calls on one bundler take turns, and
 * separate bundlers are independent.
 */
public final class Bundler implements AutoCloseable {
  private final Options options;

  /** A bundler that has read nothing yet. */
  public Bundler(Options options) {
    this.options = options;
  }

  /**
   * Builds one bundle in memory, and writes nothing but the cache.
   *
   * @throws OptionException if the options are wrong, or describe a directory build or several
   *     targets
   */
  public Result bundle() {
    throw new UnsupportedOperationException();
  }

  /**
   * Builds every target and writes its outputs. With no configuration there is one target.
   *
   * @throws OptionException if the options are wrong, or a target has no output
   */
  public List<Result> build() {
    throw new UnsupportedOperationException();
  }

  /** As {@link #build()}, but listings, and bundles that have no output file, go to {@code out}. */
  public List<Result> build(OutputStream out) {
    throw new UnsupportedOperationException();
  }

  /**
   * Starts a thread that does as {@link #build()} now, and again whenever an input changes.
   *
   * @throws OptionException if there is neither an output nor a configuration
   */
  public Watch watch(Watch.Listener listener) {
    throw new UnsupportedOperationException();
  }

  /** Tells {@code listener} what a slow stage is doing, and gives the empty text when it ends. */
  public void onProgress(Consumer<String> listener) {
    throw new UnsupportedOperationException();
  }

  /** Ends any watch, and lets go of the cache and of any process that a handler started. */
  @Override
  public void close() {}
}
