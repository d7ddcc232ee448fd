package org.cjsify.css;

import org.cjsify.sourcemap.Urls;

/**
 * A URL in a stylesheet.
 *
 * @param url its text, without CSS escapes
 * @param start the offset of the token that holds it
 * @param end where that token ends
 */
public record Link(String url, int start, int end) {
  /** Whether it names something by itself, or a part of the page, and so never a file of ours. */
  public static boolean isAbsolute(String url) {
    return url.isEmpty()
        || url.startsWith("#")
        || url.startsWith("%23")
        || url.startsWith("?")
        || Urls.isAbsolute(url);
  }
}
