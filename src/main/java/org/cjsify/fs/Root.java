package org.cjsify.fs;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Where the names of one build lead. They start from a real folder, in which the packages of jars
 * are mounted: {@code node_modules/react} may be the name of a folder inside a jar.
 */
public final class Root {
  private static final String NODE_MODULES = "node_modules";

  public final String path;

  /** The real paths of the jars that the build was given, in order. */
  public final List<String> jars;

  /** Equal for two roots if every name leads to the same path under both. */
  public final String signature;

  /** The real path of its {@code node_modules}, which may be a link; empty with no mounts. */
  public final String modules;

  private final Map<String, String> pathsByName;
  private final Map<String, String> namesByPath = new HashMap<>();

  private boolean plainStamps;

  /** A root with nothing mounted. */
  public Root(String path) {
    this(path, List.of(), Map.of());
  }

  /** {@code mounts} has the path of each mounted folder by its name. None may hold another. */
  public Root(String path, List<String> jars, Map<String, String> mounts) {
    this.path = path;
    this.jars = jars;
    pathsByName = mounts;
    modules = mounts.isEmpty() ? "" : PathText.real(Path.of(path, NODE_MODULES));
    signature = jars.isEmpty() ? path : path + "\0" + modules + jars + new TreeMap<>(mounts);
    for (Map.Entry<String, String> mount : mounts.entrySet()) {
      namesByPath.put(mount.getValue(), mount.getKey());
    }
  }

  /** The path of a file that is named from the root, or absolutely. */
  public String pathOf(String name) {
    if (pathsByName.isEmpty() || PathText.isAbsolute(name)) {
      return PathText.resolve(path, name);
    }
    String normal = PathText.normalize(name) + "/";
    for (int end = normal.indexOf('/'); end >= 0; end = normal.indexOf('/', end + 1)) {
      String mounted = pathsByName.get(normal.substring(0, end));
      if (mounted != null) {
        return mounted + normal.substring(end, normal.length() - 1);
      }
    }
    return PathText.join(path, name);
  }

  /** The name of an absolute path. */
  public String nameOf(String file) {
    for (Map.Entry<String, String> mount : namesByPath.entrySet()) {
      if (PathText.isWithin(file, mount.getKey())) {
        return mount.getValue() + file.substring(mount.getKey().length());
      }
    }
    return PathText.relative(path, file);
  }

  /**
   * Chooses, between builds, stamps that are quicker to take but vouch for nothing. They suit a
   * build that no other is likely to follow: one that does follow reads every file again.
   */
  public void usePlainStamps(boolean plain) {
    plainStamps = plain;
  }

  boolean hasPlainStamps() {
    return plainStamps;
  }

  /** The stamp of a path itself, even if it is a link. */
  public Stamp stampOfLink(String file) {
    return plainStamps ? Stamp.plainOfLink(file) : Stamp.ofLink(file);
  }

  public boolean hasMounts() {
    return !pathsByName.isEmpty();
  }

  /** The path of the folder that is mounted under exactly this name, if one is. */
  public @Nullable String mountedAs(String name) {
    return pathsByName.get(name);
  }

  /** The name by which mounts know a real path, or null if none can stand there. */
  @Nullable String nameAmongMounts(String file) {
    return PathText.isWithin(file, modules)
        ? NODE_MODULES + file.substring(modules.length())
        : null;
  }

  /** The name under which exactly this folder is mounted, if it is. */
  @Nullable String nameOfMount(String folder) {
    return namesByPath.get(folder);
  }

  /** Whether a folder of this name, such as {@code node_modules}, is on the way to a mount. */
  boolean leadsToMount(String name) {
    for (String mount : pathsByName.keySet()) {
      if (PathText.isWithin(mount, name)) {
        return true;
      }
    }
    return false;
  }
}
