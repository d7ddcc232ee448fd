package org.cjsify;

import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cjsify.build.BuildResult;
import org.cjsify.build.BuildRun;
import org.cjsify.build.Engine;
import org.cjsify.build.EngineWatch;
import org.cjsify.build.ServedWatch;
import org.cjsify.build.WrongOptions;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * Builds what its {@link Options} describe, and each time after the first compiles only what has
 * changed. It never prints or exits. Any thread may call it; calls on one bundler take turns, and
 * separate bundlers are independent.
 */
public final class Bundler implements AutoCloseable {
  private final Options options;
  private final Engine engine;
  private @Nullable EngineWatch watch;
  private @Nullable ServedWatch server;
  private boolean closed;

  /** A bundler that has read nothing yet. */
  public Bundler(Options options) {
    this.options = options;
    this.engine = new Engine(options.values);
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
    return run(BuildRun.Mode.IN_MEMORY, null).get(0);
  }

  /**
   * Builds every target and writes its outputs. With no configuration there is one target.
   *
   * @throws OptionException if the options are wrong, or a target has no output
   */
  public List<Result> build() {
    return run(BuildRun.Mode.WRITE, null);
  }

  /** As {@link #build()}, but listings, and bundles that have no output file, go to {@code out}. */
  public List<Result> build(OutputStream out) {
    return run(BuildRun.Mode.WRITE, out);
  }

  /**
   * Starts a thread that does as {@link #build()} now, and again whenever an input changes.
   *
   * @throws OptionException if there is neither an output nor a configuration
   * @throws IllegalStateException if an earlier watch is still open
   */
  public Watch watch(Watch.Listener listener) {
    synchronized (engine) {
      checkIdle();
      try {
        EngineWatch started =
            new EngineWatch(engine, BuildRun.Mode.WATCH, new WatchListener(listener));
        watch = started;
        started.start();
        return new OpenWatch(started);
      } catch (WrongOptions e) {
        throw new OptionException(e);
      }
    }
  }

  /**
   * Watches the site, serves it from memory and reloads its open pages. It returns once the first
   * build has ended, good or not. Files are written only if the options name a site's folder.
   *
   * @throws OptionException if the options are wrong or describe no one site, or the port is taken
   * @throws IllegalStateException if an earlier watch or server is still open
   */
  public DevServer serve(Watch.Listener listener) {
    ServedWatch started;
    synchronized (engine) {
      checkIdle();
      try {
        started = ServedWatch.open(options.values, engine.progress, new WatchListener(listener));
      } catch (WrongOptions e) {
        throw new OptionException(e);
      }
      server = started;
      started.start();
    }
    started.awaitBuild();
    return new OpenServer(started);
  }

  /**
   * The absolute paths that the last build depended on, for a tool that skips builds: the files
   * that it read or looked for in vain, and the folders that it listed.
   */
  public List<Path> inputs() {
    synchronized (engine) {
      return List.copyOf(engine.inputs());
    }
  }

  /** Tells {@code listener} what a slow stage is doing, and gives the empty text when it ends. */
  public void onProgress(Consumer<String> listener) {
    engine.progress = listener;
  }

  /**
   * Ends any watch or server, and lets go of the cache and of any process that a handler started.
   */
  @Override
  public void close() {
    EngineWatch last;
    ServedWatch serving;
    synchronized (engine) {
      closed = true;
      last = watch;
      serving = server;
    }
    if (serving != null) {
      serving.close();
    }
    // Not under the lock, which the watch needs to end its build.
    if (last != null) {
      last.close();
    }
    synchronized (engine) {
      engine.close();
    }
  }

  private List<Result> run(BuildRun.Mode mode, @Nullable OutputStream out) {
    synchronized (engine) {
      checkOpen();
      Build build = new Build(mode, out);
      build.start("cjsify-build");
      build.join();
      return build.results;
    }
  }

  private List<Result> resultsOf(List<BuildResult> built) {
    List<Result> results = new ArrayList<>();
    for (BuildResult each : built) {
      results.add(new Result(each, options));
    }
    return results;
  }

  private void checkIdle() {
    checkOpen();
    if ((watch != null && !watch.isClosed()) || (server != null && !server.isClosed())) {
      throw new IllegalStateException("this bundler is already watching");
    }
  }

  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("this bundler is closed");
    }
  }

  /** A build on a thread of its own, as the caller's stack may be too small for a deep tree. */
  private final class Build extends Task {
    private final BuildRun.Mode mode;
    private final @Nullable OutputStream out;
    List<Result> results = List.of();

    Build(BuildRun.Mode mode, @Nullable OutputStream out) {
      this.mode = mode;
      this.out = out;
    }

    @Override
    protected void work() {
      try {
        results = resultsOf(engine.build(mode, out, null));
      } catch (WrongOptions e) {
        throw new OptionException(e);
      }
    }
  }

  private final class WatchListener implements EngineWatch.Listener {
    private final Watch.Listener listener;

    WatchListener(Watch.Listener listener) {
      this.listener = listener;
    }

    @Override
    public void built(List<String> changed, List<BuildResult> results) {
      listener.built(changed, resultsOf(results));
    }

    @Override
    public void notice(String text) {
      listener.notice(text);
    }
  }

  private static final class OpenServer implements DevServer {
    private final ServedWatch server;

    OpenServer(ServedWatch server) {
      this.server = server;
    }

    @Override
    public URI url() {
      return server.url();
    }

    @Override
    public void close() {
      server.close();
    }
  }

  private static final class OpenWatch implements Watch {
    private final EngineWatch watch;

    OpenWatch(EngineWatch watch) {
      this.watch = watch;
    }

    @Override
    public void close() {
      watch.close();
    }
  }
}
