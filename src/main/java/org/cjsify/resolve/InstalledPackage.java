package org.cjsify.resolve;

import java.util.HashMap;
import java.util.List;
import org.cjsify.fs.FileTree;
import org.cjsify.fs.Folder;
import org.cjsify.source.SourceException;
import org.jspecify.annotations.Nullable;

/**
 * A package inside {@code node_modules}.
 *
 * @param name what its {@code package.json} calls it, or else its folder's name
 * @param version its version, or empty
 * @param folder its folder's path from the root
 */
public record InstalledPackage(String name, String version, String folder) {
  private static final String MODULES = "/node_modules/";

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

  /** Reads the package in a folder that {@link #folderOf} gave. */
  public static InstalledPackage read(FileTree tree, String folder) {
    Search search = new Search(tree, new HashMap<>(), List.of(), false);
    Folder real = search.folder(tree.root, folder);
    PackageJson json;
    try {
      json = real == null ? null : search.packageJson(real);
    } catch (SourceException e) {
      json = null;
    }
    String name = json == null ? "" : json.text("name");
    return new InstalledPackage(
        name.isEmpty() ? folder.substring(nameStart(folder)) : name,
        json == null ? "" : json.text("version"),
        folder);
  }
}
