package org.cjsify.watch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.cjsify.output.OutputException;
import org.cjsify.task.Task;

/**
 * Builds, waits for a change, and builds again. What happens during a build waits in the system's
 * queue, and is then judged by what that build read, so no change is lost.
 */
public final class WatchLoop extends Task {
  /** Set to {@code true} for file systems that send no events, as some network ones. */
  private static final String POLL_PROPERTY = "cjsify.poll";

  /** The steps of one save follow each other within this. */
  private static final long QUIET_MS = 2;

  /** An empty or absent file is most likely in the middle of a save, so it gets longer. */
  private static final long HALF_SAVED_MS = 30;

  /** However busy the disk is, a build starts this soon after a change. */
  private static final long LONGEST_DELAY_MS = 150;

  private static final long REST_AFTER_MS = 200;
  private static final long POLL_MS = 250;

  /**
   * Some changes send no event: an edit through another hard link, which is how pnpm installs, or
   * on a network mount. So the files are looked at too, at most this often.
   */
  private static final long SCAN_MS = 1000;

  /** A scan is followed by this many times its length of none, so a large project stays idle. */
  private static final long PAUSE_PER_SCAN = 50;

  private final Subject subject;
  private final FolderWatcher watcher;
  private final CountDownLatch stopped = new CountDownLatch(1);
  private final CatchUps catchUps = new CatchUps();

  /** Ends the pause between two polls. */
  private final Semaphore alarm = new Semaphore(0);

  private boolean polling = Boolean.getBoolean(POLL_PROPERTY);
  private long scanAt = now() + SCAN_MS;

  /** The last of those in {@link #catchUps} who asked before the latest scan began. */
  private long scannedFor;

  /** {@code project} is the real path of the working folder. */
  public WatchLoop(Subject subject, Path project) {
    this(subject, Platform.current(project));
  }

  WatchLoop(Subject subject, Platform platform) {
    this.subject = subject;
    this.watcher = new FolderWatcher(platform);
  }

  /** Ends the loop, and waits for a build that is under way. */
  public void stop() {
    stopped.countDown();
    alarm.release();
    watcher.close();
    join();
  }

  /**
   * Waits until all that has changed so far is built, or the loop has ended. The disk is looked at,
   * since the event of a save may still be on its way.
   */
  public void catchUp() {
    long number = catchUps.ask();
    alarm.drainPermits();
    alarm.release();
    watcher.wake();
    catchUps.await(number);
  }

  public boolean isStopped() {
    return stopped.getCount() == 0;
  }

  @Override
  protected void work() {
    try {
      for (Set<Path> changed = Set.of(); !isStopped(); changed = awaitChange()) {
        subject.build(changed);
        catchUps.serveUpTo(scannedFor);
      }
    } catch (InterruptedException e) {
      stopped.countDown();
    } finally {
      catchUps.serveUpTo(Long.MAX_VALUE);
      watcher.close();
    }
  }

  private Set<Path> awaitChange() throws InterruptedException {
    long restAt = now() + REST_AFTER_MS;
    boolean rested = false;
    while (!isStopped()) {
      Set<Path> changed = look(Math.max((rested ? scanAt : restAt) - now(), 0));
      if (!changed.isEmpty()) {
        return changed;
      }
      catchUps.serveUpTo(scannedFor);
      if (!rested && now() >= restAt) {
        subject.rest();
        rested = true;
      }
    }
    return Set.of();
  }

  /** The next whole burst of changes, or none if time runs out. No failure ends the watch. */
  private Set<Path> look(long milliseconds) throws InterruptedException {
    try {
      if (polling) {
        return poll();
      }
      Set<Path> changed =
          watcher.follow(subject.folders()) || now() >= scanAt || catchUps.lastWaiting() > 0
              ? scan()
              : subject.select(watcher.await(milliseconds));
      return changed.isEmpty() ? changed : settle(changed);
    } catch (IOException e) {
      startPolling(OutputException.reason(e));
    } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
      startPolling(e.getClass().getSimpleName());
    }
    return Set.of();
  }

  private Set<Path> poll() throws InterruptedException {
    if (alarm.tryAcquire(POLL_MS, TimeUnit.MILLISECONDS)) {
      alarm.drainPermits();
    }
    return isStopped() ? Set.of() : scan();
  }

  private Set<Path> scan() {
    long start = now();
    scannedFor = catchUps.lastWaiting();
    Set<Path> changed = subject.scan();
    // A process that was suspended during a scan must not go without one for hours.
    scanAt = now() + Math.min(Math.max(SCAN_MS, (now() - start) * PAUSE_PER_SCAN), 10 * SCAN_MS);
    return changed;
  }

  private void startPolling(String reason) {
    if (!polling) {
      polling = true;
      watcher.close();
      subject.notice(
          "cannot watch the folders (" + reason + "), so they are polled, which is slower");
    }
  }

  /** Gathers the rest of a burst of changes. */
  private Set<Path> settle(Set<Path> first) throws InterruptedException {
    Set<Path> changed = new LinkedHashSet<>(first);
    long latest = now() + LONGEST_DELAY_MS;
    long quietAt = now() + quietTime(first);
    for (long left = quietAt - now(); left > 0 && !isStopped(); left = quietAt - now()) {
      Set<Path> more = subject.select(watcher.await(left));
      if (!more.isEmpty()) {
        changed.addAll(more);
        quietAt = Math.min(now() + quietTime(more), latest);
      }
    }
    return changed;
  }

  private static long quietTime(Set<Path> changed) {
    for (Path path : changed) {
      File file = path.toFile();
      if (file.length() == 0 || file.isDirectory()) {
        return HALF_SAVED_MS;
      }
    }
    return QUIET_MS;
  }

  private static long now() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
  }
}
