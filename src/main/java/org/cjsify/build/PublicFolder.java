package org.cjsify.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.cjsify.fs.Disk;
import org.cjsify.fs.GlobFinder;
import org.cjsify.fs.RealPaths;
import org.cjsify.option.Option;
import org.cjsify.source.Diagnostic;

/** The files that a site takes as they are, at one moment. */
final class PublicFolder {
  /** Each by its path in the site. */
  final Map<String, Path> files = new TreeMap<>();

  /** The folders in which a new or lost file would change the list. */
  final Set<Path> folders = new HashSet<>();

  final List<Diagnostic> diagnostics = new ArrayList<>();

  private final Plan plan;

  /** The real paths of the folders that are being listed. A link to one of them is a loop. */
  private final Set<Path> entered = new HashSet<>();

  PublicFolder(Plan plan) {
    this.plan = plan;
    Path top = plan.publicFolder();
    Path site = plan.site == null ? null : RealPaths.folder(plan.site);
    boolean given = plan.settings.has(Option.PUBLIC);
    folders.add(top.resolveSibling(""));
    if (site != null && site.startsWith(RealPaths.folder(top))) {
      // A site that is built into the default folder, as many servers want, has no public files.
      if (given) {
        diagnostics.add(plan.error(top, "the site would be written into its own public folder"));
      }
    } else if (Disk.isFolder(top)) {
      if (site != null) {
        entered.add(site);
      }
      list(top, "");
    } else if (given) {
      diagnostics.add(plan.error(top, "the public folder is not a folder"));
    }
  }

  private void list(Path folder, String prefix) {
    Path real = RealPaths.folder(folder);
    if (!entered.add(real)) {
      return;
    }
    folders.add(folder);
    try {
      for (Path child : Disk.children(folder)) {
        add(child, prefix + child.getFileName());
      }
    } catch (IOException e) {
      diagnostics.add(plan.error(folder, "cannot list this folder"));
    }
    entered.remove(real);
  }

  private void add(Path path, String name) {
    if (GlobFinder.isUnnameable(path)) {
      diagnostics.add(plan.error(path, "this path is not UTF-8; rename the file or its folder"));
    } else if (Disk.isFile(path)) {
      files.put(name, path);
    } else if (Disk.isFolder(path)) {
      list(path, name + "/");
    }
  }
}
