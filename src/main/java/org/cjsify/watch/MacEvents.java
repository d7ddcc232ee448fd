package org.cjsify.watch;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import io.methvin.watcher.hashing.FileHasher;
import io.methvin.watcher.visitor.FileTreeVisitor;
import io.methvin.watchservice.MacOSXListeningWatchService;
import io.methvin.watchservice.WatchablePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * FSEvents through directory-watcher, since Java's own service polls every few seconds on macOS.
 */
public final class MacEvents implements MacPlatform.Events {
  private static final double LATENCY_SECONDS = 0.005;

  @Override
  public WatchService open(Set<Path> folders) {
    return new MacOSXListeningWatchService(new Settings(folders));
  }

  @Override
  public WatchKey register(Path folder, WatchService service) throws IOException {
    return new WatchablePath(folder).register(service, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY);
  }

  /** Keeps the service's listings to the wanted folders, and turns its hashing of files off. */
  static final class Settings implements MacOSXListeningWatchService.Config, FileTreeVisitor {
    private final Set<Path> folders;

    Settings(Set<Path> folders) {
      this.folders = Set.copyOf(folders);
    }

    @Override
    public double latency() {
      return LATENCY_SECONDS;
    }

    @Override
    public @Nullable FileHasher fileHasher() {
      return null;
    }

    @Override
    public FileTreeVisitor fileTreeVisitor() {
      return this;
    }

    @Override
    public void recursiveVisitFiles(Path path, Callback onFolder, Callback onFile)
        throws IOException {
      boolean wanted = folders.contains(path);
      if (!wanted && !folders.contains(path.resolveSibling(""))) {
        return;
      }
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        onFolder.call(path);
        String[] names = wanted ? path.toFile().list() : null;
        for (String name : names == null ? new String[0] : names) {
          recursiveVisitFiles(path.resolve(name), onFolder, onFile);
        }
      } else if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
        onFile.call(path);
      }
    }
  }
}
