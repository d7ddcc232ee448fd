package org.cjsify.watch;

/**
 * The threads that wait for a watch to take in all that had changed when they asked. Each gets a
 * number, and one look at the disk serves all who asked before it began.
 */
final class CatchUps {
  private long asked;
  private long served;

  synchronized long ask() {
    return ++asked;
  }

  /** The number of the last who is waiting, or 0 if no one is. */
  synchronized long lastWaiting() {
    return asked > served ? asked : 0;
  }

  synchronized void serveUpTo(long number) {
    if (number > served) {
      served = number;
      notifyAll();
    }
  }

  /** Returns early, with the thread's flag set, if it is interrupted. */
  synchronized void await(long number) {
    try {
      while (served < number) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
