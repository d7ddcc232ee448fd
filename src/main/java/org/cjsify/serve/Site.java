package org.cjsify.serve;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.cjsify.build.BuildResult;
import org.cjsify.build.SiteLayout;
import org.cjsify.fs.Disk;
import org.cjsify.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * The site as the latest build left it. Each request is answered from one of these.
 *
 * @param files those of the last good build
 * @param failure the latest build's messages if it failed, and otherwise none
 * @param layout its base and its public folder
 */
record Site(SiteFiles files, List<Diagnostic> failure, SiteLayout layout) {
  Site after(BuildResult result) {
    SiteLayout next = result.site == null ? layout : result.site;
    return result.hasError()
        ? new Site(files, List.copyOf(result.diagnostics), next)
        : new Site(new SiteFiles(result.outputs, files), List.of(), next);
  }

  boolean isFailing() {
    return !failure.isEmpty();
  }

  /** What a page that is sent now was made from. */
  Version version() {
    return isFailing() ? Version.NONE : files.version;
  }

  /** The content of an output or a public file, or null if there is none that is up to date. */
  byte @Nullable [] read(String name) {
    byte[] built = isFailing() ? files.readHashed(name) : files.read(name);
    return built != null || files.has(name) ? built : readPublic(name);
  }

  /** From the disk, so that a failing build leaves none stale. No link may lead out. */
  private byte @Nullable [] readPublic(String name) {
    try {
      Path folder = layout.publicFolder();
      if (!Disk.isFile(folder.resolve(name))) {
        return null;
      }
      Path file = Disk.realPath(folder.resolve(name));
      return file.startsWith(Disk.realPath(folder)) ? Disk.read(file) : null;
    } catch (IOException | InvalidPathException e) {
      return null;
    }
  }
}
