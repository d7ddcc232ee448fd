package org.cjsify.serve;

import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;

/**
 * Tells our own pages' requests from those of other sites. Another site can make its own name lead
 * to this machine, and the browser then lets it read our answers; only {@code Host} gives it away.
 */
final class Hosts {
  private static final Pattern LOCAL_OR_ADDRESS =
      Pattern.compile(
          "localhost|\\d{1,3}(\\.\\d{1,3}){3}|\\[[\\da-f:.]+]", Pattern.CASE_INSENSITIVE);

  private Hosts() {}

  static boolean isLocalhostOrAddress(String host) {
    return LOCAL_OR_ADDRESS.matcher(host).matches();
  }

  /** Whether the request is for {@code localhost}, an address, or the name that we listen on. */
  static boolean isForUs(Request request, String ownName) {
    String host = authority(request).replaceFirst(":\\d*$", "");
    return isLocalhostOrAddress(host) || host.equalsIgnoreCase(ownName);
  }

  /** Whether no other site's page sent it. A browser always gives a WebSocket's origin. */
  static boolean isFromUs(Request request) {
    String origin = request.getHeaders().get(HttpHeader.ORIGIN);
    return origin == null || origin.equalsIgnoreCase(origin(request));
  }

  /** Our address, as the browser knows it. */
  static String origin(Request request) {
    return "http://" + authority(request);
  }

  static String authority(Request request) {
    String host = request.getHeaders().get(HttpHeader.HOST);
    return host == null ? String.valueOf(request.getHttpURI().getAuthority()) : host;
  }
}
