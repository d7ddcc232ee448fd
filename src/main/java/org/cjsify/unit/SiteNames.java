package org.cjsify.unit;

import org.cjsify.fs.Digest;
import org.cjsify.source.ByteBuilder;
import org.cjsify.sourcemap.Urls;

/** The names of a site's files, which are paths from its top, and the URLs that lead to them. */
public final class SiteNames {
  /** Holds every file whose name has a hash. */
  public static final String ASSETS = "assets/";

  public static final int HASH_LENGTH = 8;

  private static final String DIGITS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

  /** What some file system or server refuses, or reads as more than a name. */
  private static final String AWKWARD = "\"#$%&*+,:;<=>?[\\]^`{|}~";

  /** In characters, of which a name's limit of 255 bytes holds this many beside the rest. */
  private static final int LONGEST_STEM = 48;

  private SiteNames() {}

  // src/img/logo.png  →  assets/logo-HASH.png
  public static String ofAsset(String fileName, byte[] content) {
    String extension = fileName.substring(extensionStart(fileName));
    return ASSETS + hashed(stem(fileName), hash(Digest.of(content)), tame(extension));
  }

  /** A file's name, without a folder. */
  public static String hashed(String stem, String hash, String extension) {
    String name = tame(stem);
    // Servers hide the files whose names start with a dot.
    return (name.startsWith(".") ? "_" + name.substring(1) : name) + "-" + hash + extension;
  }

  /** A file's name without its folders and its last extension. */
  public static String stem(String fileName) {
    return fileName.substring(fileName.lastIndexOf('/') + 1, extensionStart(fileName));
  }

  private static int extensionStart(String fileName) {
    int dot = fileName.lastIndexOf('.');
    return dot > fileName.lastIndexOf('/') + 1 ? dot : fileName.length();
  }

  private static String tame(String text) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < text.length() && i < LONGEST_STEM; i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      name.appendCodePoint(Character.isISOControl(c) || AWKWARD.indexOf(c) >= 0 ? '_' : c);
    }
    return name.toString();
  }

  public static String hash(Digest digest) {
    StringBuilder hash = new StringBuilder();
    for (long rest = digest.low() >>> 1; hash.length() < HASH_LENGTH; rest /= DIGITS.length()) {
      hash.append(DIGITS.charAt((int) (rest % DIGITS.length())));
    }
    return hash.toString();
  }

  /** Whether the site works under any path, so that no URL in it may start with a slash. */
  public static boolean isRelative(String base) {
    return base.equals("./");
  }

  /** The URL of the file {@code to}, as the file {@code from} holds it. */
  public static String url(String base, String from, String to) {
    return isRelative(base) ? relativeUrl(from, to) : Urls.escapeUrl(base) + escape(to);
  }

  // assets/a.js, logo.png  →  ../logo.png
  public static String relativeUrl(String from, String to) {
    int common = from.lastIndexOf('/') + 1;
    String up = "";
    while (!to.regionMatches(0, from, 0, common)) {
      common = from.lastIndexOf('/', common - 2) + 1;
      up += "../";
    }
    return (up.isEmpty() ? "./" : up) + escape(to.substring(common));
  }

  /** An ampersand may start a character reference in a page, and a comma ends a srcset's URL. */
  private static String escape(String name) {
    return Urls.escape(name).replace("&", "%26").replace(",", "%2C");
  }

  /**
   * JavaScript for the URL of the file {@code to}, in a script that is in the file {@code from}.
   */
  public static String expression(String base, String from, String to) {
    String url = new ByteBuilder(64).addQuoted(url(base, from, to)).toString();
    return isRelative(base) ? "new URL(" + url + ", import.meta.url).href" : url;
  }
}
