package org.cjsify.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cjsify.source.Resources;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;

/**
 * The script that keeps an open page up to date, and the tag that is put at a page's end for it.
 */
final class ClientScript {
  static final String PATH = "/@cjsify/client.js";

  private static final List<String> PAGE_DESTINATIONS = List.of("document", "iframe", "frame");
  private static final Pattern NONCE = Pattern.compile("'nonce-([\\w+/=-]+)'");

  private ClientScript() {}

  static byte[] code() {
    return Resources.text(ClientScript.class, "client.js").getBytes(UTF_8);
  }

  static boolean acceptsHtml(Request request) {
    return request.getHeaders().getQualityCSV(HttpHeader.ACCEPT).stream()
        .anyMatch(type -> type.regionMatches(true, 0, "text/html", 0, "text/html".length()));
  }

  /** Whether the answer will be shown as a page. HTML that a script fetches is left as it is. */
  static boolean isNavigation(Request request) {
    String destination = request.getHeaders().get("Sec-Fetch-Dest");
    if (destination != null) {
      // A service worker that passes a navigation on changes its destination, but not its mode.
      return PAGE_DESTINATIONS.contains(destination)
          || request.getHeaders().contains("Upgrade-Insecure-Requests");
    }
    return acceptsHtml(request) && !request.getHeaders().contains("X-Requested-With");
  }

  /**
   * The tag, in ASCII. It holds the page's version, or a build that ended before the script had
   * connected would go unnoticed.
   *
   * @param policy the page's Content-Security-Policy, whose nonce the tag needs
   */
  static String tag(Version version, String policy) {
    Matcher nonce = NONCE.matcher(policy);
    return "<script async src=\"%s\" data-code=\"%s\" data-styles=\"%s\"%s></script>"
        .formatted(
            PATH,
            version.code(),
            version.styles(),
            nonce.find() ? " nonce=\"" + nonce.group(1) + "\"" : "");
  }
}
