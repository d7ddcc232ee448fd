package org.cjsify.serve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cjsify.fs.Digest;
import org.cjsify.fs.Disk;
import org.cjsify.output.BuiltFile;

/**
 * What a page compares to learn whether it is out of date. It comes from the files' content, so a
 * build that changes nothing, or a server that starts again, reloads nothing.
 *
 * @param code stands for all that only a reload can replace
 * @param styles stands for the stylesheets
 */
record Version(String code, String styles) {
  /** That of a page that was sent while the build was failing. */
  static final Version NONE = new Version("none", "none");

  static Version of(List<BuiltFile> files, HashedNames hashed) {
    List<String> code = new ArrayList<>();
    List<String> styles = new ArrayList<>();
    for (BuiltFile file : files) {
      String name = file.name();
      boolean isHashed = SiteFiles.isHashed(file);
      // Another hashed file, such as an image, counts through the files that name it.
      if (file.role() == BuiltFile.Role.SOURCE_MAP || (isHashed && !SiteFiles.isLinked(name))) {
        continue;
      }
      code.add(isHashed ? HashedNames.stemOf(name) : name);
      Path source = file.source();
      byte[] content = file.content().toArray();
      if (source != null) {
        // A public file may be a large video, which is not worth reading after each build.
        (name.endsWith(".css") ? styles : code)
            .add(Disk.size(source) + " " + Disk.modified(source));
      } else if (name.endsWith(".css")) {
        styles.add(digest(content));
      } else {
        code.add(digest(hashed.withoutHashes(content)));
      }
    }
    return new Version(Digest.of(code).shortHex(), Digest.of(styles).shortHex());
  }

  private static String digest(byte[] content) {
    return Digest.of(content).shortHex();
  }
}
