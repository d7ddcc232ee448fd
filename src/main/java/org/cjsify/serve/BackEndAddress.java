package org.cjsify.serve;

import java.io.EOFException;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;

/** Where a back end is, and how its address and ours stand for each other in headers. */
record BackEndAddress(URI url) {
  private static final List<String> LOOPBACK = List.of("localhost", "127.0.0.1", "[::1]");
  private static final Pattern ORIGIN =
      Pattern.compile("(?i)(https?:)?//([\\w.-]+|\\[[\\da-f:.]+])(?::(\\d{1,5}))?(?=[/?#]|$)");

  boolean isSecure() {
    return url.getScheme().equals("https");
  }

  int port() {
    return url.getPort() >= 0 ? url.getPort() : isSecure() ? 443 : 80;
  }

  /**
   * Addresses a request. A local back end gets our {@code Host}, so that the links that it writes
   * lead to us and its own check of {@code Origin} passes. One that is known by a name may share
   * its server with others, and gets that name.
   */
  void address(HttpFields.Mutable headers, Request from) {
    headers.put("X-Forwarded-Host", Hosts.authority(from)).put("X-Forwarded-Proto", "http");
    headers.put("X-Forwarded-For", Request.getRemoteAddr(from));
    if (!isSecure() && Hosts.isLocalhostOrAddress(url.getHost())) {
      headers.put(HttpHeader.HOST, Hosts.authority(from));
      return;
    }
    headers.put(HttpHeader.HOST, url.getRawAuthority());
    if (headers.contains(HttpHeader.ORIGIN) && Hosts.isFromUs(from)) {
      headers.put(HttpHeader.ORIGIN, url.toString());
    }
  }

  // http://localhost:8080/home?tab=1  →  http://localhost:8000/home?tab=1
  String relocate(String location, String ourOrigin) {
    Matcher origin = ORIGIN.matcher(location);
    if (!origin.lookingAt()) {
      return location;
    }
    int usualPort = "https:".equalsIgnoreCase(origin.group(1)) ? 443 : 80;
    int port = origin.group(3) == null ? usualPort : Integer.parseInt(origin.group(3));
    return port == port() && isOwnHost(origin.group(2).toLowerCase(Locale.ROOT))
        ? ourOrigin + location.substring(origin.end())
        : location;
  }

  private boolean isOwnHost(String host) {
    return host.equalsIgnoreCase(url.getHost())
        || (LOOPBACK.contains(host) && LOOPBACK.contains(url.getHost()));
  }

  /** What a 502 says. */
  String unreachable(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    // Jetty describes a closed connection by dumping its own state.
    String reason = cause instanceof EOFException ? "it hung up" : cause.getMessage();
    return "The back end at " + url + " does not answer" + (reason == null ? "." : ": " + reason);
  }
}
