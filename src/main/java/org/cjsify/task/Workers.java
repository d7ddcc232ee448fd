package org.cjsify.task;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs tasks, which may add more, on up to a thread for each core. It is used once. */
public final class Workers implements Runnable {
  private final int limit = Runtime.getRuntime().availableProcessors();
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private final List<Thread> threads = new ArrayList<>();
  private int unfinished;
  private int idle;
  private @Nullable Throwable failure;

  /** Adds a task. Only a running task may do so. */
  public synchronized void add(Runnable task) {
    waiting.add(task);
    announce();
  }

  /** As {@link #add}, for a long task that should not be left until last. */
  public synchronized void addFirst(Runnable task) {
    waiting.addFirst(task);
    announce();
  }

  private void announce() {
    unfinished++;
    if (idle > 0) {
      notifyAll();
    }
    if (waiting.size() > idle && threads.size() < limit && failure == null) {
      threads.add(DeepThreads.start("cjsify-worker", this, true));
    }
  }

  /**
   * Runs {@code first} and all that follows from it, and throws the first thing that they throw.
   */
  public void runAll(Runnable first) {
    add(first);
    await();
  }

  /** Runs the tasks, and throws the first thing that they throw. */
  public void runAll(List<? extends Runnable> tasks) {
    // Under the lock, or the first worker could finish its task and end before the next is added.
    synchronized (this) {
      for (Runnable task : tasks) {
        add(task);
      }
    }
    await();
  }

  private void await() {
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
        // Only a handler can have interrupted this thread, and the build is not its to end.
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
