package org.cjsify;

import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * Builds what its {@link Options} describe, and each time after the first compiles only what has
 * changed. It never prints or exits. Any thread may call it; calls on one bundler take turns, and
 * separate bundlers are independent.
 */
public final class Bundler implements AutoCloseable {
  private final Session session;
  private @Nullable SessionWatch watch;
  private boolean closed;

  /** A bundler that has read nothing yet. */
  public Bundler(Options options) {
    this.session = new Session(options);
  }

  /** The product's version, such as {@code 1.2.3}. */
  public static String version() {
    return BuiltIns.version();
  }

  /**
   * Builds one bundle in memory, and writes nothing but the cache.
   *
   * @throws OptionException if the options are wrong, or describe a directory build or several
   *     targets
   */
  public Result bundle() {
    return run(Round.Mode.IN_MEMORY, null).get(0);
  }

  /**
   * Builds every target and writes its outputs. With no configuration there is one target.
   *
   * @throws OptionException if the options are wrong, or a target has no output
   */
  public List<Result> build() {
    return run(Round.Mode.WRITE, null);
  }

  /** As {@link #build()}, but listings, and bundles that have no output file, go to {@code out}. */
  public List<Result> build(OutputStream out) {
    return run(Round.Mode.WRITE, out);
  }

  /**
   * Starts a thread that does as {@link #build()} now, and again whenever an input changes.
   *
   * @throws OptionException if there is neither an output nor a configuration
   * @throws IllegalStateException if an earlier watch is still open
   */
  public Watch watch(Watch.Listener listener) {
    synchronized (session) {
      checkOpen();
      if (watch != null && !watch.isClosed()) {
        throw new IllegalStateException("this bundler is already watching");
      }
      // A configuration's mistakes are reported like any other, so that they can be mended.
      if (ConfigFile.pathOf(session.options) == null) {
        new Plan(session.options).checkFor(Round.Mode.WATCH, false, false);
      }
      SessionWatch started = new SessionWatch(session, listener);
      watch = started;
      started.start();
      return started;
    }
  }

  /** Tells {@code listener} what a slow stage is doing, and gives the empty text when it ends. */
  public void onProgress(Consumer<String> listener) {
    session.progress = listener;
  }

  /** Ends any watch, and lets go of the cache and of any process that a handler started. */
  @Override
  public void close() {
    SessionWatch last;
    synchronized (session) {
      closed = true;
      last = watch;
    }
    // Not under the lock, which the watch needs to end its build.
    if (last != null) {
      last.close();
    }
    synchronized (session) {
      session.close();
    }
  }

  private List<Result> run(Round.Mode mode, @Nullable OutputStream out) {
    synchronized (session) {
      checkOpen();
      Build build = new Build(mode, out);
      build.start("cjsify-build");
      build.join();
      return build.results;
    }
  }

  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("this bundler is closed");
    }
  }

  /** A build on a thread of its own, as the caller's stack may be too small for a deep tree. */
  private final class Build extends Task {
    private final Round.Mode mode;
    private final @Nullable OutputStream out;
    List<Result> results = List.of();

    Build(Round.Mode mode, @Nullable OutputStream out) {
      this.mode = mode;
      this.out = out;
    }

    @Override
    protected void work() {
      results = session.build(mode, out, null);
    }
  }
}
