package org.cjsify.fs;

import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The paths that may have changed since the last build. */
public final class ChangeHints {
  public static final ChangeHints EVERYTHING = new ChangeHints(null);

  // Comparing each file with more reports than this costs as much as asking the system.
  private static final int MAX_REPORTS = 32;

  private final String @Nullable [] reported;

  private ChangeHints(String @Nullable [] reported) {
    this.reported = reported;
  }

  /** The real paths that a watcher reported, or null if there is no watcher. */
  public static ChangeHints of(@Nullable Set<Path> changed) {
    if (changed == null || changed.size() > MAX_REPORTS) {
      return EVERYTHING;
    }
    String[] reported = new String[changed.size()];
    int count = 0;
    for (Path path : changed) {
      reported[count++] = PathText.of(path);
    }
    return new ChangeHints(reported);
  }

  /** Whether something at, above or below {@code path} may have changed. */
  public boolean mayHaveChanged(String path) {
    if (reported == null) {
      return true;
    }
    for (String report : reported) {
      if (PathText.isWithin(path, report) || PathText.isWithin(report, path)) {
        return true;
      }
    }
    return false;
  }
}
