package org.cjsify.resolve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import org.cjsify.builtin.BuiltIns;
import org.cjsify.fs.PathText;

/** The grammar of the names in requests. */
public final class Specifiers {
  static final String NODE_SCHEME = "node:";

  private Specifiers() {}

  static boolean isRelative(String specifier) {
    return specifier.startsWith("./")
        || specifier.startsWith("../")
        || specifier.equals(".")
        || specifier.equals("..");
  }

  /** Whether it is a name, not a path. */
  public static boolean isBare(String specifier) {
    return !specifier.isEmpty() && !isRelative(specifier) && !PathText.isAbsolute(specifier);
  }

  /** The first segment of a bare specifier, or the first two if it has a scope. */
  public static String packageName(String specifier) {
    int slash = specifier.indexOf('/');
    // A scope has a name, so in @/a the first segment can be an alias.
    if (slash > 1 && specifier.startsWith("@")) {
      slash = specifier.indexOf('/', slash + 1);
    }
    return slash < 0 ? specifier : specifier.substring(0, slash);
  }

  /** One spelling for both {@code fs} and {@code node:fs}. */
  static String canonical(String specifier) {
    if (!specifier.startsWith(NODE_SCHEME)) {
      return specifier;
    }
    String bare = specifier.substring(NODE_SCHEME.length());
    return BuiltIns.isCore(bare) ? bare : specifier;
  }

  /** The path that a URL means: without its query and fragment, and with escapes decoded. */
  static String pathOfUrl(String url) {
    int end = 0;
    while (end < url.length() && url.charAt(end) != '?' && url.charAt(end) != '#') {
      end++;
    }
    String path = url.substring(0, end);
    if (path.indexOf('%') < 0) {
      return path;
    }
    try {
      String decoded = URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
      // An escaped slash must not become a way into another folder.
      return decoded.split("/", -1).length == path.split("/", -1).length ? decoded : path;
    } catch (IllegalArgumentException e) {
      return path;
    }
  }
}
