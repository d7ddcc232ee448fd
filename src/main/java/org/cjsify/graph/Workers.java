package org.cjsify.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.cjsify.task.DeepThreads;
import org.jspecify.annotations.Nullable;

/** Runs tasks, which may add more, on up to a thread for each core. It is used once. */
final class Workers implements Runnable {
  private final int limit = Runtime.getRuntime().availableProcessors();
  private final Queue<Runnable> waiting = new ArrayDeque<>();
  private final List<Thread> threads = new ArrayList<>();
  private int unfinished;
  private int idle;
  private @Nullable Throwable failure;

  /** Adds a task. Only a running task may do so. */
  synchronized void add(Runnable task) {
    waiting.add(task);
    unfinished++;
    if (idle > 0) {
      notifyAll();
    }
    if (waiting.size() > idle && threads.size() < limit && failure == null) {
      threads.add(DeepThreads.start("cjsify-walk", this, true));
    }
  }

  /**
   * Runs {@code first} and all that follows from it, and throws the first thing that they throw.
   */
  void runAll(Runnable first) {
    add(first);
    boolean interrupted = false;
    int joined = 0;
    for (Thread next = thread(0); next != null; next = thread(joined)) {
      try {
        next.join();
        joined++;
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private synchronized @Nullable Thread thread(int index) {
    return index < threads.size() ? threads.get(index) : null;
  }

  @Override
  public void run() {
    try {
      for (Runnable task = next(false); task != null; task = next(true)) {
        task.run();
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  private synchronized @Nullable Runnable next(boolean finishedOne) {
    if (finishedOne && --unfinished == 0) {
      notifyAll();
    }
    while (waiting.isEmpty() && unfinished > 0 && failure == null) {
      idle++;
      try {
        wait();
      } catch (InterruptedException e) {
        // Only a handler can have interrupted this thread, and the walk is not its to end.
      }
      idle--;
    }
    return failure == null ? waiting.poll() : null;
  }

  private synchronized void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    notifyAll();
  }
}
