package org.cjsify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Path;
import org.cjsify.builtin.BuiltIns;

/** How paths are spelt for users and in URLs. */
final class Names {
  private static final String HEX = "0123456789ABCDEF";
  private static final String SAFE_IN_URL = "-._~/@+,=$&!";

  private Names() {}

  static boolean isBuiltIn(String moduleName) {
    return moduleName.startsWith(BuiltIns.PREFIX);
  }

  /** The way from {@code folder} to {@code path}, with forward slashes; empty if they are one. */
  static String relative(Path folder, Path path) {
    // On Windows there is no way from one drive to another.
    boolean reachable = folder.getRoot() != null && folder.getRoot().equals(path.getRoot());
    return (reachable ? folder.relativize(path) : path).toString().replace(File.separatorChar, '/');
  }

  /** A relative path as a URL. */
  static String url(String path) {
    StringBuilder url = new StringBuilder();
    for (byte b : path.getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || SAFE_IN_URL.indexOf(b) >= 0)) {
        url.append((char) b);
      } else {
        url.append('%').append(HEX.charAt((b >> 4) & 0xf)).append(HEX.charAt(b & 0xf));
      }
    }
    return url.toString();
  }
}
