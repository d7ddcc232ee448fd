package org.cjsify.sourcemap;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.cjsify.fs.PathText;
import org.cjsify.source.ByteBuilder;
import org.jspecify.annotations.Nullable;

/** Converts between the URLs that maps hold and paths with forward slashes. */
public final class Urls {
  private static final String HEX = "0123456789ABCDEF";
  private static final String PLAIN = "-._~/@+,=$&!";

  private Urls() {}

  /** Whether it starts like {@code https:}. One letter and a colon is a Windows drive. */
  public static boolean hasScheme(String url) {
    for (int i = 0; i < url.length(); i++) {
      char c = url.charAt(i);
      if (c == ':') {
        return i > 1;
      }
      boolean letter = (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
      if (!letter && (i == 0 || !((c >= '0' && c <= '9') || c == '+' || c == '-' || c == '.'))) {
        return false;
      }
    }
    return false;
  }

  /** Whether it has a scheme or a host, and so is no path. */
  public static boolean isAbsolute(String url) {
    return hasScheme(url) || url.startsWith("//");
  }

  /** Without its query and fragment. */
  public static String withoutSuffix(String url) {
    int end = 0;
    while (end < url.length() && url.charAt(end) != '?' && url.charAt(end) != '#') {
      end++;
    }
    return url.substring(0, end);
  }

  /** {@code path} as seen from {@code folder}, with its dot segments worked out. */
  public static String join(String folder, String path) {
    String whole = folder.isEmpty() ? path : folder + "/" + path;
    int rest = 0;
    while (whole.startsWith("../", rest)) {
      rest += 3;
    }
    if (whole.indexOf("./", rest) < 0 && !whole.contains("//")) {
      return whole;
    }
    return PathText.normalize(whole);
  }

  /** The folder of {@code path}; empty if it has none. */
  public static String folderOf(String path) {
    return path.substring(0, Math.max(path.lastIndexOf('/'), 0));
  }

  /** Escapes only what a URL parser would misread, so that names stay legible. */
  public static String fromPath(String path) {
    return escape(path, null);
  }

  /** A relative path as a URL that can stand unquoted in a comment, a stylesheet or a page. */
  public static String escape(String path) {
    return escape(path, PLAIN);
  }

  /** The same for what is a URL already, or the start of one: its delimiters and escapes stay. */
  public static String escapeUrl(String url) {
    return escape(url, PLAIN + ":?#[];%");
  }

  /** Keeps letters, digits and {@code kept}; with null, all that is not misread. */
  private static String escape(String path, @Nullable String kept) {
    byte[] text = path.getBytes(UTF_8);
    ByteBuilder url = null;
    for (int i = 0; i < text.length; i++) {
      byte b = text[i];
      if (kept == null ? isMisread(b, i == 0 || i == text.length - 1) : !isSafe(b, kept)) {
        if (url == null) {
          url = new ByteBuilder(text.length + 16).add(text, 0, i);
        }
        addEscape(b, url);
      } else if (url != null) {
        url.add(b);
      }
    }
    return url == null ? path : url.toString();
  }

  /** Adds a byte's percent escape, such as {@code %20}. */
  public static void addEscape(byte b, ByteBuilder url) {
    url.add('%').add(HEX.charAt((b >> 4) & 15)).add(HEX.charAt(b & 15));
  }

  private static boolean isMisread(byte b, boolean atEdge) {
    return switch (b) {
      case '%', '#', '?', '\\', ':' -> true;
      case ' ' -> atEdge;
      default -> b >= 0 && b < ' ';
    };
  }

  private static boolean isSafe(byte b, String kept) {
    return b > 0 && (Character.isLetterOrDigit(b) || kept.indexOf(b) >= 0);
  }

  /** Undoes percent escapes. Many tools write none, so a stray percent sign stands for itself. */
  public static byte[] unescape(String url) {
    byte[] text = url.getBytes(UTF_8);
    ByteBuilder out = new ByteBuilder(text.length);
    int i = 0;
    while (i < text.length) {
      int high = text[i] == '%' && i + 2 < text.length ? Character.digit(text[i + 1], 16) : -1;
      int low = high < 0 ? -1 : Character.digit(text[i + 2], 16);
      out.add(low < 0 ? text[i] : high * 16 + low);
      i += low < 0 ? 1 : 3;
    }
    return out.toArray();
  }

  public static String toPath(String url) {
    return (url.indexOf('%') < 0 ? url : new String(unescape(url), UTF_8)).replace('\\', '/');
  }

  /** The path in a site of a path that starts with a slash. As in a browser, it cannot lead out. */
  public static String nameFromTop(String path) {
    String name = PathText.normalize("." + path);
    while (name.startsWith("../")) {
      name = name.substring("../".length());
    }
    return name;
  }
}
