package org.cjsify.serve;

import java.net.URI;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.nio.ByteBuffer;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A WebSocket to a server under test, and what has come over it, as text. */
final class Conversation implements WebSocket.Listener {
  final WebSocket socket;
  private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
  private final StringBuilder text = new StringBuilder();
  private int bytes;

  Conversation(Served served, String path, String origin) {
    socket =
        Served.HTTP
            .newWebSocketBuilder()
            .header("Origin", origin)
            .header("Cookie", "sid=abc")
            .subprotocols("chat.v2", "chat.v1")
            .connectTimeout(Served.PATIENCE)
            .buildAsync(URI.create("ws://" + served.url.getAuthority() + path), this)
            .join();
  }

  /** The status with which the handshake is answered. */
  static int status(Served served, String path, String origin) {
    try {
      new Conversation(served, path, origin).socket.abort();
      return 101;
    } catch (CompletionException e) {
      return ((WebSocketHandshakeException) e.getCause()).getResponse().statusCode();
    }
  }

  String next() throws InterruptedException {
    return heard.poll(Served.PATIENCE.toSeconds(), TimeUnit.SECONDS);
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    text.append(part);
    if (last) {
      heard.add(text.toString());
      text.setLength(0);
    }
    from.request(1);
    return null;
  }

  @Override
  public CompletionStage<?> onBinary(WebSocket from, ByteBuffer part, boolean last) {
    bytes += part.remaining();
    if (last) {
      heard.add(bytes + " bytes");
      bytes = 0;
    }
    from.request(1);
    return null;
  }

  @Override
  public CompletionStage<?> onClose(WebSocket from, int code, String reason) {
    heard.add("closed " + code + " " + reason);
    return null;
  }

  @Override
  public void onError(WebSocket from, Throwable error) {
    heard.add("closed by " + error);
  }
}
