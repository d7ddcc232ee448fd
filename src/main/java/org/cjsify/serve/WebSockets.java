package org.cjsify.serve;

import java.time.Duration;
import java.util.List;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.websocket.core.Configuration;
import org.eclipse.jetty.websocket.core.FrameHandler;
import org.eclipse.jetty.websocket.core.WebSocketComponents;
import org.eclipse.jetty.websocket.core.server.Handshaker;
import org.eclipse.jetty.websocket.core.server.WebSocketNegotiator;
import org.jspecify.annotations.Nullable;

/** Accepts browsers' WebSockets, for the reload channel and for the proxy. */
final class WebSockets {
  private static final Handshaker HANDSHAKER = Handshaker.newInstance();

  final WebSocketComponents components = new WebSocketComponents();

  static boolean isUpgrade(Request request) {
    return HANDSHAKER.isWebSocketUpgradeRequest(request);
  }

  /** A socket stays open however long it is quiet. */
  static Configuration.ConfigurationCustomizer withoutTimeout() {
    Configuration.ConfigurationCustomizer settings = new Configuration.ConfigurationCustomizer();
    settings.setIdleTimeout(Duration.ZERO);
    return settings;
  }

  /** Completes the handshake, or answers that the request is none. Tells whether it was one. */
  boolean accept(Answer answer, FrameHandler handler, @Nullable String protocol) {
    WebSocketNegotiator negotiator =
        (request, response, callback) -> {
          response.setExtensions(List.of());
          if (protocol != null) {
            response.setAcceptedSubProtocol(protocol);
          }
          return handler;
        };
    boolean accepted =
        HANDSHAKER.upgradeRequest(
            negotiator,
            answer.request(),
            answer.response(),
            answer.callback(),
            components,
            withoutTimeout());
    if (!accepted) {
      answer.text(HttpStatus.BAD_REQUEST_400, "This is no WebSocket handshake.");
    }
    return accepted;
  }
}
