package org.cjsify.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.cjsify.Bundler;
import org.cjsify.Options;
import org.cjsify.Result;
import org.cjsify.option.Option;

/** The bundlers of one goal or task, which all end when it is closed. */
public final class Jobs implements AutoCloseable {
  private final BuildLog log;
  private final List<Bundler> bundlers = new ArrayList<>();

  public Jobs(BuildLog log) {
    this.log = log;
  }

  public Bundler newBundler(Options options) {
    Bundler bundler = new Bundler(options);
    bundlers.add(bundler);
    return bundler;
  }

  /** Builds once. What {@code deps} and {@code why} list goes to the log. */
  public List<Result> build(Bundler bundler, ProjectOptions project) {
    for (Option option : List.of(Option.WATCH, Option.SERVE)) {
      if (project.turnsOn(option)) {
        log.warning()
            .accept("The option " + option.keys().get(0) + " has no effect: this build runs once.");
      }
    }
    List<Result> results = bundler.build();
    for (Result result : results) {
      if (result.succeeded() && project.isListing(result.options().name())) {
        result.code().lines().forEach(log.info());
      }
    }
    return results;
  }

  public void watch(Options options) {
    newBundler(options).watch(log);
  }

  public void serve(Options options) {
    log.info().accept("Serving " + newBundler(options).serve(log).url());
  }

  /** Returns when the thread is interrupted, as Gradle does on Ctrl-C. Maven's JVM just ends. */
  public void awaitEnd() {
    Thread saveCaches = new Thread(this::close, "cjsify-close");
    Runtime.getRuntime().addShutdownHook(saveCaches);
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Runtime.getRuntime().removeShutdownHook(saveCaches);
      close();
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public synchronized void close() {
    bundlers.forEach(Bundler::close);
    bundlers.clear();
  }
}
