package org.cjsify.watch;

import java.nio.file.Path;

/**
 * A system on which one watch covers a whole tree. The folders above the project are then left to
 * {@link WatchLoop}'s periodic scan, or the watch would hear of all that any program writes.
 */
class TreePlatform extends Platform {
  private final Path project;
  private final Path home;

  TreePlatform(Path project, Path home) {
    this.project = project;
    this.home = home;
  }

  @Override
  final boolean watchesTrees() {
    return true;
  }

  @Override
  final boolean canWatch(Path folder) {
    if (folder.getNameCount() == 0 || home.startsWith(folder)) {
      return false;
    }
    return folder.equals(project) || (folder.getNameCount() > 1 && !project.startsWith(folder));
  }
}
