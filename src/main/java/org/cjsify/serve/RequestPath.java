package org.cjsify.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import org.jspecify.annotations.Nullable;

/** Reads the path of a request, which anyone may have spelled. */
final class RequestPath {
  private RequestPath() {}

  /**
   * The path with its escapes undone, once. Null if one is broken, or if it has a segment {@code .}
   * or {@code ..}, which a browser never sends.
   */
  static @Nullable String decode(@Nullable String raw) {
    if (raw == null || !raw.startsWith("/")) {
      return null;
    }
    try {
      String path = URLDecoder.decode(raw.replace("+", "%2B"), UTF_8);
      String segments = path.replace('\\', '/').replace(';', '/') + "/";
      return segments.contains("/../") || segments.contains("/./") ? null : path;
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  /**
   * The name from the site's top for which a decoded path asks. Null if it is not below {@code
   * base}, or is no plain relative name.
   */
  static @Nullable String fileName(String path, String base) {
    if (!(path + "/").startsWith(base)) {
      return null;
    }
    String name = path.substring(Math.min(base.length(), path.length()));
    return name.startsWith("/") || name.contains("//") || name.contains("\\") ? null : name;
  }
}
