package org.cjsify.watch;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;

/**
 * Java's own service, on whole trees. A watch holds its folder open, and Windows will not rename a
 * folder with anything open below it: so npm and git could not move a watched folder's parent.
 */
final class WindowsPlatform extends TreePlatform {
  private WindowsPlatform(Path project, Path home) {
    super(project, home);
  }

  static Platform create(Path project, Path home) {
    return new WindowsPlatform(project, home);
  }

  @Override
  WatchKey register(Path folder, WatchService service) throws IOException {
    WatchEvent.Kind<?>[] kinds = {ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY};
    return folder.register(service, kinds, fileTree());
  }

  /** Found by name, since a trimmed Java may lack the module {@code jdk.unsupported}. */
  static WatchEvent.Modifier fileTree() throws IOException {
    try {
      Class<?> modifiers = Class.forName("com.sun.nio.file.ExtendedWatchEventModifier");
      return (WatchEvent.Modifier) modifiers.getField("FILE_TREE").get(null);
    } catch (ReflectiveOperationException e) {
      throw new IOException("This Java cannot watch a tree of folders", e);
    }
  }
}
