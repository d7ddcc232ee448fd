package org.cjsify.watch;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.Set;
import org.cjsify.fs.RealPaths;

/**
 * The system's notifications of changes in a folder. This is the layer beneath directory-watcher's
 * {@code DirectoryWatcher}, and the same services that it picks. That class itself watches whole
 * trees, fixed when it starts, so it would take in all of {@code node_modules} and could not follow
 * a new dependency.
 */
class Platform {
  /** That of this system, for a watch whose working folder has the real path {@code project}. */
  static Platform current(Path project) {
    String system = System.getProperty("os.name", "");
    if (system.startsWith("Mac")) {
      return MacPlatform.create(project, home());
    }
    return system.startsWith("Windows") ? WindowsPlatform.create(project, home()) : new Platform();
  }

  private static Path home() {
    return RealPaths.folder(Path.of(System.getProperty("user.home", "/")));
  }

  /** A service for these folders, none of which is registered yet. */
  WatchService open(Set<Path> folders) throws IOException {
    return FileSystems.getDefault().newWatchService();
  }

  WatchKey register(Path folder, WatchService service) throws IOException {
    return folder.register(service, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY);
  }

  boolean canWatch(Path folder) {
    return true;
  }

  /** Whether the watch of a folder also reports what happens in the folders below it. */
  boolean watchesTrees() {
    return false;
  }

  /** Whether an open service can take more folders. */
  boolean canGrow() {
    return true;
  }
}
