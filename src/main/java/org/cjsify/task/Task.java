package org.cjsify.task;

import org.cjsify.source.Limits;
import org.jspecify.annotations.Nullable;

/** Work that runs once, here or on a thread of its own; {@link #join} rethrows what it threw. */
public abstract class Task implements Runnable {
  private @Nullable Thread thread;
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
    Thread started = new Thread(null, this, name, Limits.STACK_BYTES);
    started.start();
    thread = started;
  }

  /** Waits for the end. An interrupt is kept for later, as the work shares its caller's state. */
  public final void join() {
    boolean interrupted = false;
    while (thread != null && !isCurrent()) {
      try {
        thread.join();
        break;
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (exception != null) {
      throw exception;
    }
    if (error != null) {
      throw error;
    }
  }

  private boolean isCurrent() {
    return Thread.currentThread().equals(thread);
  }
}
