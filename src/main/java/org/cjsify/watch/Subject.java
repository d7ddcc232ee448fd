package org.cjsify.watch;

import java.nio.file.Path;
import java.util.Set;

/** What a {@link WatchLoop} keeps up to date. All paths are absolute and real. */
public interface Subject {
  /** Builds what these changes have made stale; the first time, with none, everything. */
  void build(Set<Path> changed);

  /** The folders to watch, present or not. The same set for as long as they stay the same. */
  Set<Path> folders();

  /** The changes that call for a build, given the paths at which something has happened. */
  Set<Path> select(Set<Path> events);

  /** The changes that call for a build, found by looking at the disk. */
  Set<Path> scan();

  /** Does what a build has left for a quiet moment. */
  void rest();

  /** Tells the user something about the watch itself. */
  void notice(String text);
}
