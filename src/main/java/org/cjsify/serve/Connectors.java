package org.cjsify.serve;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import org.cjsify.build.WrongOptions;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.jspecify.annotations.Nullable;

/** Opens the port. */
final class Connectors {
  /** All servers on localhost share their cookies, which soon outgrow the usual 8 KB. */
  static final int HEADER_BYTES = 64 * 1024;

  private static final int DEFAULT_PORT = 8000;
  private static final int PORTS_TRIED = 100;

  private Connectors() {}

  /** Binds the port, or without one the first that is free. Throws {@link WrongOptions}. */
  static ServerConnector open(Server server, String host, @Nullable String port) {
    ServerConnector connector = new ServerConnector(server, 1, 1, http());
    connector.setHost(addressOf(host).getHostAddress());
    // A request may wait for a long build, or for a back end that stands at a breakpoint.
    connector.setIdleTimeout(0);
    int first = port == null ? DEFAULT_PORT : Integer.parseInt(port);
    int last = port == null ? first + PORTS_TRIED - 1 : first;
    for (int next = first; ; next++) {
      try {
        connector.setPort(next);
        connector.open();
        return connector;
      } catch (IOException e) {
        if (next == last || !(e.getCause() instanceof BindException)) {
          throw cannotListen(host, first, e);
        }
      }
    }
  }

  private static HttpConnectionFactory http() {
    HttpConfiguration http = new HttpConfiguration();
    // A back end's headers and paths pass as they are. RequestPath judges those that we answer.
    http.setUriCompliance(UriCompliance.UNSAFE);
    http.setHeaderCacheCaseSensitive(true);
    http.setSendDateHeader(false);
    http.setSendServerVersion(false);
    http.setRequestHeaderSize(HEADER_BYTES);
    http.setMaxResponseHeaderSize(HEADER_BYTES);
    return new HttpConnectionFactory(http);
  }

  static InetAddress addressOf(String host) {
    try {
      return host.equalsIgnoreCase("localhost")
          ? InetAddress.getLoopbackAddress()
          : InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw new WrongOptions("cannot listen on " + host + ": no such host is known");
    }
  }

  private static WrongOptions cannotListen(String host, int port, IOException failure) {
    Throwable cause = failure.getCause() == null ? failure : failure.getCause();
    String reason = String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT);
    return new WrongOptions(
        reason.contains("in use")
            ? "port " + port + " is taken: stop what listens there, or give another with --port"
            : "cannot listen on port " + port + " of " + host + ": " + reason);
  }
}
