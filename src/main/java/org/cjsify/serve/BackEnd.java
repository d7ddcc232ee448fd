package org.cjsify.serve;

import java.net.URI;
import java.net.URISyntaxException;
import org.eclipse.jetty.client.HttpClient;
import org.eclipse.jetty.client.Response.CompleteListener;
import org.eclipse.jetty.client.UpgradeProtocolHandler;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.proxy.ProxyHandler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.websocket.core.client.WebSocketCoreClient;
import org.jspecify.annotations.Nullable;

/** One {@code --proxy}: passes the requests below a prefix on to another server. */
final class BackEnd extends ProxyHandler {
  /** Streams hold a connection each, and a request must never queue behind them. */
  private static final int MOST_CONNECTIONS = 1024;

  private final String prefix;
  private final BackEndAddress address;
  private final WebSockets sockets;
  private @Nullable WebSocketCoreClient socketClient;

  /** The prefix ends in a slash, and the URL has no path. */
  BackEnd(String prefix, URI url, WebSockets sockets) {
    this.prefix = prefix;
    this.address = new BackEndAddress(url);
    this.sockets = sockets;
    // Or Jetty would look this machine's name up, which may take seconds.
    setViaHost("cjsify");
  }

  boolean takes(String path) {
    return (path.replace(';', '/') + "/").startsWith(prefix);
  }

  /** Passes a request on. If the answer is a page, it is kept at {@code version}. */
  void forward(Answer answer, Version version) {
    Response relayed = new RelayedResponse(answer.request(), answer.response(), address, version);
    handle(answer.request(), relayed, answer.callback());
  }

  void openSocket(Answer answer) {
    try {
      SocketRelay.open(answer, address, socketClient(), sockets);
    } catch (Exception e) {
      answer.text(HttpStatus.BAD_GATEWAY_502, address.unreachable(e));
    }
  }

  private synchronized WebSocketCoreClient socketClient() throws Exception {
    if (socketClient == null) {
      // A proxy's client starts without this.
      getHttpClient().getProtocolHandlers().put(new UpgradeProtocolHandler());
      socketClient = new WebSocketCoreClient(getHttpClient(), sockets.components);
      addManaged(socketClient);
    }
    return socketClient;
  }

  @Override
  protected void configureHttpClient(HttpClient client) {
    super.configureHttpClient(client);
    client.setUserAgentField(null);
    client.setDefaultRequestContentType(null);
    // A stream may be quiet, and a back end may stand at a breakpoint, for any time.
    client.setIdleTimeout(0);
    client.setMaxConnectionsPerDestination(MOST_CONNECTIONS);
    client.setMaxRequestHeadersSize(2 * Connectors.HEADER_BYTES);
    client.setMaxResponseHeadersSize(Connectors.HEADER_BYTES);
  }

  @Override
  protected HttpURI rewriteHttpURI(Request request) {
    return request.getHttpURI();
  }

  @Override
  protected org.eclipse.jetty.client.Request newProxyToServerRequest(Request from, HttpURI uri) {
    String target = uri.getPathQuery();
    try {
      return getHttpClient().newRequest(new URI(address.url() + target)).method(from.getMethod());
    } catch (URISyntaxException e) {
      // Browsers send characters that a URI may not hold, such as |. Jetty takes all but a lone %.
      return getHttpClient()
          .newRequest(address.url())
          .path(target.replaceAll("%(?!\\p{XDigit}{2})", "%25"))
          .method(from.getMethod());
    }
  }

  @Override
  protected void addProxyHeaders(Request from, org.eclipse.jetty.client.Request to) {
    to.headers(
        headers -> {
          address.address(headers, from);
          if (ClientScript.isNavigation(from)) {
            askForWholePage(headers);
          }
        });
  }

  /** The browser's own copy would have an old tag, and a compressed page can take none. */
  private static void askForWholePage(HttpFields.Mutable headers) {
    headers.remove(HttpHeader.IF_NONE_MATCH);
    headers.remove(HttpHeader.IF_MODIFIED_SINCE);
    headers.put(HttpHeader.ACCEPT_ENCODING, "identity");
  }

  @Override
  protected CompleteListener newServerToProxyResponseListener(
      Request from, org.eclipse.jetty.client.Request to, Response response, Callback callback) {
    return new ProxyResponseListener(from, to, response, callback) {
      @Override
      public void onHeaders(org.eclipse.jetty.client.Response received) {
        super.onHeaders(received);
        ((RelayedResponse) response).begin();
      }
    };
  }

  @Override
  protected void onServerToProxyResponseFailure(
      Request from,
      org.eclipse.jetty.client.Request to,
      org.eclipse.jetty.client.Response received,
      Response response,
      Callback callback,
      Throwable failure) {
    ((RelayedResponse) response).fail(failure, callback);
  }
}
