package org.cjsify.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.cjsify.Bundler;
import org.cjsify.Options;
import org.cjsify.Result;
import org.jspecify.annotations.Nullable;

/** A running watch whose builds a test can wait for. */
public final class Watched implements AutoCloseable {
  /** The files whose change started a build, and the targets that it built. */
  public record Build(List<String> changed, List<String> targets) {}

  private static final long PATIENCE_MS = 30_000;
  private static final long QUIET_MS = 400;

  private final BlockingQueue<Result> results = new LinkedBlockingQueue<>();
  private final Queue<Build> builds = new ConcurrentLinkedQueue<>();
  private final Bundler bundler;
  private @Nullable Result latest;

  public Watched(Options.Builder options) {
    bundler = new Bundler(options.build());
    bundler.watch(
        (changed, built) -> {
          builds.add(new Build(changed, built.stream().map(one -> one.options().name()).toList()));
          results.addAll(built);
        });
  }

  /** The next result that is as wanted; those before it are dropped. */
  public Result await(Predicate<Result> wanted) {
    for (Result result = next(PATIENCE_MS); result != null; result = next(PATIENCE_MS)) {
      if (wanted.test(result)) {
        return result;
      }
    }
    String last = latest == null ? "nothing" : latest.diagnostics() + "\n" + latest.code();
    throw new AssertionError("no build was as wanted; the last gave " + last);
  }

  /** As {@link #await}, but the result may be the last one, after a change that needs no build. */
  public Result awaitState(Predicate<Result> wanted) {
    return latest != null && results.isEmpty() && wanted.test(latest) ? latest : await(wanted);
  }

  public Result awaitCode(String text) {
    return await(result -> result.code().contains(text));
  }

  public Result awaitError(String text) {
    return await(result -> !result.succeeded() && result.diagnostics().toString().contains(text));
  }

  /** Waits until builds have ceased, and tells how many more there were. */
  public int awaitQuiet() {
    int count = 0;
    while (next(QUIET_MS) != null) {
      if (++count > 100) {
        throw new AssertionError("the builds do not cease");
      }
    }
    return count;
  }

  /** The builds since the last call. One save may cause two, however late on a busy machine. */
  public List<Build> takeBuilds() {
    List<Build> taken = new ArrayList<>();
    for (Build build = builds.poll(); build != null; build = builds.poll()) {
      taken.add(build);
    }
    return taken;
  }

  private @Nullable Result next(long milliseconds) {
    try {
      Result result = results.poll(milliseconds, TimeUnit.MILLISECONDS);
      latest = result == null ? latest : result;
      return result;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }

  @Override
  public void close() {
    bundler.close();
  }
}
