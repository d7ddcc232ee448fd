package org.cjsify.task;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Work that runs once, here or on a thread of its own; {@link #join} rethrows what it threw. */
public abstract class Task implements Runnable {
  private volatile @Nullable Thread thread;
  private @Nullable RuntimeException exception;
  private @Nullable Error error;

  protected abstract void work();

  @Override
  public final void run() {
    try {
      work();
    } catch (RuntimeException e) {
      exception = e;
    } catch (Error e) {
      error = e;
    }
  }

  public final void start(String name) {
    thread = DeepThreads.start(name, this, Thread.currentThread().isDaemon());
  }

  public final void join() {
    await();
    if (exception != null) {
      throw exception;
    }
    if (error != null) {
      throw error;
    }
  }

  /** Waits for every task, and only then rethrows a failure, so that none is left running. */
  public static void joinAll(List<? extends Task> tasks) {
    for (Task task : tasks) {
      task.await();
    }
    for (Task task : tasks) {
      task.join();
    }
  }

  /**
   * Waits, and rethrows nothing. An interrupt is kept for later, since the work shares its caller's
   * state.
   */
  public final void await() {
    Thread running = thread;
    boolean interrupted = false;
    while (running != null && running.isAlive() && !running.equals(Thread.currentThread())) {
      try {
        running.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
