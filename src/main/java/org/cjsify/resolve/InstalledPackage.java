package org.cjsify.resolve;

import org.jspecify.annotations.Nullable;

/** Tells from a file's name which package inside {@code node_modules} holds it. */
public final class InstalledPackage {
  private static final String MODULES = "/node_modules/";

  private InstalledPackage() {}

  /** The folder of the package that holds the named file, or null if it is in none. */
  public static @Nullable String folderOf(String file) {
    int start = nameStart(file);
    return start < 0
        ? null
        : file.substring(0, start) + Specifiers.packageName(file.substring(start));
  }

  private static int nameStart(String path) {
    int at = ("/" + path).lastIndexOf(MODULES);
    return at < 0 ? -1 : at + MODULES.length() - 1;
  }
}
