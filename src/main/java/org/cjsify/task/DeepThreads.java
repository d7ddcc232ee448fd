package org.cjsify.task;

import org.cjsify.source.Limits;

/** Starts threads whose stacks are large enough to parse and walk deep trees. */
public final class DeepThreads {
  private static final long SMALLEST_STACK_BYTES = 4L << 20;

  /** Steep, so that a stack which only just fits does not take the room that Java needs later. */
  private static final int SHRINK = 16;

  private DeepThreads() {}

  /** Where address space is limited, as by {@code ulimit -v}, the thread gets a smaller stack. */
  public static Thread start(String name, Runnable work, boolean daemon) {
    return start(name, work, daemon, Limits.STACK_BYTES);
  }

  static Thread start(String name, Runnable work, boolean daemon, long stackBytes) {
    Thread thread = new Thread(null, work, name, stackBytes);
    thread.setDaemon(daemon);
    try {
      thread.start();
      return thread;
    } catch (OutOfMemoryError e) {
      if (stackBytes <= SMALLEST_STACK_BYTES) {
        throw e;
      }
      return start(name, work, daemon, stackBytes / SHRINK);
    }
  }
}
