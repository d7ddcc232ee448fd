package org.cjsify.serve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cjsify.fs.Digest;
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

  private static final String INLINE_MAP = "//# sourceMappingURL=data:";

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
      byte[] content = file.content().toArray();
      if (name.endsWith(".css")) {
        styles.add(digest(content));
      } else if (file.role() == BuiltFile.Role.PUBLIC) {
        code.add(digest(content));
      } else {
        code.add(digest(hashed.withoutHashes(withoutInlineMap(content))));
      }
    }
    return new Version(Digest.of(code).shortHex(), Digest.of(styles).shortHex());
  }

  private static String digest(byte[] content) {
    return Digest.of(content).shortHex();
  }

  /** The map names its script, hash included, in an encoding that hides the hash. */
  private static byte[] withoutInlineMap(byte[] script) {
    int line = Math.max(script.length - 1, 0);
    while (line > 0 && script[line - 1] != '\n') {
      line--;
    }
    int length = Math.min(INLINE_MAP.length(), script.length - line);
    boolean hasMap = new String(script, line, length, ISO_8859_1).equals(INLINE_MAP);
    return hasMap ? Arrays.copyOf(script, line) : script;
  }
}
