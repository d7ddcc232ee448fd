package org.cjsify.watch;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.Set;
import org.cjsify.builtin.Libraries;

/** macOS, whose events come from a library. */
final class MacPlatform extends TreePlatform {
  /** What the library does. It is public because its class may have a loader of its own. */
  public interface Events {
    WatchService open(Set<Path> folders);

    WatchKey register(Path folder, WatchService service) throws IOException;
  }

  private final Events events = Libraries.adapter(Events.class, "org.cjsify.watch.MacEvents");

  private MacPlatform(Path project, Path home) {
    super(project, home);
  }

  static Platform create(Path project, Path home) {
    return new MacPlatform(project, home);
  }

  @Override
  WatchService open(Set<Path> folders) {
    return events.open(folders);
  }

  @Override
  WatchKey register(Path folder, WatchService service) throws IOException {
    return events.register(folder, service);
  }

  /** The service lists a tree once, when its top is registered, and ignores folders below that. */
  @Override
  boolean canGrow() {
    return false;
  }
}
